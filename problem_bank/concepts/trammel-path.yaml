title: Paths of points on an elliptic trammel
difficulty: medium
minutes: 1
given:
  point: {one_of: points}
let:
  points:
    middle: {path: circle, is: midway between A and B}
    third: {path: ellipse, is: one third of the way from A to B}
    beyond: {path: ellipse, is: on the bar's extension beyond B}
    pin: {path: line, is: at the centre of pin A}
    other-pin: {path: line, is: at the centre of pin B}
  p: points[point]
text: |
  The bar of an elliptic trammel is pinned at A and B to sliders in two fixed slots at right angles.
  A point P of the bar lies {{ p.is }}.
parts:
  choice:
    ask: What path does P trace?
    type: choice
    options:
      circle: A circle about the slots' crossing
      ellipse: An ellipse with unequal axes
      line: A straight line, to and fro
      eight: A figure of eight, with two loops
    answer: p.path
solution: |
  The semi-axes of P's path are the distances AP and BP.
  {{ 'Here they are equal, which gives a circle.' if p.path == 'circle' }}{{ 'Here they differ, which gives an ellipse.' if p.path == 'ellipse' }}{{ 'Here one is zero, which gives a straight line.' if p.path == 'line' }}

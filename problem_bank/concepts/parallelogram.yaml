title: The motion of a parallelogram linkage
difficulty: easy
minutes: 1
given:
  link: {one_of: [coupler, output]}
  speed: {from: 20, to: 120, step: 20, unit: rpm}
text: |
  In a parallelogram linkage, the input crank turns clockwise at {{ speed }} rpm. The linkage does not cross over.
parts:
  choice:
    ask: How does the {{ 'coupler' if link == 'coupler' else 'output crank' }} turn, relative to the frame?
    type: choice
    options:
      output: Clockwise at {{ speed }} rpm
      against: Anticlockwise at {{ speed }} rpm
      half: Clockwise at {{ speed / 2 }} rpm
      coupler: It does not turn at all
    answer: link
solution: |
  Opposite sides stay parallel. So the output crank turns exactly as the input does, and the coupler, which stays
  parallel to the frame, translates without turning.

title: The ellipse of an elliptic trammel
difficulty: medium
minutes: 5
given:
  bar: {from: 120, to: 400, step: 10, unit: mm}
  ap: {from: -0.7 * bar, to: 1.7 * bar, step: 5, unit: mm}  # from A towards B
  angle: {from: 20, to: 70, step: 5, unit: deg}
require:
  - min(abs(ap), abs(bar - ap)) >= 0.2 * bar and abs(ap - bar / 2) >= 0.08 * bar
  - angle != 45
let:
  path: trammel(bar, ap)
  place: "'on the bar beyond A' if ap < 0 else 'on the bar beyond B' if ap > bar else 'between A and B'"
text: |
  The pins A and B of an elliptic trammel are {{ bar }} mm apart. A moves in the level slot and B in the upright one.
  A pencil P is {{ place }}, {{ abs(ap) }} mm from A.
figure: path
room: 20
parts:
  level:
    ask: Semi-axis of P's ellipse along the level slot
    type: number
    unit: mm
    answer: path.bp
    mistakes:
      - {answer: path.ap, say: 'That is the other semi-axis. With the bar level, B is at the crossing.'}
      - {answer: 2 * path.bp, when: abs(2 * path.bp - path.ap) > 0.03 * path.ap, credit: 0.5, say: That is the whole axis.}
  upright:
    ask: Semi-axis along the upright slot
    type: number
    unit: mm
    answer: path.ap
    mistakes:
      - {answer: path.bp, say: 'That is the other semi-axis. With the bar upright, A is at the crossing.'}
      - {answer: 2 * path.ap, when: abs(2 * path.ap - path.bp) > 0.03 * path.bp, credit: 0.5, say: That is the whole axis.}
  distance:
    ask: Distance of P from the ellipse's centre, when the bar is at {{ angle }}° to the level slot
    type: number
    unit: mm
    answer: hypot(path.bp * cos(angle), path.ap * sin(angle))
    follow: hypot(level * cos(angle), upright * sin(angle))
    follow_if: level > 0 and upright > 0 and level != upright
    mistakes:
      - answer: hypot(path.bp * sin(angle), path.ap * cos(angle))
        say: You exchanged the sine and the cosine.
solution: |
  AP is {{ path.ap }} mm, and BP is
  ${% if ap < 0 %}{{ bar }} + {{ -ap }}{% else %}{{ max(ap, bar) }} - {{ min(ap, bar) }}{% endif %} = {{ path.bp }}$ mm.

  Let the bar be at $\theta$ to the level slot. B is always on the upright centre line and A on the level one, so P's
  distances from those lines are $x = \text{BP}\cos\theta$ and $y = \text{AP}\sin\theta$. That is an ellipse with
  semi-axes of **{{ path.bp }} mm** along the level slot and **{{ path.ap }} mm** along the upright one.

  At ${{ angle }}°$, P's distance from the centre, where the slots cross, is
  $$\sqrt{({{ path.bp }}\cos {{ angle }}°)^2 + ({{ path.ap }}\sin {{ angle }}°)^2} = {{ hypot(path.bp * cos(angle), path.ap * sin(angle)) }}\ \text{mm}$$
examples:
  - {given: {bar: 140, ap: 60, angle: 30}, expect: {level: 80, upright: 60, distance: 75.5}}
  - {given: {bar: 100, ap: -50, angle: 60}, expect: {level: 150, upright: 50, distance: 86.6}}

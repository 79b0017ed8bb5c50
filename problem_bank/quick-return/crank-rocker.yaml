title: Swing and time ratio of a crank-rocker
difficulty: hard
minutes: 12
given:
  input: {from: 40, to: 120, step: 5, unit: mm}
  frame: {from: 2 * input, to: 3.8 * input, step: 10, unit: mm}
  coupler: {from: 2 * input, to: 3.8 * input, step: 10, unit: mm}
  output: {from: 1.7 * input, to: 3.2 * input, step: 10, unit: mm}
require:
  - bar.sum_of_others - bar.shortest_plus_longest >= 0.3 * input
  - rocker.advance_angle > 10 and rocker.worst_transmission > 25
let:
  bar: four_bar(frame, input, coupler, output)
  rocker: crank_rocker(frame, input, coupler, output)
text: |
  A crank-rocker has a frame $O_2O_4$ of {{ frame }} mm, an input crank $O_2A$ of {{ input }} mm, a coupler $AB$ of
  {{ coupler }} mm and an output rocker $O_4B$ of {{ output }} mm. The crank turns at a steady speed.
figure: rocker
room: 45
parts:
  swing:
    ask: Angle through which the rocker swings, from one extreme position to the other
    type: number
    unit: deg
    points: 2
    answer: rocker.swing
    mistakes:
      - {answer: rocker.swing / 2, credit: 0.5, say: That is half the swing.}
      - {answer: radians(rocker.swing), credit: 0.5, say: 'That is in radians, not degrees.'}
  return_angle:
    ask: Angle $\alpha$ that the crank turns during the rocker's quicker swing
    type: number
    unit: deg
    points: 2
    answer: rocker.return_angle
    mistakes:
      - {answer: rocker.cutting_angle, credit: 0.5, say: That is the angle of the slower swing.}
      - answer: rocker.advance_angle
        credit: 0.5
        say: That is the angle between the coupler's two directions. Subtract it from 180°.
      - {answer: radians(rocker.return_angle), credit: 0.5, say: 'That is in radians, not degrees.'}
  time_ratio:
    ask: Time of the slower swing divided by that of the quicker
    type: number
    answer: rocker.time_ratio
    follow: (360 - return_angle) / return_angle
    follow_if: 90 < return_angle < 178
    mistakes:
      - answer: 1 / rocker.time_ratio
        credit: 0.25
        say: 'Your ratio is inverted: you divided the quicker time by the slower.'
solution: |
  The rocker stops when crank and coupler are in line. The cosine rule then gives the angles of the triangle
  $O_2O_4B$, whose other sides are {{ frame }} and {{ output }} mm:

  | Position | Side $O_2B$ | Angle at $O_4$ | Angle at $O_2$ |
  |---|---|---|---|
  | stretched out | {{ coupler }} + {{ input }} = {{ rocker.extended_length }} | {{ fixed(rocker.extended_rocker_angle, 2) }}° | {{ fixed(rocker.extended_crank_angle, 2) }}° |
  | folded | {{ coupler }} − {{ input }} = {{ rocker.folded_length }} | {{ fixed(rocker.folded_rocker_angle, 2) }}° | {{ fixed(rocker.folded_crank_angle, 2) }}° |

  The swing is the difference of the angles at $O_4$: $\psi = {{ fixed(rocker.swing, 2) }}°$.

  The quicker swing falls short of half a turn by the difference of the angles at $O_2$:
  $$\alpha = 180° - {{ fixed(rocker.advance_angle, 2) }}° = {{ fixed(rocker.return_angle, 2) }}°, \qquad Q = \frac{360° - \alpha}{\alpha} = {{ sig(rocker.time_ratio) }}$$
examples:
  # Stretched out, the triangle is 80-60-100; folded, it is 80-60-60.
  - given: {frame: 80, input: 20, coupler: 80, output: 60}
    expect: {swing: 41.81, return_angle: 168.68, time_ratio: 1.1342}

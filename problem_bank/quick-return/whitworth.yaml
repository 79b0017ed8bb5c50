title: Whitworth quick return
difficulty: medium
minutes: 7
given:
  centres: {from: 30, to: 120, step: 5, unit: mm}
  crank: {from: 1.45 * centres, to: 3.2 * centres, step: 5, unit: mm}
  arm: {from: 0.6 * crank, to: 1.3 * crank, step: 5, unit: mm}
require:
  - abs(arm - crank) > 0.05 * arm and abs(arm - centres) > 0.05 * arm
let:
  drive: whitworth(centres, crank, arm)
text: |
  In a Whitworth quick-return mechanism the fixed centres are {{ centres }} mm apart. The driving crank is
  {{ crank }} mm long and turns at a steady speed. The slotted lever has an arm of {{ arm }} mm, from its pivot
  to the pin of the ram's link. The ram's line passes through that pivot, at right angles to the line of centres.
  The ram cuts on its slower stroke.
figure: drive
parts:
  return_angle:
    ask: Angle $\alpha$ that the crank turns during the return stroke
    type: number
    unit: deg
    answer: drive.return_angle
    mistakes:
      - {answer: drive.half_angle, credit: 0.5, say: 'That is $\alpha/2$; the return angle is twice as much.'}
      - {answer: drive.cutting_angle, credit: 0.5, say: That is the cutting angle. The return is the smaller arc.}
      - {answer: 180 - drive.return_angle, say: You used the sine for the cosine.}
      - {answer: radians(drive.return_angle), credit: 0.5, say: 'That is in radians, not degrees.'}
  time_ratio:
    ask: Cutting time divided by return time
    type: number
    points: 2
    answer: drive.time_ratio
    follow: (360 - return_angle) / return_angle
    follow_if: 30 < return_angle < 175
    mistakes:
      - answer: 1 / drive.time_ratio
        credit: 0.25
        say: 'Your ratio is inverted: you divided return time by cutting time.'
      - answer: (360 - drive.half_angle) / drive.half_angle
        credit: 0.25
        say: You used $\alpha/2$ for the return angle $\alpha$.
  stroke:
    ask: Stroke of the ram
    type: number
    unit: mm
    answer: drive.stroke
    mistakes:
      - {answer: arm, credit: 0.5, say: That is half the stroke. The arm points to each side in turn.}
      - {answer: 2 * crank, say: 'The ram is moved by the arm, so the crank''s length does not set the stroke.'}
solution: |
  The stroke ends when the slotted lever lies along the ram's line, at right angles to the line of centres.
  The crank is then the hypotenuse of a right-angled triangle:
  $$\cos\frac{\alpha}{2} = \frac{\text{centres}}{\text{crank}} = \frac{ {{ centres }} }{ {{ crank }} } = {{ drive.cos_half_angle }}$$
  so $\alpha/2 = {{ fixed(drive.half_angle, 2) }}°$ and $\alpha = {{ fixed(drive.return_angle, 2) }}°$.

  The crank turns steadily, so the times are in the ratio of the angles:
  $$Q = \frac{360° - \alpha}{\alpha} = \frac{ {{ fixed(drive.cutting_angle, 2) }}° }{ {{ fixed(drive.return_angle, 2) }}° } = {{ sig(drive.time_ratio) }}$$

  The arm points along the ram's line, first one way and then the other, so
  $$\text{stroke} = 2 \times {{ arm }} = {{ drive.stroke }}\ \text{mm}$$
examples:
  - given: {centres: 50, crank: 75, arm: 60}
    expect: {return_angle: 96.38, time_ratio: 2.735, stroke: 120}

title: Offset slider-crank
difficulty: medium
minutes: 9
given:
  crank: {from: 40, to: 150, step: 5, unit: mm}
  rod: {from: 2.7 * crank, to: 3.6 * crank, step: 10, unit: mm}
  offset: {from: 0.4 * (rod - crank), to: 0.65 * (rod - crank), step: 5, unit: mm}
let:
  drive: slider_crank(crank, rod, offset)
text: |
  A slider-crank has a crank $OA$ of {{ crank }} mm, which turns at a steady speed, and a rod $AB$ of {{ rod }} mm.
  The pin $B$ moves along a straight line that passes {{ abs(offset) }} mm from $O$.
figure: drive
parts:
  stroke:
    ask: Stroke of the slider
    type: number
    unit: mm
    points: 2
    answer: drive.stroke
    mistakes:
      - {answer: 2 * crank, say: The stroke is twice the crank only when there is no offset.}
      - {answer: drive.stroke / 2, credit: 0.5, say: That is half the stroke.}
  return_angle:
    ask: Angle $\alpha$ that the crank turns during the quicker stroke
    type: number
    unit: deg
    points: 2
    answer: drive.return_angle
    mistakes:
      - {answer: drive.cutting_angle, credit: 0.5, say: That is the angle of the slower stroke.}
      - answer: drive.advance_angle
        credit: 0.5
        say: That is the angle between the rod's two directions. Subtract it from 180°.
      - {answer: radians(drive.return_angle), credit: 0.5, say: 'That is in radians, not degrees.'}
  time_ratio:
    ask: Time of the slower stroke divided by that of the quicker
    type: number
    answer: drive.time_ratio
    follow: (360 - return_angle) / return_angle
    follow_if: 90 < return_angle < 178
    mistakes:
      - answer: 1 / drive.time_ratio
        credit: 0.25
        say: 'Your ratio is inverted: you divided the quicker time by the slower.'
solution: |
  At the ends of the stroke, crank and rod are in line, so $OB_1 = {{ rod }} + {{ crank }} = {{ rod + crank }}$ mm and
  $OB_2 = {{ rod }} - {{ crank }} = {{ rod - crank }}$ mm. Each is the hypotenuse of a triangle whose height is the offset:
  $$\text{stroke} = \sqrt{ {{ rod + crank }}^2 - {{ abs(offset) }}^2 } - \sqrt{ {{ rod - crank }}^2 - {{ abs(offset) }}^2 } = {{ drive.far }} - {{ drive.near }} = {{ drive.stroke }}\ \text{mm}$$

  The rod's slopes there have the sines ${{ abs(offset) }}/{{ rod + crank }}$ and ${{ abs(offset) }}/{{ rod - crank }}$, so they are
  ${{ fixed(drive.far_angle, 2) }}°$ and ${{ fixed(drive.near_angle, 2) }}°$. The quicker stroke falls short of half a turn
  by their difference:
  $$\alpha = 180° - {{ fixed(drive.advance_angle, 2) }}° = {{ fixed(drive.return_angle, 2) }}°, \qquad Q = \frac{360° - \alpha}{\alpha} = {{ sig(drive.time_ratio) }}$$
examples:
  # The two triangles are 120-160-200 and 120-90-150.
  - given: {crank: 25, rod: 175, offset: 120}
    expect: {stroke: 70, return_angle: 163.74, time_ratio: 1.1986}

title: Crank and slotted lever
difficulty: medium
minutes: 8
given:
  centres: {from: 200, to: 450, step: 10, unit: mm}
  crank: {from: 0.28 * centres, to: 0.64 * centres, step: 5, unit: mm}
  lever: {from: 1.12 * (centres + crank), to: 1.45 * (centres + crank), step: 10, unit: mm}
let:
  shaper: slotted_lever(centres, crank, lever)
text: |
  A shaping machine is driven by a crank and slotted lever. The crank's centre is {{ centres }} mm above
  the lever's pivot. The crank is {{ crank }} mm long and turns at a steady speed. The lever measures
  {{ lever }} mm from its pivot to the pin that drives the ram. The ram slides at right angles to the
  line of centres, and cuts on its slower stroke.
figure: shaper
parts:
  return_angle:
    ask: Angle $\alpha$ that the crank turns during the return stroke
    type: number
    unit: deg
    answer: shaper.return_angle
    mistakes:
      - {answer: shaper.half_angle, credit: 0.5, say: 'That is $\alpha/2$; the return angle is twice as much.'}
      - {answer: shaper.cutting_angle, credit: 0.5, say: That is the cutting angle. The return is the smaller arc.}
      - {answer: shaper.swing, say: 'You used the sine for the cosine, which gives the swing of the lever.'}
      - {answer: radians(shaper.return_angle), credit: 0.5, say: 'That is in radians, not degrees.'}
  time_ratio:
    ask: Cutting time divided by return time
    type: number
    points: 2
    answer: shaper.time_ratio
    follow: (360 - return_angle) / return_angle
    follow_if: 30 < return_angle < 175
    mistakes:
      - answer: 1 / shaper.time_ratio
        credit: 0.25
        say: 'Your ratio is inverted: you divided return time by cutting time.'
      - answer: (360 - shaper.half_angle) / shaper.half_angle
        credit: 0.25
        say: You used $\alpha/2$ for the return angle $\alpha$.
  stroke:
    ask: Stroke of the ram
    type: number
    unit: mm
    points: 2
    answer: shaper.stroke
    follow: 2 * lever * cos(return_angle / 2)
    follow_if: 30 < return_angle < 175
    mistakes:
      - {answer: shaper.stroke / 2, credit: 0.5, say: That is half the stroke. The lever leans to both sides.}
      - {answer: 2 * lever * sin(shaper.half_angle), say: 'You used the sine of $\alpha/2$ for its cosine.'}
solution: |
  At each end of the stroke the lever is tangent to the crank's circle, so the crank stands at right angles
  to it. In that right-angled triangle,
  $$\cos\frac{\alpha}{2} = \frac{\text{crank}}{\text{centres}} = \frac{ {{ crank }} }{ {{ centres }} } = {{ shaper.cos_half_angle }}$$
  so $\alpha/2 = {{ fixed(shaper.half_angle, 2) }}°$ and $\alpha = {{ fixed(shaper.return_angle, 2) }}°$.

  The crank turns steadily, so the times are in the ratio of the angles:
  $$Q = \frac{360° - \alpha}{\alpha} = \frac{ {{ fixed(shaper.cutting_angle, 2) }}° }{ {{ fixed(shaper.return_angle, 2) }}° } = {{ sig(shaper.time_ratio) }}$$

  The lever leans by $90° - \alpha/2 = {{ fixed(shaper.lean, 2) }}°$ to each side. The ram travels as far as the
  lever's end does:
  $$\text{stroke} = 2 \times {{ lever }} \times \sin {{ fixed(shaper.lean, 2) }}° = {{ shaper.stroke }}\ \text{mm}$$
examples:
  - given: {centres: 300, crank: 120, lever: 500}
    expect: {return_angle: 132.84, time_ratio: 1.710, stroke: 400}
  - given: {centres: 240, crank: 120, lever: 450}
    expect: {return_angle: 120, time_ratio: 2, stroke: 450}

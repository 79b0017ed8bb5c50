title: Design of a crank and slotted lever
difficulty: hard
minutes: 10
given:
  crank: {from: 30, to: 150, step: 5, unit: mm}
  time_ratio: {from: 1.65, to: 2.6, step: 0.05}
  stroke: {from: 3.5 * crank, to: 4.6 * crank, step: 10, unit: mm}
let:
  shaper: slotted_lever_design(crank, time_ratio, stroke)
text: |
  A shaping machine is to be driven by a crank and slotted lever, with a crank {{ crank }} mm long that turns
  at a steady speed. The cutting stroke must take
  {% if time_ratio == 2 %}twice{% else %}{{ time_ratio }} times{% endif %} as long as the return, and the ram's
  stroke must be {{ stroke }} mm. The ram slides at right angles to the line of centres.
figure: shaper
parts:
  return_angle:
    ask: Angle $\alpha$ that the crank turns during the return stroke
    type: number
    unit: deg
    answer: shaper.return_angle
    mistakes:
      - {answer: shaper.cutting_angle, credit: 0.5, say: That is the cutting angle. The return is the smaller arc.}
      - {answer: shaper.half_angle, credit: 0.5, say: 'That is $\alpha/2$; the return angle is twice as much.'}
      - {answer: radians(shaper.return_angle), credit: 0.5, say: 'That is in radians, not degrees.'}
  centres:
    ask: Distance between the crank's centre and the lever's pivot
    type: number
    unit: mm
    points: 2
    answer: shaper.centres
    follow: crank / cos(return_angle / 2)
    follow_if: 30 < return_angle < 175
    mistakes:
      - {answer: crank / sin(shaper.half_angle), say: 'You used the sine of $\alpha/2$ for its cosine.'}
      - answer: crank * cos(shaper.half_angle)
        say: You multiplied by the cosine. The line of centres is the hypotenuse, so divide.
  lever:
    ask: Length of the lever, from its pivot to the pin that drives the ram
    type: number
    unit: mm
    points: 2
    answer: shaper.lever
    # The lever can be found from either earlier answer, so the first one with a slip is followed.
    follow: >-
      stroke / (2 * cos(return_angle / 2))
      if 30 < return_angle < 175 and abs(return_angle / shaper.return_angle - 1) > 0.01
      else stroke * centres / (2 * crank)
    follow_if: >-
      30 < return_angle < 175 and abs(return_angle / shaper.return_angle - 1) > 0.01
      or 0.2 * crank < centres < 4 * shaper.centres and centres != crank
    mistakes:
      - {answer: 2 * shaper.lever, credit: 0.5, say: The lever's lean to one side gives only half the stroke.}
      - {answer: stroke / (2 * sin(shaper.half_angle)), say: 'You used the sine of $\alpha/2$ for its cosine.'}
solution: |
  The times are in the ratio of the crank's angles, $Q = (360° - \alpha)/\alpha$, so
  $$\alpha = \frac{360°}{1 + Q} = \frac{360°}{ {{ 1 + time_ratio }} } = {{ fixed(shaper.return_angle, 2) }}°$$

  At each end of the stroke the crank stands at right angles to the lever, so
  $$\text{centres} = \frac{\text{crank}}{\cos(\alpha/2)} = \frac{ {{ crank }} }{\cos {{ fixed(shaper.half_angle, 2) }}°} = {{ shaper.centres }}\ \text{mm}$$

  The lever then leans by $90° - \alpha/2 = {{ fixed(shaper.lean, 2) }}°$, and its end is half a stroke from the
  line of centres:
  $$\text{lever} = \frac{ {{ stroke }} }{2 \sin {{ fixed(shaper.lean, 2) }}°} = {{ shaper.lever }}\ \text{mm}$$
examples:
  - given: {crank: 30, time_ratio: 1.7, stroke: 120}
    expect: {return_angle: 133.33, centres: 75.74, lever: 151.48}

title: Lean of a slotted lever, and resetting its stroke
difficulty: medium
minutes: 8
given:
  centres: {from: 200, to: 450, step: 10, unit: mm}
  crank: {from: 0.42 * centres, to: 0.62 * centres, step: 5, unit: mm}
  lever: {from: 1.12 * (centres + crank), to: 1.45 * (centres + crank), step: 10, unit: mm}
  stroke: {from: 0.9 * lever * crank / centres, to: 1.5 * lever * crank / centres, step: 10, unit: mm}
let:
  shaper: slotted_lever(centres, crank, lever)
  reset: slotted_lever(centres, stroke * centres / (2 * lever), lever)
text: |
  In a shaping machine the crank's centre is {{ centres }} mm above the pivot of the slotted lever, which measures
  {{ lever }} mm from that pivot to the pin that drives the ram. The ram slides at right angles to the line of centres,
  and cuts on its slower stroke. The crank turns steadily, and its length can be adjusted; it is now {{ crank }} mm.
figure: shaper
parts:
  lean:
    ask: Greatest angle between the lever and the line of centres, with the crank as it is now
    type: number
    unit: deg
    answer: shaper.lean
    mistakes:
      - {answer: shaper.swing, credit: 0.5, say: That is the whole swing. The lever leans half of it to each side.}
      - {answer: shaper.half_angle, when: crank / centres != 0.5, say: You used the cosine for the sine.}
      - answer: atan(crank / centres)
        say: You used the tangent. The right angle is at the crank's pin, not at its centre.
      - {answer: radians(shaper.lean), credit: 0.5, say: 'That is in radians, not degrees.'}
  new_crank:
    ask: Length to which the crank must be reset for a stroke of {{ stroke }} mm
    type: number
    unit: mm
    points: 2
    answer: reset.crank
    mistakes:
      - {answer: 2 * reset.crank, credit: 0.5, say: The lever's lean to one side gives only half the stroke.}
  new_ratio:
    ask: Cutting time divided by return time, after that resetting
    type: number
    points: 2
    answer: reset.time_ratio
    follow: 180 / acos(new_crank / centres) - 1
    follow_if: 0.1 * centres < new_crank < 0.95 * centres
    mistakes:
      - answer: 1 / reset.time_ratio
        credit: 0.25
        say: 'Your ratio is inverted: you divided return time by cutting time.'
      - {answer: shaper.time_ratio, credit: 0.25, say: That is the ratio before the crank is reset.}
      - answer: (360 - reset.half_angle) / reset.half_angle
        credit: 0.25
        say: You used $\alpha/2$ for the return angle $\alpha$.
solution: |
  The lever leans most when it is tangent to the crank's circle. The sine of its lean is then
  ${{ crank }}/{{ centres }}$, so the lean is ${{ fixed(shaper.lean, 2) }}°$. The figure shows this setting.

  The stroke is twice the lever's length times that sine, so the new crank is
  $$r = \frac{\text{stroke} \times \text{centres}}{2 \times \text{lever}} = \frac{ {{ stroke }} \times {{ centres }} }{2 \times {{ lever }} } = {{ reset.crank }}\ \text{mm}$$

  Now $\cos(\alpha/2) = {{ reset.crank }}/{{ centres }}$, so $\alpha = {{ fixed(reset.return_angle, 2) }}°$ and
  $$Q = \frac{360° - \alpha}{\alpha} = {{ sig(reset.time_ratio) }}$$
examples:
  - given: {centres: 240, crank: 120, lever: 450, stroke: 360}
    expect: {lean: 30, new_crank: 96, new_ratio: 1.710}

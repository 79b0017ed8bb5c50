title: Oscillating cylinder engine
difficulty: medium
minutes: 6
given:
  crank: {from: 30, to: 150, step: 5, unit: mm}
  centres: {from: 2.2 * crank, to: 3.6 * crank, step: 10, unit: mm}
  variant: {from: 0, to: 24}
let:
  engine: slotted_lever(centres, crank, centres + crank)
text: |
  In the oscillating cylinder engine shown, which is not to scale, the crank is {{ crank }} mm long and turns at a steady
  speed. The cylinder's pivot lies on the cylinder's axis, {{ centres }} mm from the crank's centre.
figure: machine_drawing('oscillating-cylinder-engine', variant)
parts:
  stroke:
    ask: Stroke of the piston in the cylinder
    type: number
    unit: mm
    answer: 2 * crank
    mistakes:
      - {answer: crank, say: That is half the stroke.}
  swing:
    ask: Angle through which the cylinder swings, from one extreme position to the other
    type: number
    unit: deg
    points: 2
    answer: engine.swing
    mistakes:
      - {answer: engine.lean, credit: 0.5, say: That is half the swing. The cylinder leans to both sides.}
      - {answer: engine.return_angle, say: You used the cosine for the sine.}
      - answer: 2 * atan(crank / centres)
        say: You used the tangent. The right angle is at the crank's pin, not at its centre.
      - {answer: radians(engine.swing), credit: 0.5, say: 'That is in radians, not degrees.'}
  time_ratio:
    ask: Time of the cylinder's slower swing divided by that of its quicker
    type: number
    answer: engine.time_ratio
    follow: (180 + swing) / (180 - swing)
    follow_if: 5 < swing < 150
    mistakes:
      - answer: 1 / engine.time_ratio
        credit: 0.25
        say: 'Your ratio is inverted: you divided the quicker time by the slower.'
solution: |
  This is the slider-crank chain with its connecting rod fixed, like the crank and slotted lever.

  The crank's pin comes as near as ${{ centres - crank }}$ mm to the cylinder's pivot and goes as far as
  ${{ centres + crank }}$ mm from it. The piston's stroke is the difference, ${{ 2 * crank }}$ mm.

  The cylinder leans most when its axis is tangent to the crank's circle, so its swing $\psi$ has
  $$\sin\frac{\psi}{2} = \frac{ {{ crank }} }{ {{ centres }} }, \qquad \psi = {{ fixed(engine.swing, 2) }}°$$

  The crank turns $180° + \psi$ during one swing and $180° - \psi$ during the other:
  $$Q = \frac{ {{ fixed(engine.cutting_angle, 2) }}° }{ {{ fixed(engine.return_angle, 2) }}° } = {{ sig(engine.time_ratio) }}$$
examples:
  - {given: {crank: 120, centres: 300}, expect: {stroke: 240, swing: 47.16, time_ratio: 1.710}}

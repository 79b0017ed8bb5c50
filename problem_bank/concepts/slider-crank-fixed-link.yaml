title: The link to fix in a slider-crank chain
difficulty: medium
minutes: 1
given:
  machine: {one_of: machines}
let:
  machines:
    compressor: {fix: guide, is: a reciprocating compressor}
    engine: {fix: guide, is: an ordinary petrol engine}
    oscillating: {fix: rod, is: an oscillating cylinder engine}
    lever: {fix: rod, is: a crank and slotted lever}
    whitworth: {fix: crank, is: a Whitworth quick return}
    rotary: {fix: crank, is: a rotary (Gnome) engine}
    pump: {fix: slider, is: a hand pump}
    pendulum: {fix: slider, is: a pendulum pump}
  m: machines[machine]
  links: {guide: The guide, crank: The crank, rod: The connecting rod, slider: The slider}
text: |
  The links of a slider-crank chain are named as in an engine: guide, crank, connecting rod and slider.
  The crank is shorter than the connecting rod.
parts:
  choice:
    ask: Which link is fixed to give {{ m.is }}?
    type: choice
    options: links
    answer: m.fix
solution: |
  Fixing the guide gives the engine and the compressor; the crank, the Whitworth mechanism and the rotary engine;
  the connecting rod, the oscillating cylinder and the slotted lever; the slider, the hand and pendulum pumps.

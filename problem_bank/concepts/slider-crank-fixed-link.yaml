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
    pump: {fix: slider, is: a hand pump whose handle rests on a swinging link}
    pendulum: {fix: slider, is: a pendulum pump}
  m: machines[machine]
  links: {guide: The guide, crank: The crank, rod: The connecting rod, slider: The slider}
text: |
  In a slider-crank chain, the guide is pinned to the crank, the crank to a longer connecting rod, and the rod to
  the slider, which slides on the guide.
parts:
  choice:
    ask: Which link is fixed to give {{ m.is }}?
    type: choice
    options: links
    answer: m.fix
solution: |
  Fixing the guide gives the engine and the compressor; the crank, the Whitworth mechanism and the rotary engine;
  the connecting rod, the oscillating cylinder and the slotted lever; the slider, the hand and pendulum pumps.{% if m.fix == 'slider' %}
  The pump's fixed barrel is the chain's slider, and its piston rod is the guide.{% endif %}

title: Naming a machine and its inversion from a picture
difficulty: medium
minutes: 3
given:
  machine: {one_of: names}
  variant: {from: 0, to: 24}
let:
  names:
    reciprocating-engine: Reciprocating engine
    locomotive-coupling-rod: Locomotive coupling rod
    beam-engine: Beam engine
    watts-indicator: Watt's indicator
    oscillating-cylinder-engine: Oscillating cylinder engine
    crank-and-slotted-lever: Crank and slotted lever
    whitworth-quick-return: Whitworth quick return
    rotary-engine: Rotary engine
    hand-pump: Hand pump
    pendulum-pump: Pendulum pump
    elliptic-trammel: Elliptic trammel
    scotch-yoke: Scotch yoke
    oldham-coupling: Oldham coupling
  kinds:
    next-to-shortest: Four-bar chain, with a crank and a rocker
    shortest: Four-bar chain, with two cranks
    opposite-shortest: Four-bar chain, with two rockers
    guide: Slider-crank chain, guide fixed
    connecting-rod: Slider-crank chain, connecting rod fixed
    crank: Slider-crank chain, crank fixed
    piston: Slider-crank chain, slider fixed
    slotted-plate: Double-slider chain, slotted plate fixed
    slider: Double-slider chain, one slider fixed
    bar: Double-slider chain, bar fixed
  drawing: machine_drawing(machine, variant, numbers=true)
  chain: drawing.inversion
  kind: "'piston' if chain.chain == 'slider-crank' and chain.fixed == 'slider' else chain.fixed"
text: |
  The four numbered links of this machine form a closed chain. Hatching marks what is fixed.

  In order round the loop, whatever their shapes, the links of a slider-crank chain are
  called the guide, the crank, the connecting rod (longer than the crank) and the slider. Those of a double-slider chain
  are the slotted plate (which has both sliding pairs), a slider, the bar and a second slider.
figure: drawing
room: 0
parts:
  name:
    ask: What is the machine called?
    type: choice
    # Every engine here reciprocates, so that name is never offered as a wrong option.
    options: only(names, unique(without(keys(names), ['reciprocating-engine']) + [machine]))
    show: 5
    answer: machine
  inversion:
    ask: Which inversion of which chain do those links form?
    type: choice
    points: 2
    options: kinds
    show: 5
    answer: kind
solution: |
  This is the **{{ names[machine] if names[machine][:2] in ['Wa', 'Wh', 'Sc', 'Ol'] else lower(names[machine]) }}**.
  The four links are joined by {{ chain.revolute_pairs }} revolute pairs and
  {{ plural(chain.sliding_pairs, 'sliding pair') if chain.sliding_pairs else 'no sliding pair' }}, and link
  {{ chain.number }} is fixed: the **{{ lower(kinds[kind]) }}**.
examples:
  - {given: {machine: whitworth-quick-return}, expect: {inversion: crank}}
  - {given: {machine: hand-pump}, expect: {inversion: piston}}
  - {given: {machine: scotch-yoke}, expect: {inversion: slider}}

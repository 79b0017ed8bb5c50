title: Matching machines to the fixed link of their chain
difficulty: medium
minutes: 4
given:
  shown: {some_of: machines, count: 5}
require:
  - len(unique(values(fixed_links))) >= 4
let:
  machines:
    engine: {name: Reciprocating engine, fixed: guide}
    compressor: {name: Reciprocating compressor, fixed: guide}
    oscillating: {name: Oscillating cylinder engine, fixed: connecting-rod}
    slotted: {name: Crank and slotted lever, fixed: connecting-rod}
    whitworth: {name: Whitworth quick return, fixed: crank}
    rotary: {name: Rotary engine, fixed: crank}
    hand: {name: Hand pump, fixed: slider}
    pendulum: {name: Pendulum pump, fixed: slider}
    trammel: {name: Elliptic trammel, fixed: plate}
    yoke: {name: Scotch yoke, fixed: block}
    oldham: {name: Oldham coupling, fixed: bar}
  inversion_of:
    guide: Slider-crank chain, guide fixed
    connecting-rod: Slider-crank chain, connecting rod fixed
    crank: Slider-crank chain, crank fixed
    slider: Slider-crank chain, slider fixed
    plate: Double-slider chain, slotted plate fixed
    block: Double-slider chain, one slider fixed
    bar: Double-slider chain, bar fixed
  fixed_links: column(only(machines, shown), 'fixed')
text: |
  In order round the loop, whatever their shapes, the links of a slider-crank chain are
  called the guide, the crank, the connecting rod (longer than the crank) and the slider. Those of a double-slider chain
  are the slotted plate (which has both sliding pairs), a slider, the bar and a second slider.
room: 0
parts:
  inversions:
    ask: Match each machine to its inversion. An option may be used more than once, or not at all.
    type: matching
    points: 5
    items: column(only(machines, shown), 'name')
    options: inversion_of
    answer: fixed_links
solution: |
  Fixing another link of a chain keeps the links' relative motions and changes their absolute ones.

  {% for key in shown %}
  - {{ machines[key].name }}: {{ lower(inversion_of[machines[key].fixed]) }}.
  {% endfor %}
examples:
  - given: {shown: [whitworth, hand, yoke, slotted, oldham]}
    expect: {inversions: {whitworth: crank, hand: slider, yoke: block, slotted: connecting-rod, oldham: bar}}

title: All the machines that come from one chain
difficulty: medium
minutes: 1.5
given:
  chain: {one_of: [four-bar, slider-crank, double-slider]}
  own: {some_of: 'where(machines, "chain", chain)', count: 3}
  others: {some_of: 'without(machines, where(machines, "chain", chain))', count: 4}
  how_many: {from: 1, to: 3}
let:
  right: '[[own[0]], [own[0], own[1]], own][how_many - 1]'
  wrong: '[others, [others[0], others[1], others[2]], [others[0], others[1]]][how_many - 1]'
  machines:
    coupling-rod: {chain: four-bar, name: Locomotive coupling rod}
    beam: {chain: four-bar, name: Crank and beam of a beam engine}
    indicator: {chain: four-bar, name: Levers of Watt's indicator}
    oscillating: {chain: slider-crank, name: Oscillating cylinder engine}
    rotary: {chain: slider-crank, name: Rotary (Gnome) engine}
    pendulum: {chain: slider-crank, name: Pendulum pump}
    trammel: {chain: double-slider, name: Elliptic trammel}
    yoke: {chain: double-slider, name: Scotch yoke}
    oldham: {chain: double-slider, name: Oldham coupling}
  pairs:
    four-bar: four revolute pairs
    slider-crank: three revolute pairs and one sliding pair
    double-slider: two revolute pairs and two sliding pairs
text: Consider the four-link chain with {{ pairs[chain] }}.
parts:
  choice:
    ask: Which of these are inversions of it?
    type: multi
    options: column(only(machines, right + wrong), 'name')
    answer: right
solution: |
  {% for name in right + wrong %}
  - {{ machines[name].name }}: {{ machines[name].chain }} chain.
  {% endfor %}

title: Naming a machine from its picture
difficulty: easy
minutes: 1
given:
  name: {one_of: machines}
  variant: {from: 0, to: 3}
let:
  machines:
    beam-engine: Beam engine
    watts-indicator: Watt's indicator
    oscillating-cylinder-engine: Oscillating cylinder engine
    rotary-engine: Rotary engine
    hand-pump: Hand pump
    elliptic-trammel: Elliptic trammel
    scotch-yoke: Scotch yoke
    oldham-coupling: Oldham coupling
    locomotive-coupling-rod: Locomotive coupling rod
  drawing: machine_drawing(name, variant)
text: The device shown is built on an inversion of a four-link chain.
figure: drawing
parts:
  choice:
    ask: What is it called?
    type: choice
    options: machines
    show: 4
    answer: name
solution: '**{{ machines[name] }}**: it is built on an inversion of the {{ drawing.inversion.chain }} chain.'

title: Sketch an inversion and say how it arises
difficulty: medium
minutes: 7
given:
  machine: {one_of: machines}
let:
  machines:
    oscillating-cylinder-engine: {name: an oscillating cylinder engine, fixed: the connecting rod, motion: The crank turns while the piston slides in a cylinder that rocks on its pivot}
    crank-and-slotted-lever: {name: a crank and slotted lever, fixed: the connecting rod, motion: 'The crank turns steadily and the lever rocks, faster one way than the other'}
    whitworth-quick-return: {name: Whitworth's quick return, fixed: the crank, motion: 'The driving link turns steadily and the slotted lever turns fully, but unevenly'}
    rotary-engine: {name: a rotary engine, fixed: the crank, motion: The cylinders turn about one end of the fixed link and the rods about the other}
    hand-pump: {name: a hand pump, fixed: 'the slider, which becomes the barrel', motion: Rocking the handle moves the plunger up and down in the fixed barrel}
    elliptic-trammel: {name: an elliptic trammel, fixed: the slotted plate, motion: 'The blocks slide in the two slots, and a point of the bar traces an ellipse'}
    scotch-yoke: {name: a Scotch yoke, fixed: one of the two sliders, motion: The crank turns steadily and the yoke reciprocates with simple harmonic motion}
    oldham-coupling: {name: an Oldham coupling, fixed: the bar that joins the two sliders, motion: 'The two offset shafts turn alike, while the disc slides between them'}
  m: machines[machine]
  drawing: machine_drawing(machine)
text: Answer with a sketch and three or four sentences.
solution_figure: drawing
parts:
  sketch:
    ask: >-
      Sketch **{{ m.name }}**, and number the four links of its basic chain. Name that chain, say which of the chain's links
      has become the frame, and describe the motion.
    type: written
    points: 5
    lines: 12
    answer: 'It is the {{ drawing.inversion.chain }} chain, and the fixed link is {{ m.fixed }}. {{ m.motion }}.'
    scheme:
      - '2 marks: a sketch that could work, with the four links and their pairs.'
      - '1 mark: the {{ drawing.inversion.chain }} chain.'
      - '1 mark: the fixed link is {{ m.fixed }}. Accept any words that place it in the chain, but not just "the frame".'
      - '1 mark: the motion. {{ m.motion }}.'
solution: The figure shows one form of the machine, with its four links.

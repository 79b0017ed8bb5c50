title: The pairs of a reciprocating engine
difficulty: easy
minutes: 1
given:
  place: {one_of: places}
let:
  places:
    main: {kind: revolute, between: the crankshaft and the frame}
    big-end: {kind: revolute, between: the crank and the connecting rod}
    guide: {kind: prismatic, between: the crosshead and its flat guides}
    valve: {kind: higher, between: a valve's cam and its knife-edged follower}
  p: places[place]
  reasons:
    revolute: One turns about a fixed axis of the other, with contact over a surface.
    prismatic: One slides along the other without turning, with contact over a surface.
    higher: They touch only along a line, where one both turns and slides relative to the other.
text: Consider the pair between {{ p.between }} in a steam engine.
parts:
  choice:
    ask: What kind of pair is it?
    type: choice
    options:
      revolute: A revolute pair
      prismatic: A prismatic pair
      higher: A higher pair
      screw: A screw pair
      spherical: A spherical pair
    show: 4
    answer: p.kind
solution: '{{ reasons[p.kind] }} That is a **{{ p.kind }}** pair.'

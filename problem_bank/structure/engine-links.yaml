title: The four links of a steam engine
difficulty: easy
minutes: 2
given:
  shown: {some_of: pieces, count: 5}
  variant: {from: 0, to: 24}
require:
  - len(unique(values(owners))) >= 3
let:
  pieces:
    cylinder: {name: Cylinder, link: fixed}
    bearing: {name: Bearing housing, link: fixed}
    guides: {name: Crosshead guides, link: fixed}
    cover: {name: Cylinder cover, link: fixed}
    flywheel: {name: Flywheel, link: turning}
    shaft: {name: Crankshaft, link: turning}
    web: {name: Crank web, link: turning}
    rod: {name: Connecting rod, link: swinging}
    cap: {name: Big-end cap, link: swinging}
    piston: {name: Piston, link: sliding}
    stem: {name: Piston rod, link: sliding}
    crosshead: {name: Crosshead, link: sliding}
  motions:
    fixed: Stands still
    turning: Only turns
    swinging: Turns and translates
    sliding: Only translates
  owners: column(only(pieces, shown), 'link')
text: This steam engine has many parts, but only four links.
figure: machine_drawing('steam-engine', variant)
room: 0
parts:
  links:
    ask: Each part belongs to one of them. What does that link do? An option may be used more than once, or not at all.
    type: matching
    points: 2.5
    items: column(only(pieces, shown), 'name')
    options: motions
    answer: owners
solution: |
  Parts that cannot move relative to each other are one link.

  - The frame, with the cylinder, its cover, the guides and the bearing's housing, stands still.
  - The crank, with its web, shaft and flywheel, only turns.
  - The connecting rod, with its big-end cap, both turns and translates.
  - The piston, with its rod and the crosshead, only translates.
examples:
  - given: {shown: [flywheel, crosshead, cylinder, rod, stem]}
    expect: {links: {flywheel: turning, crosshead: sliding, cylinder: fixed, rod: swinging, stem: sliding}}

title: Picking out a lower or a higher pair
difficulty: easy
minutes: 1
given:
  wanted: {one_of: [lower, higher]}
  right: {one_of: 'where(pairs, "kind", wanted)'}
let:
  pairs:
    journal: {kind: lower, is: A shaft in a plain bearing}
    nut: {kind: lower, is: A lead screw in its nut}
    socket: {kind: lower, is: A ball in a close-fitting socket}
    crosshead: {kind: lower, is: A crosshead in its guides}
    piston: {kind: lower, is: A piston in its cylinder}
    cam: {kind: higher, is: A disc cam and its roller}
    gears: {kind: higher, is: Two spur gear teeth in mesh}
    wheel: {kind: higher, is: A steel wheel on a flat rail}
    ball: {kind: higher, is: A ball resting on a flat plate}
    discs: {kind: higher, is: Two friction discs rim to rim}
  others: without(pairs, where(pairs, 'kind', wanted))
text: Pairs are classed as lower or higher by the nature of their contact.
parts:
  choice:
    ask: Which of these is a {{ wanted }} pair?
    type: choice
    options: column(only(pairs, [right] + others), 'is')
    show: 4
    answer: right
solution: |
  A lower pair touches over an area; a higher pair only at a point or along a line.
  {{ pairs[right].is }}: the contact is {{ 'an area' if wanted == 'lower' else 'a point or a line' }}.

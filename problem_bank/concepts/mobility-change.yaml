title: How an alteration changes the mobility
difficulty: medium
minutes: 1.5
given:
  change: {one_of: changes}
let:
  changes:
    brace: {by: -1, sum: 3 - 2 \times 2, is: 'One new link is added, and is pinned to each of two existing links.'}
    unbrace: {by: 1, sum: -3 + 2 \times 2, is: 'One binary link is taken away, together with its two simple pins.'}
    dyad: {by: 0, sum: 2 \times 3 - 3 \times 2, is: 'Two new links are pinned to each other, and each is pinned to an existing link.'}
    slot: {by: 1, sum: 2 - 1, is: One simple pin joint is replaced by a pin that can both turn and slide in a slot.}
    slider: {by: 0, sum: 2 - 2, is: One simple pin joint is replaced by a prismatic pair between the same two links.}
    pin: {by: -2, sum: '-2', is: 'Two links that were not joined before are pinned together, and no link is added.'}
    cam: {by: -1, sum: '-1', is: Two links that were not joined before are made to touch at a contact that can roll and slide.}
  c: changes[change]
text: A planar mechanism is altered. {{ c.is }}
parts:
  choice:
    ask: What happens to the mobility that Kutzbach's formula gives?
    type: choice
    options: {'1': It rises by one, '0': It does not change, '-1': It falls by one, '-2': It falls by two}
    answer: c.by
solution: |
  A moving link brings three freedoms, a one-freedom pair takes two, and a two-freedom pair takes one.
  The change is ${{ c.sum }}{{ ' = ' ~ c.by if c.sum != string(c.by) }}$.

title: The type of a two-link group
difficulty: medium
minutes: 1
given:
  kind: {one_of: dyads}
let:
  dyads:
    RRR: Two bars are pinned to each other, and each is pinned to the rest of the mechanism.
    RRP: A rod is pinned to a crank. Its other end is pinned to a block, which slides in a fixed guide.
    RPR: A block is pinned to a crank, and slides along a lever. The lever is pinned to the frame.
    PRP: Two blocks are pinned to each other. One slides along a driven arm, and the other along a fixed guide.
    RPP: A block is pinned to a crank, and slides in the slot of a yoke. The yoke slides in a fixed guide.
  members: {RRR: two bars, RRP: rod and the block, RPR: block and the lever, PRP: two blocks, RPP: block and the yoke}
text: |
  {{ dyads[kind] }} The {{ members[kind] }} form an Assur group. Its type lists its pairs in the order outer, inner,
  outer, with R for revolute and P for prismatic.
parts:
  choice:
    ask: What is its type?
    type: choice
    options: keys(dyads)
    show: 4
    answer: kind
solution: |
  The inner pair, between the group's own two links, is {{ 'revolute' if kind[1] == 'R' else 'prismatic' }}. With
  the outer pairs on either side of it, the type is **{{ kind }}**.

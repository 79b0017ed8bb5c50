title: All the pairs with a given number of freedoms
difficulty: medium
minutes: 1.5
given:
  freedoms: {one_of: [1, 2, 3]}
let:
  pairs:
    revolute: {freedoms: 1, name: Revolute pair}
    prismatic: {freedoms: 1, name: Prismatic pair}
    screw: {freedoms: 1, name: Screw pair}
    cylindrical: {freedoms: 2, name: Cylindrical pair}
    slotted: {freedoms: 2, name: Pinned ball in a slotted socket}
    spherical: {freedoms: 3, name: Spherical pair}
    planar: {freedoms: 3, name: Planar pair}
text: Each of these pairs joins two bodies in space.
parts:
  choice:
    ask: Which of them leave exactly {{ plural(freedoms, 'degree') }} of freedom?
    type: multi
    options: column(pairs, 'name')
    show: 5
    answer: keys(where(pairs, 'freedoms', freedoms))
solution: |
  Revolute, prismatic and screw pairs leave one freedom; the screw's turning and advance are tied together.
  The cylindrical pair and the pinned ball leave two. Spherical and planar pairs leave three.

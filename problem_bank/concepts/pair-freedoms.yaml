title: Freedoms of a lower pair
difficulty: easy
minutes: 1
given:
  kind: {one_of: pairs}
let:
  pairs:
    revolute: {freedoms: 1, why: It allows one rotation.}
    prismatic: {freedoms: 1, why: It allows one translation.}
    screw: {freedoms: 1, why: 'It turns and advances, but the thread ties the one to the other.'}
    cylindrical: {freedoms: 2, why: It allows a rotation and an independent translation.}
    spherical: {freedoms: 3, why: It allows three rotations.}
    planar: {freedoms: 3, why: It allows two translations and one rotation.}
text: Two bodies in space are joined by a {{ kind }} pair.
parts:
  choice:
    ask: How many degrees of freedom has one relative to the other?
    type: choice
    options: ['1', '2', '3', '4']
    answer: pairs[kind].freedoms
solution: '{{ pairs[kind].why }} That is {{ plural(pairs[kind].freedoms, "freedom") }}.'

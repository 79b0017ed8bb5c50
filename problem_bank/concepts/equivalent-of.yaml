title: Lower-pair equivalents
difficulty: medium
minutes: 1
given:
  element: {one_of: elements}
let:
  elements:
    cam: {by: one, is: a cam contact that both rolls and slides, takes: one freedom}
    gear: {by: one, is: a contact between two gear teeth, takes: one freedom}
    spring: {by: two, is: a spring between two links, takes: no freedom}
  e: elements[element]
text: In a planar mechanism, {{ e.is }} is to be replaced without changing the mobility.
parts:
  choice:
    ask: What can take its place?
    type: choice
    options:
      pin: No new link, and one pin
      one: One new link, and two pins
      two: Two new links, and three pins
      four: Two new links, and four pins
    answer: e.by
solution: |
  It takes away {{ e.takes }}, and so must its replacement. One link with two pins takes away
  $2 \times 2 - 3 = 1$; two links with three pins take away $3 \times 2 - 2 \times 3 = 0$.

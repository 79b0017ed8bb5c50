# An eccentric cam with a sprung roller follower. One of its two freedoms is the roller's idle spin.
frame: 1
driver: 2
joints:
  - {name: A, kind: revolute, links: [1, 2], at: [0, 0]}
  - {name: B, kind: cam, links: [2, 3], at: [10, 25], normal: 90, centres: [[10, 0], [10, 33]]}
  - {name: C, kind: revolute, links: [3, 4], at: [10, 33]}
  - {name: D, kind: revolute, links: [4, 1], at: [90, 33]}
springs:
  - {links: [4, 1], at: [[55, 33], [55, 70]]}

frame: 1
driver: 2
joints:
  - {name: A, kind: revolute, links: [1, 2], at: [0, 0]}
  - {name: B, kind: revolute, links: [2, 3], at: [10, 30]}
  - {name: C, kind: revolute, links: [3, 4], at: [70, 45]}
  - {name: D, kind: revolute, links: [4, 1], at: [85, 0]}

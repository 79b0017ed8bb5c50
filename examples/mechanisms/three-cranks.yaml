# A parallelogram with a third equal, parallel crank. The formula gives 0, yet it moves.
frame: 1
driver: 2
joints:
  - {name: A, kind: revolute, links: [1, 2], at: [0, 0]}
  - {name: B, kind: revolute, links: [2, 3], at: [20, 34.64]}
  - {name: C, kind: revolute, links: [3, 4], at: [120, 34.64]}
  - {name: D, kind: revolute, links: [4, 1], at: [100, 0]}
  - {name: E, kind: revolute, links: [3, 5], at: [70, 19.64]}
  - {name: F, kind: revolute, links: [5, 1], at: [50, -15]}

# A swinging conveyor: a four-bar whose rocker drives a slider. Two Assur groups, RRR and then RRP.
frame: 1
driver: 2
joints:
  - {name: A, kind: revolute, links: [1, 2], at: [0, 0]}
  - {name: B, kind: revolute, links: [2, 3], at: [-8, 22]}
  - {name: C, kind: revolute, links: [3, 4, 5], at: [62, 52]}   # one pin through three links
  - {name: D, kind: revolute, links: [4, 1], at: [75, 0]}
  - {name: E, kind: revolute, links: [5, 6], at: [150, 25]}
  - {name: F, kind: prismatic, links: [6, 1], at: [150, 25], angle: 0}

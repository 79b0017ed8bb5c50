title: Mobility of a robot arm
difficulty: medium
minutes: 1.5
given:
  revolute: {from: 2, to: 4}
  cylindrical: {from: 0, to: 1}
  spherical: {from: 0, to: 2}
  lowest: {from: mobility - 3, to: mobility}
require: cylindrical + spherical > 0
let:
  mobility: revolute + 2 * cylindrical + 3 * spherical
text: |
  A robot arm is one open chain from a fixed base to a free gripper. Its joints are
  {{ listed([plural(revolute, 'revolute pair')] + ([plural(cylindrical, 'cylindrical pair')] if cylindrical else []) + ([plural(spherical, 'spherical pair')] if spherical else [])) }}.
parts:
  choice:
    ask: What is its mobility, counting every freedom?
    type: choice
    options: range(lowest, lowest + 4)
    answer: mobility
solution: |
  An open chain has no loop to take freedoms away, so its mobility is the sum of its pairs' freedoms: one for
  each revolute pair, two for a cylindrical pair and three for a spherical one. That makes {{ mobility }}.

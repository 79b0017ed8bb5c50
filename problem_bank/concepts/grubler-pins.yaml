title: Pins needed for a mobility of one
difficulty: medium
minutes: 1.5
given:
  links: {from: 6, to: 14, step: 2}
  lowest: {from: 3 * links / 2 - 5, to: 3 * links / 2 - 2}
let:
  pins: 3 * links // 2 - 2
text: |
  A planar mechanism has {{ links - 1 + notation.frame }} {{ notation.counted }}. Its only pairs are simple pins,
  and no constraint is redundant.
parts:
  choice:
    ask: How many pins give it a mobility of one?
    type: choice
    options: range(lowest, lowest + 4)
    answer: pins
solution: |
  With no higher pairs, $1 = 3 \times {{ links - 1 }} - 2{{ notation.lower }}$, so ${{ notation.lower }} = {{ pins }}$.
examples:
  - {given: {links: 10}, expect: {choice: 13}}

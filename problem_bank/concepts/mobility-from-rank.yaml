title: True mobility from the velocity constraints
difficulty: hard
minutes: 1.5
given:
  moving: {from: 4, to: 8}
  mobility: {from: 1, to: 3}
  spare: {from: 1, to: 2}
  lowest: {from: mobility - 3, to: mobility}
require: lowest >= 0
let:
  rank: 3 * moving - mobility
text: |
  A planar mechanism has {{ moving + notation.frame }} {{ notation.counted }}. Its pairs give {{ rank + spare }}
  equations between the velocities, but whatever the position, just {{ rank }} of them are independent.
parts:
  choice:
    ask: What is its true mobility?
    type: choice
    options: range(lowest, lowest + 4)
    answer: mobility
    mistakes:
      - {answer: mobility - spare, when: mobility - spare >= lowest, say: You subtracted the redundant equations too.}
solution: |
  Only independent constraints take away freedoms, so the true mobility is $3 \times {{ moving }} - {{ rank }} = {{ mobility }}$.

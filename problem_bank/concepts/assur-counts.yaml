title: Links and pairs of an Assur group
difficulty: medium
minutes: 1
given:
  links: {from: 2, to: 8, step: 2}
  lowest: {from: 'max(1, 3 * links / 2 - 3)', to: 3 * links / 2}
text: A planar Assur group has {{ links }} links, and only pairs with one freedom.
parts:
  choice:
    ask: How many pairs has it, inner and outer together?
    type: choice
    options: range(lowest, lowest + 4)
    answer: 3 * links // 2
solution: |
  Its mobility is zero, so the pairs, at two constraints each, take away all $3 \times {{ links }} = {{ 3 * links }}$
  freedoms of its links. That needs {{ 3 * links // 2 }} pairs.

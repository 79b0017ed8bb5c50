title: Mobility from the numbers of links and pairs
difficulty: easy
minutes: 1.5
given:
  moving: {from: 3, to: 9}
  higher: {from: 0, to: 2}
  lower: {from: moving, to: 14}
  lowest: {from: -4, to: 3}
require:
  - -1 <= mobility <= 3
  - lowest <= mobility <= lowest + 3
let:
  mobility: kutzbach(moving + 1, lower, higher).mobility
text: |
  A planar assembly has {{ moving + notation.frame }} {{ notation.counted }}. It has {{ lower }} pairs with one
  freedom, and {{ plural(higher, 'pair') if higher else 'no pair' }} with two.
parts:
  choice:
    ask: What mobility does Kutzbach's formula give?
    type: choice
    options: table(range(lowest, lowest + 4), ['$' ~ lowest ~ '$', '$' ~ (lowest + 1) ~ '$', '$' ~ (lowest + 2) ~ '$', '$' ~ (lowest + 3) ~ '$'])
    answer: mobility
solution: |
  $${{ notation.formula }} = 3 \times {{ moving }} - 2 \times {{ lower }} - {{ higher }} = {{ mobility }}$$
examples:
  - {given: {moving: 8, lower: 11, higher: 0, lowest: 0}, expect: {choice: 2}}
  - {given: {moving: 6, lower: 8, higher: 1, lowest: 0}, expect: {choice: 1}}

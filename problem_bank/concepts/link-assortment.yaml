title: A possible assortment of links
difficulty: hard
minutes: 2
given:
  right: {one_of: possible}
let:
  possible:
    '440': 4 binary, 4 ternary and no quaternary
    '521': 5 binary, 2 ternary and 1 quaternary
    '602': 6 binary, no ternary and 2 quaternary
  impossible:
    '620': 6 binary, 2 ternary and no quaternary
    '530': 5 binary, 3 ternary and no quaternary
    '431': 4 binary, 3 ternary and 1 quaternary
    '422': 4 binary, 2 ternary and 2 quaternary
    '611': 6 binary, 1 ternary and 1 quaternary
    '701': 7 binary, no ternary and 1 quaternary
text: A planar chain of eight links in all, with simple pins and no redundant constraint, is to have a mobility of one.
parts:
  choice:
    ask: Which assortment of links can it have?
    type: choice
    options: only(possible, [right]) + impossible
    show: 4
    answer: right
solution: |
  It needs 10 pins, and so 20 pairing elements. Of these assortments only one has that many:
  $2 \times {{ right[0] }} + 3 \times {{ right[1] }} + 4 \times {{ right[2] }} = 20$.

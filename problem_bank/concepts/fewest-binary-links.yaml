title: Binary links that a chain needs
difficulty: hard
minutes: 1.5
given:
  mobility: {from: 1, to: 3}
  quaternary: {from: 0, to: 2}
  ternary: {one_of: [2, 4]}
  lowest: {from: binary - 3, to: binary}
let:
  binary: mobility + 3 + quaternary
text: |
  A closed planar chain with simple pins has a mobility of {{ mobility }} when one link is fixed, and no redundant
  constraint. It has {{ ternary }} ternary links and {{ plural(quaternary, 'quaternary link') if quaternary else 'no quaternary link' }}.
  All its other links are binary.
parts:
  choice:
    ask: How many binary links has it?
    type: choice
    options: range(lowest, lowest + 4)
    answer: binary
solution: |
  Each pin uses two elements. Putting the count of elements into the mobility formula gives
  $n_2 = {{ notation.mobility }} + 3 + n_4$, where $n_2$ and $n_4$ count the binary and quaternary links. Ternary links
  do not enter. So $n_2 = {{ mobility }} + 3 + {{ quaternary }} = {{ binary }}$.

title: What a value of the mobility means
difficulty: easy
minutes: 1
given:
  mobility: {from: -1, to: 2}
let:
  meanings:
    '-1': A statically indeterminate structure
    '0': A statically determinate structure
    '1': A mechanism that needs one input
    '2': A mechanism that needs two inputs
text: |
  For a planar linkage the formula ${{ notation.formula }}$ gives ${{ notation.mobility }} = {{ mobility }}$.
  Its dimensions are in no way special{{ ', and none of its links can move' if mobility < 0 }}{{ ', and no part of it has a constraint to spare' if mobility >= 0 }}.
parts:
  choice:
    ask: What is the linkage?
    type: choice
    options: meanings
    answer: mobility
solution: |
  A positive mobility is the number of independent inputs. Zero means a determinate structure. A negative value
  means constraints to spare, so that statics alone cannot find the forces.

title: The effect of redundant constraints and idle freedoms
difficulty: medium
minutes: 1
given:
  redundant: {from: 0, to: 2}
  idle: {from: 0, to: 2}
  useful: {from: 1, to: 2}
  lowest: {from: 'max(0, useful - 3)', to: useful}
require: redundant != idle
let:
  formula: useful + idle - redundant
text: |
  Kutzbach's formula gives ${{ notation.mobility }} = {{ formula }}$ for a planar mechanism. A closer look finds
  {{ plural(redundant, 'redundant constraint') if redundant else 'no redundant constraint' }} and
  {{ plural(idle, 'idle freedom') if idle else 'no idle freedom' }}.
parts:
  choice:
    ask: How many useful freedoms has the mechanism?
    type: choice
    options: range(lowest, lowest + 4)
    answer: useful
solution: |
  The formula subtracts each redundant constraint though it takes nothing away, and it counts idle freedoms with
  the useful ones. So the number of useful freedoms is ${{ formula }} + {{ redundant }} - {{ idle }} = {{ useful }}$.

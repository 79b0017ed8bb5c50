title: Independent loops of a chain
difficulty: medium
minutes: 1
given:
  loops: {from: 1, to: 5}
  mobility: {from: 1, to: 3}
  lowest: {from: 'max(1, loops - 3)', to: loops}
let:
  links: 2 * loops + mobility + 1
  pins: links + loops - 1
text: A closed planar chain has {{ links }} links in all, and {{ pins }} simple pins.
parts:
  choice:
    ask: How many independent loops has it?
    type: choice
    options: range(lowest, lowest + 4)
    answer: loops
solution: |
  It takes {{ links - 1 }} pins to join {{ links }} links with no loop, and each further pin closes one:
  ${{ pins }} - {{ links }} + 1 = {{ loops }}$.

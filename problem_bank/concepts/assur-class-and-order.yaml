title: Class and order of an Assur group
difficulty: hard
minutes: 1.5
given:
  group: {one_of: groups}
let:
  groups:
    '2,2': Two binary links are pinned to each other, and each has one outer pin.
    '3,3': A ternary link is pinned to three binary links, and each of those has one outer pin.
    '4,2': Two ternary and two binary links alternate in a loop of four inner pins. Each ternary link has one outer pin.
  reasons:
    '2,2': A group of two links is of class II.
    '3,3': Its most complex inner contour is the link with three inner pairs, so it is of class III.
    '4,2': Its inner pairs form a loop of four, so it is of class IV.
text: "{{ groups[group] }} Together they form an Assur group."
parts:
  choice:
    ask: What are its class and its order, in Artobolevsky's system?
    type: choice
    options:
      '2,2': Class II, order 2
      '2,3': Class II, order 3
      '3,2': Class III, order 2
      '3,3': Class III, order 3
      '4,2': Class IV, order 2
      '4,4': Class IV, order 4
    show: 4
    answer: group
solution: '{{ reasons[group] }} Its order is its number of outer pairs, {{ group[2] }}.'

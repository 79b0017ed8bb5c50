title: The class of a mechanism from its groups
difficulty: easy
minutes: 1
room: 0
given:
  first_class: {from: 2, to: 4}
  second_class: {from: 2, to: 4}
  third_class: {from: 2, to: 3}
evenly: {value: highest, among: [2, 3, 4]}
let:
  highest: max(first_class, second_class, third_class)
  numerals: {'2': II, '3': III, '4': IV}
text: |
  A mechanism is built from its frame and driver, which are of class I, and three Assur groups. In their order of
  attachment, the groups are of classes {{ numerals[first_class] }}, {{ numerals[second_class] }} and {{ numerals[third_class] }}.
parts:
  choice:
    ask: What is the class of the mechanism?
    type: choice
    options: {'1': Class I, '2': Class II, '3': Class III, '4': Class IV}
    shuffle: false
    answer: highest
solution: A mechanism has the class of its highest group, wherever that is attached. Here that is **{{ numerals[highest] }}**.

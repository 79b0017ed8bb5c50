title: Picking out a pair of a given class
difficulty: medium
minutes: 1.5
given:
  kind: {one_of: pairs}
let:
  pairs:
    sphere-on-plane: {class: I, is: A sphere on a flat plate}
    sphere-in-tube: {class: II, is: A sphere in a close-fitting tube}
    cylinder-on-plane: {class: II, is: A cylinder lying on a plate}
    spherical: {class: III, is: A ball in a plain socket}
    planar: {class: III, is: A flat block on a flat plate}
    cylindrical: {class: IV, is: A shaft with no collars in a bore}
    revolute: {class: V, is: A collared shaft in a bearing}
    prismatic: {class: V, is: A square bar in a square guide}
  wanted: pairs[kind].class
  others: without(pairs, where(pairs, 'class', wanted))
text: A pair's class is the number of constraints that it imposes in space. Ignore friction.
parts:
  choice:
    ask: Which of these pairs is of class {{ wanted }}?
    type: choice
    options: column(only(pairs, [kind] + others), 'is')
    show: 4
    answer: kind
solution: |
  {{ pairs[kind].is }} has {{ plural(pair(kind).freedoms, 'freedom') }}, and so
  {{ plural(pair(kind).pair_class, 'constraint') }}: class {{ wanted }}.

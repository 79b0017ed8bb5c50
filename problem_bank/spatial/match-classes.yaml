title: Matching pairs to their classes
difficulty: medium
minutes: 4
given:
  shown: {some_of: pairs, count: 5}
require:
  - len(unique(values(classes))) >= 4
let:
  pairs:
    sphere-on-plane: {name: Ball on a flat plate, class: I}
    sphere-in-tube: {name: Ball in a close-fitting straight tube, class: II}
    cylinder-on-plane: {name: Round bar lying along a flat plate, class: II}
    spherical: {name: Ball and socket, class: III}
    planar: {name: Flat face on a flat plate, class: III}
    slotted-spherical: {name: Pinned ball in a slotted socket, class: IV}
    cylindrical: {name: Plain shaft in a long bore, class: IV}
    revolute: {name: Collared shaft in a bore, class: V}
    prismatic: {name: Square bar in a square guide, class: V}
    screw: {name: Screw in a nut, class: V}
  classes: column(only(pairs, shown), 'class')
text: A pair's class is the number of constraints that it puts on relative motion in space. All surfaces here are smooth.
room: 0
parts:
  matches:
    ask: Match each pair to its class. An option may be used more than once, or not at all.
    type: matching
    points: 2.5
    items: column(only(pairs, shown), 'name')
    options: {I: Class I, II: Class II, III: Class III, IV: Class IV, V: Class V}
    shuffle: false
    answer: classes
solution: |
  The class is 6 less the number of freedoms.

  {% for key in shown %}
  - {{ pairs[key].name }}: {{ plural(pair(key).freedoms, 'freedom') }}, so class {{ pairs[key].class }}.
  {% endfor %}
examples:
  - given: {shown: [sphere-on-plane, sphere-in-tube, planar, cylindrical, prismatic]}
    expect: {matches: {sphere-on-plane: I, sphere-in-tube: II, planar: III, cylindrical: IV, prismatic: V}}

title: Naming a pair by its motion
difficulty: easy
minutes: 1
given:
  kind: {one_of: pairs}
let:
  pairs:
    revolute: {name: Revolute, allows: one rotation}
    prismatic: {name: Prismatic, allows: one translation}
    screw: {name: Screw, allows: a rotation and a translation along its axis that are tied to each other}
    cylindrical: {name: Cylindrical, allows: a rotation and an independent translation along its axis}
    spherical: {name: Spherical, allows: three independent rotations}
    planar: {name: Planar, allows: two translations and one rotation that are all independent}
text: A lower pair allows {{ pairs[kind].allows }}, and no other relative motion.
parts:
  choice:
    ask: Which pair is it?
    type: choice
    options: column(pairs, 'name')
    show: 4
    answer: kind
solution: |
  {% for p in values(pairs) %}
  - {{ p.name }}: {{ p.allows }}.
  {% endfor %}

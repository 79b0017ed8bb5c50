title: The rotations and translations that a pair allows
difficulty: medium
minutes: 1
given:
  kind: {one_of: motions}
let:
  motions:
    sphere-on-plane: 3 rotations and 2 translations
    sphere-in-tube: 3 rotations and 1 translation
    cylinder-on-plane: 2 rotations and 2 translations
    spherical: 3 rotations and no translation
    planar: 1 rotation and 2 translations
    slotted-spherical: 2 rotations and no translation
    cylindrical: 1 rotation and 1 translation
text: The two bodies shown stay in contact just as they are drawn, and there is no friction.
figure: pair_drawing(kind)
parts:
  choice:
    ask: Which list gives all the independent relative motions that remain?
    type: choice
    options: motions
    show: 4
    answer: kind
solution: |
  Of a free body's three rotations and three translations, the contact takes away
  {{ pair(kind).pair_class }}. What remains is **{{ motions[kind] }}**.

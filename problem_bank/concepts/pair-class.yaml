title: The class of a pair, from its picture
difficulty: medium
minutes: 1
given:
  kind: {one_of: [sphere-on-plane, sphere-in-tube, cylinder-on-plane, spherical, planar, slotted-spherical, cylindrical, revolute, prismatic]}
let:
  p: pair(kind)
  numerals: [I, II, III, IV, V]
text: |
  A pair's class is the number of constraints that it imposes in space. The two bodies shown stay in contact just
  as they are drawn, and there is no friction.
figure: pair_drawing(kind)
parts:
  choice:
    ask: What is the class of this pair?
    type: choice
    options: {'1': Class I, '2': Class II, '3': Class III, '4': Class IV, '5': Class V}
    shuffle: false
    answer: p.pair_class
    mistakes:
      - {answer: p.freedoms, when: p.freedoms != 3, say: That is the number of freedoms. The class counts the constraints.}
solution: |
  It allows {{ plural(p.rotations, 'rotation') if p.rotations else 'no rotation' }} and
  {{ plural(p.translations, 'translation') if p.translations else 'no translation' }}, so its number of constraints is
  $6 - {{ p.freedoms }} = {{ p.pair_class }}$: **class {{ numerals[p.pair_class - 1] }}**.

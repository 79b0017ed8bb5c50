title: Freedoms and class of a pair, from its picture
difficulty: easy
minutes: 2
given:
  kind: {one_of: pictures}
let:
  pictures:
    sphere-on-plane: A ball rests on a flat plate.
    sphere-in-tube: A ball fits closely in a straight round tube.
    cylinder-on-plane: A round bar lies along a flat plate.
    spherical: A ball fits closely in a socket.
    planar: A block lies with one face on a flat plate.
    slotted-spherical: A ball fits closely in a socket, and a round pin on the ball runs in a slot in the socket.
    cylindrical: A plain round shaft fits closely in a bore.
    revolute: A round shaft fits closely in a bore, with a collar against each side.
    prismatic: A square bar fits closely in a square hole.
  joint: pair(kind)
  classes: {1: I, 2: II, 3: III, 4: IV, 5: V}
text: '{{ pictures[kind] }} The two bodies are smooth, and keep that contact as they move in space.'
figure: joint
room: 0
parts:
  rotations:
    ask: Number of independent rotations of one body relative to the other
    type: integer
    answer: joint.rotations
  translations:
    ask: Number of independent translations
    type: integer
    answer: joint.translations
  pair_class:
    ask: Class of the pair, which is its number of constraints
    type: choice
    options: {I: Class I, II: Class II, III: Class III, IV: Class IV, V: Class V}
    shuffle: false
    answer: classes[joint.pair_class]
    follow: classes[6 - rotations - translations]
    follow_if: abs(rotations - joint.rotations) + abs(translations - joint.translations) <= 1 and 1 <= rotations + translations <= 5
    mistakes:
      - answer: classes[joint.freedoms]
        when: joint.freedoms != 3
        say: That is the number of freedoms. The class is the number of constraints.
solution: |
  The pair allows {{ plural(joint.rotations, 'rotation') if joint.rotations else 'no rotation' }} and
  {{ plural(joint.translations, 'translation') if joint.translations else 'no translation' }}. Of a free
  body's six freedoms it takes away $6 - {{ joint.freedoms }} = {{ joint.pair_class }}$, so it is of
  **class {{ classes[joint.pair_class] }}**.
examples:
  - {given: {kind: sphere-on-plane}, expect: {rotations: 3, translations: 2, pair_class: I}}
  - {given: {kind: cylinder-on-plane}, expect: {rotations: 2, translations: 2, pair_class: II}}
  - {given: {kind: slotted-spherical}, expect: {rotations: 2, translations: 0, pair_class: IV}}

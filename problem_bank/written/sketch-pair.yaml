title: Sketch a pair of a given class
difficulty: medium
minutes: 4
given:
  kind: {one_of: names}
let:
  names:
    sphere-on-plane: a ball on a flat plate
    cylinder-on-plane: a round bar lying along a flat plate
    spherical: a ball and socket
    cylindrical: a plain shaft in a bore
    revolute: a collared shaft in a bore
  joint: pair(kind)
  roman: "['I', 'II', 'III', 'IV', 'V'][joint.pair_class - 1]"
text: A pair's class is the number of constraints that it puts on relative motion in space.
solution_figure: joint
parts:
  sketch:
    ask: Sketch and name a pair of **class {{ roman }}**, and mark every motion that it allows.
    type: written
    points: 3
    lines: 8
    answer: >-
      Any pair with {{ plural(joint.freedoms, 'freedom') }} will do. One is {{ names[kind] }}, which allows
      {{ plural(joint.rotations, 'rotation') }} and {{ plural(joint.translations, 'translation') if joint.translations else 'no translation' }}.
    scheme:
      - '1 mark: the pair that is named has {{ plural(joint.freedoms, "freedom") }}.'
      - '1 mark: the sketch shows both elements and their contact.'
      - '1 mark: all its motions are marked, and no others.'
solution: The figure shows {{ names[kind] }}, with its motions.

title: Sorting the pairs of a mechanism
difficulty: easy
minutes: 4
given:
  m: {random: {links: [6, 8], mobility: [1, 2], allow: [ternary, slider, slot, cam, gear], complications: [2, 3]}}
let:
  kinds:
    prismatic: a sliding pair, which has surface contact and one freedom
    cam: a cam contact, a higher pair that both rolls and slides
    gear: a pair of gear teeth, a higher pair that both rolls and slides
    pin-slot: a pin in a slot, a higher pair that both turns and slides
  higher_joints: joint_names(m.joints, 'cam', 'gear', 'pin-slot')
text: Sort the pairs of this planar mechanism. {{ conventions(m) }}
figure: m
room: 0
parts:
  sliding:
    ask: Number of sliding (prismatic) pairs
    type: integer
    answer: m.prismatic_pairs
    mistakes:
      - answer: m.prismatic_pairs + m.gear_pairs
        when: m.gear_pairs and m.slot_pairs != m.gear_pairs
        say: Gear teeth are no sliding pair. They touch along a line, and roll as well as slide.
      - answer: m.prismatic_pairs + m.slot_pairs
        when: m.slot_pairs and m.slot_pairs != m.gear_pairs
        say: A pin in a slot is no sliding pair, since it can turn as well.
  higher:
    ask: Letters of the higher pairs
    type: set
    answer: higher_joints
  constraints:
    ask: Number of freedoms, in the plane, that all the pairs together take away
    type: integer
    answer: 2 * m.lower_pairs + m.higher_pairs
    # A wrong count of sliding pairs changes the number of pairs, unless one was only sorted wrongly.
    follow: 2 * (len(m.joints) + (sliding - m.prismatic_pairs if len(higher) == m.higher_pairs else 0)) - len(higher)
    follow_if: abs(len(higher) - m.higher_pairs) <= 1 and 0 <= sliding <= m.prismatic_pairs + 2
    mistakes:
      - answer: 2 * len(m.joints)
        when: m.higher_pairs
        say: You took a higher pair as two constraints. It removes only one freedom.
solution: |
  {% for j in m.joints if j.kind != 'revolute' %}
  - {{ j.name }} is {{ kinds[j.kind] }}.
  {% endfor %}

  The other {{ m.revolute_pairs }} joints are revolute pairs. In the plane a lower pair takes away two freedoms and a
  higher pair one: $2 \times {{ m.lower_pairs }} + {{ m.higher_pairs }} = {{ 2 * m.lower_pairs + m.higher_pairs }}$.

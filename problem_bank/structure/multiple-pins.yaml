title: Pins that join more than two links
difficulty: easy
minutes: 3
given:
  m: {random: {mode: pins, links: [7, 10], require: [multiple-pin]}}
text: All the joints of this linkage are pins. {{ conventions(m) }}
figure: m
room: 10
parts:
  multiple:
    ask: Letters of the pins that join three or more links, counting the frame as a link
    type: set
    answer: joint_names(m.multiple_pins)
  pairs:
    ask: Number of revolute pairs in the whole linkage
    type: integer
    points: 2
    answer: m.lower_pairs
    follow: m.lower_pairs - len(m.multiple_pins) + len(multiple)
    follow_if: multiple and abs(len(multiple) - len(m.multiple_pins)) <= 1
    mistakes:
      - answer: len(m.pins)
        say: You counted each multiple pin once. A pin through $k$ links is $k - 1$ pairs.
solution: |
  A pin through $k$ links counts as $k - 1$ pairs.

  {% for pin in m.multiple_pins %}
  - {{ pin.name }} joins links {{ listed(pin.links) }}, so it counts as {{ pin.pairs }}.
  {% endfor %}

  The other {{ len(m.binary_joints) }} pins count as one each, which makes **{{ m.lower_pairs }}** pairs in all.

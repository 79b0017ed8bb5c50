title: Watt's or Stephenson's six-bar
difficulty: easy
minutes: 3
given:
  m: {random: {mode: pins, links: 6, mobility: 1, allow: [ternary]}}
evenly:
  value: kind
  among: [Watt, Stephenson]
let:
  ternaries: m.ternary_links
  kind: "'Watt' if ternaries[1] in m.neighbours[ternaries[0]] else 'Stephenson'"
  joined: values(m.neighbours)
  counts: {Watt: 2, Stephenson: 3}
text: Link {{ m.frame }} is the frame of this pin-jointed six-bar. {{ conventions(m) }}
figure: mechanism_figure(m, numbers=true)
room: 0
parts:
  ternary:
    ask: Which links are ternary? Give their link numbers, and consider the frame too.
    type: set
    answer: ternaries
    mistakes:
      - {answer: m.plates, when: m.frame in ternaries, say: 'The frame carries three pivots, so it is ternary too.'}
  chain:
    ask: Which chain is it made from?
    type: choice
    options: {Watt: Watt's chain, Stephenson: Stephenson's chain}
    answer: kind
    follow: "'Watt' if ternary[1] in joined[ternary[0] - m.frame] else 'Stephenson'"
    follow_if: len(ternary) == 2 and not without(ternary, m.links) and len(without(ternary, ternaries)) <= 1
  inversions:
    ask: Number of structurally different inversions of that chain
    type: integer
    answer: counts[kind]
    follow: counts[chain]
    follow_if: chain in counts
    mistakes:
      - {answer: 6, say: Links that are placed alike in the chain give the same inversion.}
      - {answer: 5, say: That is the number for both six-link chains together.}
solution: |
  Links {{ listed(ternaries) }} each carry three pins.
  {% if kind == 'Watt' %}
  They are pinned to each other, so this is **Watt's** chain. Its two ternary links are placed alike, and so are its four
  binary links, so it has **2** inversions.
  {% else %}
  They are not pinned to each other, so this is **Stephenson's** chain. It has **3** inversions: fix a ternary link, a binary
  link that joins both ternaries, or one of the two binary links that are pinned to each other.
  {% endif %}

title: Klein's test, from a figure
difficulty: medium
minutes: 5
given:
  m: {random: {mode: pins, links: [7, 10], require: [multiple-pin]}}
let:
  test: klein_of(m)
  n: m.moving_link_count + notation.frame
  all_links: notation.links if notation.counts_frame else '(' ~ notation.links ~ ' + 1)'
text: Apply Klein's test to the chain of this pin-jointed linkage. {{ conventions(m) }}
figure: m
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - {answer: n - 1, when: notation.counts_frame, say: 'You seem to have left out the frame, which is one of the links.'}
      - {answer: n + 1, when: not notation.counts_frame, say: You seem to have counted the frame.}
      - {answer: n + 2, when: m.plates, say: You seem to have counted a plate as three links. A rigid plate is one link.}
  joints:
    ask: Equivalent number $j$ of binary joints
    type: integer
    answer: test.joints
    mistakes:
      - answer: len(m.pins)
        say: You counted each multiple joint once. A joint of $k$ links counts as $k - 1$.
  verdict:
    ask: By this test, what is the chain?
    type: choice
    options: {locked: Locked, constrained: Constrained, unconstrained: Unconstrained}
    answer: test.verdict
    follow: >-
      'locked' if 2 * joints > 3 * (links + 1 - notation.frame) - 4 else
      'constrained' if 2 * joints == 3 * (links + 1 - notation.frame) - 4 else 'unconstrained'
    follow_if: abs(links - n) <= 2 and abs(joints - test.joints) <= max(2, m.extra_pairs)
solution: |
  There are ${{ notation.links }} = {{ n }}$ {{ notation.counted }}.
  {% for pin in m.multiple_pins %}
  Pin {{ pin.name }} joins {{ len(pin.links) }} links, so it counts as {{ pin.pairs }} binary joints.
  {% endfor %}
  With the {{ len(m.binary_joints) }} plain pins, $j = {{ test.joints }}$. There is no higher pair.
  $$j = {{ test.joints }} {{ test.relation }} \frac{3 {{ all_links }} }{2} - 2 = {{ test.right }}$$

  A greater left side means a locked chain, an equal one a constrained chain, and a smaller one an unconstrained chain.
  This one is **{{ test.verdict }}**.

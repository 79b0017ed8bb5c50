title: A car's window lifter
difficulty: medium
minutes: 6
given:
  change: {one_of: changes}
  variant: {from: 0, to: 99}
let:
  changes:
    as-drawn: {links: 0, lower: 0, higher: 0, what: '', effect: ''}
    no-pinion: {links: -1, lower: -1, higher: -1, what: with the pinion removed altogether, effect: 'takes away a link, a revolute pair and the higher pair'}
    stripped: {links: 0, lower: 0, higher: -1, what: 'with the pinion''s teeth stripped, so that it turns without touching the sector', effect: takes away the higher pair}
    no-stay: {links: -1, lower: -2, higher: 0, what: with the link AB and both its pins taken off, effect: takes away a link and two revolute pairs}
    block-seized: {links: -1, lower: -1, higher: 0, what: with the block rusted fast to the rail, effect: makes two links one and takes away the sliding pair}
    pin-seized: {links: -1, lower: -1, higher: 0, what: with the two arms rusted fast together at C, effect: makes two links one and takes away a revolute pair}
    pin-lost: {links: 0, lower: -1, higher: 0, what: with the pin C taken out, effect: takes away a revolute pair}
    slot: {links: -1, lower: -2, higher: 1, what: 'without the block, the pin E turning and sliding in a slot in the rail instead', effect: puts one higher pair in place of a link and two lower pairs}
  step: changes[change]
  m: named_mechanism('window-lifter', variant, frame=notation.frame)
  counted: kutzbach(m.link_count + step.links, m.lower_pairs + step.lower, m.higher_pairs + step.higher)
  n: counted.moving_links + notation.frame
text: |
  In this window lifter the door is the frame, and does not guide the glass. A pinion at H meshes with a toothed sector,
  which is one piece with the arm GE. The block at E slides along the rail. Find the lifter's mobility from ${{ notation.formula }}$
  {%- if step.what %}, not as drawn but **{{ step.what }}**{% endif %}.
figure: m
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - answer: n - 1
        say: You are one short. {{ 'The frame is a link, and so is' if notation.counts_frame else 'Count' }} every part that moves on its own, however small.
  lower_pairs:
    ask: Number ${{ notation.lower }}$ of pairs with one freedom
    type: integer
    answer: counted.lower_pairs
    mistakes:
      - answer: counted.lower_pairs - 1
        when: change not in ['block-seized', 'slot']
        say: You seem to have missed the block's sliding pair, which counts as well as its pin.
  higher_pairs:
    ask: Number ${{ notation.higher }}$ of pairs with two freedoms
    type: integer
    answer: counted.higher_pairs
  mobility:
    ask: Mobility ${{ notation.mobility }}$ by the formula
    type: integer
    points: 2
    answer: counted.mobility
    follow: 3 * (links - notation.frame) - 2 * lower_pairs - higher_pairs
    follow_if: abs(links - n) <= 1 and abs(lower_pairs - counted.lower_pairs) <= 2 and 0 <= higher_pairs <= 2
    mistakes:
      - answer: counted.mobility + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
      - answer: counted.mobility - counted.higher_pairs
        when: counted.higher_pairs
        say: You seem to have taken a higher pair as two constraints. It removes only one freedom.
solution: |
  As drawn, the moving links are the short link AB, the two arms, the pinion, the block and the rail. That makes
  {{ m.moving_link_count + notation.frame }} {{ notation.counted }}. There are {{ m.revolute_pairs }} revolute pairs, the
  block's sliding pair, and one higher pair at the teeth.

  {% if step.what %}The change {{ step.effect }}. {% endif -%}
  So ${{ notation.links }} = {{ n }}$, ${{ notation.lower }} = {{ counted.lower_pairs }}$ and
  ${{ notation.higher }} = {{ counted.higher_pairs }}$:
  $${{ notation.formula }} = 3 \times {{ counted.moving_links }} - 2 \times {{ counted.lower_pairs }} - {{ counted.higher_pairs }} = {{ counted.mobility }}$$
examples:
  - {given: {change: as-drawn}, expect: {links: 7, lower_pairs: 8, higher_pairs: 1, mobility: 1}}
  - {given: {change: pin-lost}, expect: {links: 7, lower_pairs: 7, higher_pairs: 1, mobility: 3}}

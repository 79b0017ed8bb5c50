title: Idle and useful freedoms
difficulty: medium
minutes: 5
given:
  case: {one_of: cases}
  variant: {from: 0, to: 999}
let:
  cases:
    roller-follower: The roller can spin on its pin without moving the follower.
    roller-rocker: The roller can spin on its pin without moving the lever.
    cam-and-rod: There is no roller, and neither link can move at will without the other.
    cam-and-lever: There is no roller, and neither link can move at will without the other.
    rod-in-blocks: The rod can slide through the blocks without moving either, and nothing else can move.
    rod-on-crank: The rod can slide through the blocks without moving either. The crank can also turn.
    rod-on-two-cranks: The rod can slide through the blocks without moving either. Each crank can also turn on its own.
  m: named_mechanism(case, variant, frame=notation.frame)
  found: analyse(m)
  n: m.moving_link_count + notation.frame
text: |
  In this planar mechanism,
  {% if m.cam_pairs %}the surfaces at B stay in contact, and can both roll and slip. A part turns on its own only where a pin (open circle) is drawn.
  {%- else %}the straight rod is free to slide through both blocks, which can swivel on their pins.{% endif %}
  A freedom is *idle* if it is a motion of one link that moves no other. Use ${{ notation.formula }}$.
figure: figure_of(m)
solution_figure: figure_of(named_mechanism(case, variant, numbers=true, frame=notation.frame))
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - {answer: n - 1, when: notation.counts_frame, say: 'You are one short. The frame is a link, and so is any roller or block.'}
  lower_pairs:
    ask: Number ${{ notation.lower }}$ of pairs with one freedom
    type: integer
    answer: m.lower_pairs
    mistakes:
      - {answer: m.revolute_pairs, when: m.prismatic_pairs, say: You seem to have missed the sliding pairs.}
  formula:
    ask: Mobility by the formula, with any idle freedom left in
    type: integer
    answer: m.kutzbach
    follow: 3 * (links - notation.frame) - 2 * lower_pairs - m.higher_pairs
    follow_if: abs(links - n) + abs(lower_pairs - m.lower_pairs) <= 1 or (links == n and lower_pairs == m.revolute_pairs)
    mistakes:
      - answer: m.kutzbach + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
  useful:
    ask: Number of freedoms that are not idle
    type: integer
    points: 2
    answer: found.useful_mobility
    follow: formula - found.idle_freedoms
    follow_if: formula == m.kutzbach or (found.idle_freedoms and 1 <= formula <= m.kutzbach + 4)
    mistakes:
      - {answer: m.kutzbach, when: found.idle_freedoms, say: 'One of these freedoms is idle. {{ cases[case] }}'}
solution: |
  The figure numbers the links. There are {{ m.revolute_pairs }} revolute pairs and {{ plural(m.prismatic_pairs, 'sliding pair') if m.prismatic_pairs else 'no sliding pair' }}
  {{- ', with a higher pair at B' if m.higher_pairs }}.
  $${{ notation.formula }} = 3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs }} - {{ m.higher_pairs }} = {{ m.kutzbach }}$$

  {{ cases[case] }} So {{ 'one' if found.idle_freedoms else 'no' }} freedom is idle, and the useful mobility is
  **{{ found.useful_mobility }}**.
examples:
  - {given: {case: roller-follower}, expect: {links: 4, lower_pairs: 3, formula: 2, useful: 1}}
  - {given: {case: rod-in-blocks}, expect: {links: 4, lower_pairs: 4, formula: 1, useful: 0}}

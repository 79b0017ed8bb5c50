title: Special dimensions and redundant constraints
difficulty: hard
minutes: 6
given:
  case: {one_of: cases}
  variant: {from: 0, to: 999}
let:
  cases:
    parallel-cranks: The bar only translates on two of the cranks, so each of its points moves on a circle of the cranks' length. The third crank enforces what happens anyway.
    four-parallel-cranks: The bar only translates on two of the cranks, so each of its points moves on a circle of the cranks' length. The other two enforce what happens anyway.
    skew-crank: On the parallel cranks, G would move on a circle about another centre than E. The third crank therefore locks the bar.
    four-cranks-one-skew: The third parallel crank adds nothing. On the parallel cranks, J would move on a circle about another centre than H, so the last crank locks the bar.
    trammel-with-crank: The midpoint of a trammel's bar moves on a circle about the crossing of the guides. The crank enforces what happens anyway.
    trammel-off-centre: B is not the bar's midpoint, so the trammel would move it on an ellipse. The crank allows only a circle, and locks it.
  m: named_mechanism(case, variant, frame=notation.frame)
  found: analyse(m)
  n: m.moving_link_count + notation.frame
text: |
  Compare the formula ${{ notation.formula }}$ with what this planar linkage can really do. Its links are rigid
  {{- ', and the blocks stay on their guides' if m.sliders }}. Read the note under the figure.
figure: m
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}, with none left out as redundant
    type: integer
    answer: n
    mistakes:
      - {answer: n - 1, when: notation.counts_frame, say: 'You seem to have left out the frame, which is one of the links.'}
      - {answer: n - 2, when: m.sliders, say: You seem to have left out the sliders. Each block is a link.}
  lower_pairs:
    ask: Number ${{ notation.lower }}$ of pairs with one freedom
    type: integer
    answer: m.lower_pairs
    mistakes:
      - {answer: m.revolute_pairs, when: m.sliders, say: You seem to have missed the blocks' sliding pairs.}
  formula:
    ask: Mobility by the formula
    type: integer
    answer: m.kutzbach
    follow: 3 * (links - notation.frame) - 2 * lower_pairs
    follow_if: abs(links - n) <= 2 and abs(lower_pairs - m.lower_pairs) <= 2 and [links, lower_pairs] != [3 + notation.frame, 4]
    mistakes:
      - answer: m.kutzbach + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
  real:
    ask: 'True mobility: the number of independent motions that it really has'
    type: integer
    points: 2
    answer: found.mobility
    mistakes:
      - answer: m.kutzbach
        when: m.kutzbach != found.mobility
        say: That is the formula's value. {{ 'It knows nothing of special dimensions.' if found.mobility else 'A number of motions cannot be negative.' }}
  redundant:
    ask: Number of redundant constraints, counted in the plane
    type: integer
    answer: found.redundant_constraints
    follow: real - formula
    follow_if: 0 <= real <= 2 and (formula < real or [formula, real] == [m.kutzbach, found.mobility]) and abs(formula - m.kutzbach) <= 3
solution: |
  The figure numbers the links.
  $${{ notation.formula }} = 3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs }} - 0 = {{ m.kutzbach }}$$

  {{ cases[case] }} The true mobility is **{{ found.mobility }}**.

  The formula falls short by one for each redundant constraint, so their number is
  ${{ found.mobility }} - {{ '(' ~ m.kutzbach ~ ')' if m.kutzbach < 0 else m.kutzbach }} = {{ found.redundant_constraints }}$.
examples:
  - {given: {case: parallel-cranks}, expect: {links: 5, lower_pairs: 6, formula: 0, real: 1, redundant: 1}}
  - {given: {case: trammel-with-crank}, expect: {links: 5, lower_pairs: 6, formula: 0, real: 1, redundant: 1}}
  - {given: {case: skew-crank}, expect: {formula: 0, real: 0, redundant: 0}}

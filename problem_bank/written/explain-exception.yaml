title: Explain why the mobility formula misleads
difficulty: hard
minutes: 6
given:
  case: {one_of: cases}
  variant: {from: 0, to: 999}
let:
  cases:
    parallel-cranks: Three cranks are pinned to one rigid bar.
    wedges: A wedge lies between the ground and a guided block. All faces stay in contact.
    trammel-with-crank: A crank is pinned to a rigid bar. The blocks at the ends of the bar stay on their guides.
    rolling-discs: Two discs turn on fixed centres. Count rolling without slip as a pair with one freedom.
    roller-follower: A cam lifts a follower through a roller. The surfaces at B stay in contact, and can both roll and slip.
    rod-in-blocks: A straight rod passes freely through two swivelling blocks.
  m: named_mechanism(case, variant, frame=notation.frame)
  found: analyse(m)
text: |
  {{ cases[case] }}

  The formula ${{ notation.formula }}$ is for ${{ notation.links }}$ {{ notation.counted }}, with ${{ notation.lower }}$ lower
  pairs and ${{ notation.higher }}$ higher pairs.
figure: m
parts:
  explanation:
    ask: Apply the formula to this planar assembly. Say how many useful freedoms it really has, and explain the difference.
    type: written
    points: 4
    lines: 6
    answer: >-
      The formula gives ${{ notation.mobility }} = 3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs }} -
      {{ m.higher_pairs }} = {{ m.kutzbach }}$, but the useful mobility is {{ found.useful_mobility }}. {{ m.reason }}
    scheme:
      - '1 mark: the formula gives {{ m.kutzbach }}.'
      - '1 mark: the useful mobility is {{ found.useful_mobility }}.'
      - '2 marks: the cause. {{ m.reason }}'
solution: The figure numbers the links that the formula counts.

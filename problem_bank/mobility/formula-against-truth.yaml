title: Where the mobility formula misleads
difficulty: hard
minutes: 6
given:
  case: {one_of: cases}
  variant: {from: 0, to: 999}
let:
  cases:
    parallel-cranks: {cause: path, about: Three cranks are pinned to one rigid bar.}
    four-parallel-cranks: {cause: path, about: Four cranks are pinned to one rigid bar.}
    skew-crank: {cause: none, about: Three cranks are pinned to one rigid bar.}
    trammel-with-crank: {cause: path, about: 'A crank is pinned to a rigid bar, whose blocks stay on their guides.'}
    trammel-off-centre: {cause: none, about: 'A crank is pinned to a rigid bar, whose blocks stay on their guides.'}
    wedges: {cause: turning, about: A wedge lies between the ground and a guided block. All faces stay in contact.}
    rolling-discs: {cause: contact, about: Two discs turn on fixed pivots. Count rolling without slip as a pair with one freedom.}
    three-rolling-discs: {cause: contact, about: Three discs turn on fixed pivots. Count rolling without slip as a pair with one freedom.}
    roller-follower: {cause: spin, about: 'A cam drives a follower through a roller. The surfaces at B stay in contact, and can both roll and slip.'}
    roller-rocker: {cause: spin, about: 'A cam drives a lever through a roller. The surfaces at B stay in contact, and can both roll and slip.'}
    rod-in-blocks: {cause: slide, about: A straight rod passes freely through two swivelling blocks.}
    rod-on-two-cranks: {cause: slide, about: A straight rod passes freely through two swivelling blocks.}
  m: named_mechanism(case, variant, frame=notation.frame)
  found: analyse(m)
text: |
  {{ cases[case].about }} Compare the formula ${{ notation.formula }}$, where ${{ notation.links }}$ is the number of
  {{ notation.counted }}, with what this planar assembly can really do.
figure: m
room: 15
parts:
  formula:
    ask: Mobility by the formula, with nothing dropped as redundant or idle
    type: integer
    points: 2
    answer: m.kutzbach
    mistakes:
      - answer: m.kutzbach + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
      - {answer: m.kutzbach - 3, when: notation.counts_frame, say: You seem to have left out the frame.}
      - answer: m.kutzbach + m.rolling_pairs
        when: m.rolling_pairs
        say: Rolling without slip leaves one freedom, so it counts with the lower pairs.
      - answer: m.kutzbach - m.higher_pairs
        when: m.higher_pairs
        say: You seem to have taken a higher pair as two constraints. It removes only one freedom.
  real:
    ask: 'True mobility: the number of independent motions that it really has, of whatever kind'
    type: integer
    answer: found.mobility
    mistakes:
      - answer: m.kutzbach
        when: m.kutzbach != found.mobility
        say: That is the formula's value. Here some constraint only repeats what the others do.
      - {answer: found.useful_mobility, when: found.idle_freedoms, say: You seem to have left out an idle motion. It counts here.}
  useful:
    ask: 'Useful mobility: the same, leaving out any motion of one link that moves no other'
    type: integer
    answer: found.useful_mobility
    follow: real - found.idle_freedoms
    # With nothing idle, the same wrong number written twice shows no second step.
    follow_if: real == found.mobility or (found.idle_freedoms and 2 <= real <= found.mobility + 3)
    mistakes:
      - {answer: found.mobility, when: found.idle_freedoms, say: 'That includes an idle freedom: one link can move without moving any other.'}
  cause:
    ask: What, if anything, makes the formula differ from the useful mobility?
    type: choice
    options:
      path: A link guides a point along a path it would take anyway
      turning: Its pairs allow only sliding, so no link can turn
      contact: Fixed pivots already keep surfaces in contact
      spin: One link can spin without moving any other
      slide: One link can slide without moving any other
      none: 'Nothing: the formula gives the useful mobility'
    answer: cases[case].cause
solution: |
  The figure numbers the links. There are {{ m.moving_link_count }} moving links, {{ m.lower_pairs }} pairs with one
  freedom and {{ m.higher_pairs or 'none' }} with two.
  $${{ notation.formula }} = 3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs }} - {{ m.higher_pairs }} = {{ m.kutzbach }}$$

  {{ m.reason or 'The crank ' ~ ('AB' if m.sliders else 'EG') ~ ' allows its pin only a circle, which is not the path that the other links give it. The linkage is locked, just as the formula says.' }}
  The true mobility is **{{ found.mobility }}**, and the useful mobility is **{{ found.useful_mobility }}**.
examples:
  - {given: {case: parallel-cranks}, expect: {formula: 0, real: 1, useful: 1, cause: path}}
  - {given: {case: wedges}, expect: {formula: 0, real: 1, useful: 1, cause: turning}}
  - {given: {case: trammel-with-crank}, expect: {formula: 0, real: 1, useful: 1, cause: path}}
  - {given: {case: rolling-discs}, expect: {formula: 0, real: 1, useful: 1, cause: contact}}
  - {given: {case: roller-follower}, expect: {formula: 2, real: 2, useful: 1, cause: spin}}
  - {given: {case: rod-in-blocks}, expect: {formula: 1, real: 1, useful: 0, cause: slide}}

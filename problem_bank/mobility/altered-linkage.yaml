title: Mobility before and after a change
difficulty: medium
minutes: 6
given:
  m: {random: {mode: pins, links: [6, 9], mobility: [0, 3]}}
  change: {one_of: changes}
  pin: {one_of: joint_names(m.binary_joints)}
let:
  changes:
    bar: {links: 1, lower: 2, higher: 0, what: 'one more bar is added, and pinned at two new points to two different links'}
    dyad: {links: 2, lower: 3, higher: 0, what: 'two bars, pinned to each other, are added, with their free ends pinned at new points to two different links'}
    seized: {links: -1, lower: -1, higher: 0, what: 'the pin PIN seizes, so that its two links become one'}
    slot: {links: 0, lower: -1, higher: 1, what: 'one of the holes at PIN is cut into a slot, in which the pin can turn and slide'}
    lost: {links: 0, lower: -1, higher: 0, what: the pin PIN is taken out}
  step: changes[change]
  before: kutzbach(m.link_count, m.lower_pairs)
  after: kutzbach(m.link_count + step.links, m.lower_pairs + step.lower, step.higher)
text: All the joints of this planar linkage are pins. {{ conventions(m) }} Use ${{ notation.formula }}$, where ${{ notation.links }}$ is the number of {{ notation.counted }}.
figure: m
room: 20
parts:
  mobility:
    ask: Mobility by the formula, as drawn
    type: integer
    points: 2
    answer: before.mobility
    mistakes:
      - answer: before.mobility + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
      - {answer: before.mobility - 3, when: notation.counts_frame, say: You seem to have left out the frame.}
      - answer: before.mobility + 2 * m.extra_pairs
        when: m.extra_pairs
        say: You seem to have counted a multiple pin once. A pin through $k$ links is $k - 1$ pairs.
  altered:
    ask: Mobility by the formula if {{ replace(step.what, 'PIN', pin) }}
    type: integer
    points: 2
    answer: after.mobility
    follow: mobility + (after.mobility - before.mobility)
    follow_if: mobility - before.mobility in [0, 3, -3, 2, -2, 2 * m.extra_pairs]
solution: |
  As drawn there are {{ before.moving_links }} moving links and {{ before.lower_pairs }} revolute pairs
  {%- if m.multiple_pins %}, a pin through $k$ links counting as $k - 1${% endif %}:
  $${{ notation.mobility }} = 3 \times {{ before.moving_links }} - 2 \times {{ before.lower_pairs }} = {{ before.mobility }}$$

  If {{ replace(step.what, 'PIN', pin) }}, there are {{ after.moving_links }} moving links
  {{- ',' if after.higher_pairs else ' and' }} {{ after.lower_pairs }} revolute pairs{{ ' and one higher pair' if after.higher_pairs }}:
  $${{ notation.mobility }} = 3 \times {{ after.moving_links }} - 2 \times {{ after.lower_pairs }}{{ ' - 1' if after.higher_pairs }} = {{ after.mobility }}$$

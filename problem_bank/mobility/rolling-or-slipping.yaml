title: A roller that grips, and one that slips
difficulty: medium
minutes: 6
given:
  m: {random: {links: [6, 8], mobility: [0, 2], require: [roller], allow: [ternary, multiple-pin, slider], complications: [1, 2]}}
let:
  contact: joint_names(m.joints, 'rolling')
text: |
  Find the mobility of this planar assembly from ${{ notation.formula }}$, where ${{ notation.links }}$ is the number of
  {{ notation.counted }}. {{ conventions(m) }}
figure: m
room: 15
parts:
  lower_pairs:
    ask: Number ${{ notation.lower }}$ of pairs with one freedom
    type: integer
    answer: m.lower_pairs
    mistakes:
      - answer: m.lower_pairs - 1
        say: You are one short. Rolling without slip counts here, and so does every sliding pair; a pin through $k$ links counts as $k - 1$.
  gripping:
    ask: Mobility by the formula
    type: integer
    answer: m.kutzbach
    follow: 3 * m.moving_link_count - 2 * lower_pairs
    follow_if: abs(lower_pairs - m.lower_pairs) <= 2
    mistakes:
      - {answer: m.kutzbach + 1, say: 'You seem to have let the roller slip. Without slip, its contact leaves one freedom.'}
      - answer: m.kutzbach + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
  slipping:
    ask: Mobility by the formula if the contact at {{ listed(contact) }} is oiled, so that it can slip too
    type: integer
    answer: m.kutzbach + m.rolling_pairs
    follow: gripping + m.rolling_pairs
    follow_if: abs(gripping - m.kutzbach) <= 4
solution: |
  There are {{ m.moving_link_count }} moving links. The pairs with one freedom are {{ m.revolute_pairs }} revolute
  {%- if m.prismatic_pairs %}, {{ m.prismatic_pairs }} sliding{% endif %} and {{ m.rolling_pairs }} rolling without slip, so
  ${{ notation.lower }} = {{ m.lower_pairs }}$ and
  $${{ notation.mobility }} = 3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs }} = {{ m.kutzbach }}$$

  A contact that can both roll and slip has two freedoms, so it moves from ${{ notation.lower }}$ to ${{ notation.higher }}$:
  $${{ notation.mobility }} = 3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs - m.rolling_pairs }} - {{ m.rolling_pairs }} = {{ m.kutzbach + m.rolling_pairs }}$$

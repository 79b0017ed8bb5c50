title: Mobility and manoeuvrability of a manipulator
difficulty: medium
minutes: 5
given:
  size: {from: 4, to: 6}
  letters: {some_of: [R, R, R, R, R, P, P, C, C, S, S, U, H], count: size}
require:
  - "'SS' not in join(letters)"
  - 6 <= arm.mobility <= 10
  - arm.gripper_freedoms == 6
let:
  arm: manipulator_drawing(join(letters), notation.frame)
  n: arm.moving_links + notation.frame
text: |
  This manipulator moves in space, and its axes are in no special position. Its gripper is fixed to the last link.
  {{ 'The pinned ball has a pin that runs in a slot in its socket.' if 'U' in letters }}
figure: arm
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - {answer: n - 1, when: notation.counts_frame, say: 'You seem to have left out the frame, which is one of the links.'}
      - {answer: n + 1, when: not notation.counts_frame, say: You seem to have counted the frame.}
  constraints:
    ask: Number of freedoms that all the pairs together take away
    type: integer
    answer: arm.constraints
    mistakes:
      - answer: arm.mobility
        say: Those are the freedoms that the pairs leave. Each takes away six less its freedoms.
      - answer: arm.constraints - 1
        when: "'H' in letters"
        say: A screw turns and advances together, so it has one freedom and takes away five.
  mobility:
    ask: Mobility ${{ notation.mobility }}$
    type: integer
    answer: arm.mobility
    follow: 6 * (links - notation.frame) - constraints
    follow_if: abs(links - n) <= 1 and abs(constraints - arm.constraints) <= 5
    mistakes:
      - answer: arm.mobility + 6
        say: You seem to have given the frame six freedoms too. Only the moving links have them.
  manoeuvrability:
    ask: 'Manoeuvrability: the mobility that is left when the gripper is held still'
    type: integer
    answer: arm.manoeuvrability
    follow: mobility - arm.gripper_freedoms
    follow_if: arm.gripper_freedoms <= mobility <= arm.mobility + 6
    mistakes:
      - answer: arm.mobility - 3
        when: arm.gripper_freedoms == 6
        say: Holding a body still in space takes away six freedoms, not three.
solution: |
  There are {{ arm.moving_links }} moving links. The figure gives each pair's class, which is the number of freedoms that it
  takes away. Writing $p_k$ for the number of class $k$, $p_5 = {{ arm.p5 }}$, $p_4 = {{ arm.p4 }}$ and $p_3 = {{ arm.p3 }}$.
  $$5p_5 + 4p_4 + 3p_3 = {{ 5 * arm.p5 }} + {{ 4 * arm.p4 }} + {{ 3 * arm.p3 }} = {{ arm.constraints }}$$
  $${{ notation.mobility }} = 6{{ notation.moving }} - {{ arm.constraints }} = {{ arm.freedoms }} - {{ arm.constraints }} = {{ arm.mobility }}$$

  {% if arm.gripper_freedoms == 6 %}
  Holding the gripper takes away six more,
  {% else %}
  These pairs give the gripper only {{ arm.gripper_freedoms }} of its six freedoms. Holding it takes away just that many,
  {% endif %}
  which leaves ${{ arm.mobility }} - {{ arm.gripper_freedoms }} = {{ arm.manoeuvrability }}$.
examples:
  - {given: {size: 5, letters: [R, R, S, R, R]}, expect: {links: 6, constraints: 23, mobility: 7, manoeuvrability: 1}}
  - {given: {size: 4, letters: [P, P, C, C]}, expect: {links: 5, constraints: 18, mobility: 6, manoeuvrability: 1}}

title: Mobility of a spatial loop, with idle freedoms
difficulty: medium
minutes: 5
given:
  size: {from: 4, to: 5}
  letters: {some_of: [R, R, R, P, C, C, S, S, U, H], count: size}
require:
  # Two balls with links between them would let those links spin together, which some books also call idle.
  - count(letters, 'S') < 2 or 'SS' in join(letters)
  - 1 <= chain.useful_mobility <= 3
evenly:
  value: chain.idle
  among: [0, 1]
let:
  chain: loop_drawing(join(letters), notation.frame)
text: |
  This closed loop moves in space, and its axes are in no special position.
  {% if 'U' in letters %}
  The pinned ball has a pin that runs in a slot in its socket.
  {% endif %}
  A freedom is *idle* if it is a motion of one link that moves no other.
figure: chain
room: 15
parts:
  constraints:
    ask: Number of freedoms that all the pairs together take away
    type: integer
    answer: chain.constraints
    mistakes:
      - answer: chain.mobility + 6
        when: chain.mobility + 6 != chain.constraints
        say: Those are the freedoms that the pairs leave. Each takes away six less its freedoms.
  mobility:
    ask: Mobility ${{ notation.mobility }}$, with any idle freedom left in
    type: integer
    answer: chain.mobility
    follow: chain.freedoms - constraints
    follow_if: abs(constraints - chain.constraints) <= 3
    mistakes:
      - answer: chain.mobility + 6
        say: You seem to have given the frame six freedoms too, or taken its two ends for two links.
  useful:
    ask: Number of freedoms that are not idle
    type: integer
    answer: chain.useful_mobility
    follow: mobility - chain.idle
    follow_if: 1 <= mobility and abs(mobility - chain.mobility) <= 3 and (chain.idle or mobility == chain.mobility)
    mistakes:
      - {answer: chain.mobility, when: chain.idle, say: The link between the two balls can spin idly about their line.}
solution: |
  Both ends belong to the frame, so there are {{ chain.moving_links }} moving links. The figure gives each pair's class. Writing $p_k$
  for the number of class $k$, $p_5 = {{ chain.p5 }}$, $p_4 = {{ chain.p4 }}$ and $p_3 = {{ chain.p3 }}$.
  $$5p_5 + 4p_4 + 3p_3 = {{ 5 * chain.p5 }} + {{ 4 * chain.p4 }} + {{ 3 * chain.p3 }} = {{ chain.constraints }}$$
  $${{ notation.mobility }} = 6 \times {{ chain.moving_links }} - {{ chain.constraints }} = {{ chain.mobility }}$$

  {% if chain.idle %}
  The link between the two ball joints can spin about their line without moving anything else. That freedom is idle, which
  leaves **{{ chain.useful_mobility }}**.
  {% else %}
  No link lies between two plain ball joints, so none can move alone. The useful mobility is also **{{ chain.mobility }}**.
  {% endif %}
examples:
  - {given: {size: 4, letters: [R, S, S, R]}, expect: {constraints: 16, mobility: 2, useful: 1}}
  - {given: {size: 4, letters: [R, C, C, C]}, expect: {constraints: 17, mobility: 1, useful: 1}}

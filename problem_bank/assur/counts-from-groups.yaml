title: Links and pairs of a mechanism built from Assur groups
difficulty: easy
minutes: 3
given:
  drivers: {from: 1, to: 3}
  dyads: {from: 1, to: 5}
  third: {from: 0, to: 2}
  fourth: {from: 0, to: 2}
require:
  - drivers <= 1 + dyads + 2 * third + fourth  # or the groups have too few outer pairs to join up all the cranks
let:
  in_groups: 2 * dyads + 4 * (third + fourth)
  n: in_groups + drivers + notation.frame
  pair_count: drivers + 3 * in_groups // 2
  is_four_bar: n == 3 + notation.frame  # otherwise a four-bar's numbers are a guess, and are not followed
  words: [none, one, two, three, four, five]
  added: >-
    [words[dyads] ~ (' groups' if dyads > 1 else ' group') ~ ' of class II']
    + ([words[third] ~ (' groups' if third > 1 else ' group') ~ ' of class III'] if third else [])
    + ([words[fourth] ~ (' groups' if fourth > 1 else ' group') ~ ' of class IV'] if fourth else [])
text: |
  A planar mechanism starts from a frame and {{ words[drivers] }} driving {{ 'cranks' if drivers > 1 else 'crank' }} pivoted
  on it. It is completed by Assur groups: {{ listed(added) }}.
  {{ 'Each group above class II has four links.' if third or fourth }} All the pairs are lower pairs.
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - {answer: n - 1, when: notation.counts_frame, say: You are one short. The frame and each crank are links too.}
      - {answer: n + 1, when: not notation.counts_frame, say: You are one over. The frame is not counted here.}
  pairs:
    ask: Number ${{ notation.lower }}$ of lower pairs
    type: integer
    answer: pair_count
    follow: drivers + 3 * (links - notation.frame - drivers) // 2
    follow_if: abs(links - n) in [0, 2, 4] and (is_four_bar or links > 3 + notation.frame) and links > drivers + notation.frame
    mistakes:
      - {answer: 3 * in_groups // 2, say: You left out the pair between each crank and the frame.}
  mobility:
    ask: Mobility ${{ notation.mobility }}$
    type: integer
    answer: drivers
    follow: 3 * (links - notation.frame) - 2 * pairs
    follow_if: abs(links - n) <= 2 and abs(pairs - pair_count) <= 3 and (is_four_bar or [links, pairs] != [3 + notation.frame, 4])
solution: |
  A group has no mobility, so it has three pairs for every two links. The groups bring {{ in_groups }} links and
  {{ 3 * in_groups // 2 }} pairs. Each crank adds one link and one pair, so ${{ notation.links }} = {{ n }}$ and
  ${{ notation.lower }} = {{ pair_count }}$.
  $${{ notation.mobility }} = 3 \times {{ in_groups + drivers }} - 2 \times {{ pair_count }} = {{ drivers }}$$
  which is the number of drivers, as it must be.
examples:
  - {given: {drivers: 1, dyads: 2, third: 0, fourth: 0}, expect: {links: 6, pairs: 7, mobility: 1}}

title: Links and pairs of a mechanism built from Assur groups
difficulty: easy
minutes: 3
given:
  drivers: {from: 1, to: 3}
  dyads: {from: 1, to: 5}
  third: {from: 0, to: 2}
  fourth: {from: 0, to: 2}
let:
  in_groups: 2 * dyads + 4 * (third + fourth)
  n: in_groups + drivers + notation.frame
  added: >-
    [plural(dyads, 'group') ~ ' of class II']
    + ([plural(third, 'four-link group') ~ ' of class III'] if third else [])
    + ([plural(fourth, 'four-link group') ~ ' of class IV'] if fourth else [])
text: |
  A planar mechanism starts from a frame and {{ plural(drivers, 'driving crank') }} pivoted on it. It is completed by
  these Assur groups: {{ listed(added) }}. It has lower pairs only.
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - {answer: n - 1, when: notation.counts_frame, say: You are one short. The frame and each crank are links too.}
  pairs:
    ask: Number ${{ notation.lower }}$ of lower pairs
    type: integer
    answer: drivers + 3 * in_groups // 2
    mistakes:
      - {answer: 3 * in_groups // 2, say: You left out the pair between each crank and the frame.}
  mobility:
    ask: Mobility ${{ notation.mobility }}$
    type: integer
    answer: drivers
    follow: 3 * (links - notation.frame) - 2 * pairs
    follow_if: abs(links - n) <= 2 and abs(pairs - drivers - 3 * in_groups // 2) <= 3 and [links, pairs] != [3 + notation.frame, 4] or links == n and n == 3 + notation.frame
solution: |
  A group has no mobility, so it has three pairs for every two links. The groups bring {{ in_groups }} links and
  {{ 3 * in_groups // 2 }} pairs. Each crank adds one link and one pair, so ${{ notation.links }} = {{ n }}$ and
  ${{ notation.lower }} = {{ drivers + 3 * in_groups // 2 }}$.
  $${{ notation.mobility }} = 3 \times {{ in_groups + drivers }} - 2 \times {{ drivers + 3 * in_groups // 2 }} = {{ drivers }}$$
  which is the number of drivers, as it must be.
examples:
  - {given: {drivers: 1, dyads: 2, third: 0, fourth: 0}, expect: {links: 6, pairs: 7, mobility: 1}}

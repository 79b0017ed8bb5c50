title: Kinds among the inversions of a Grashof chain
difficulty: medium
minutes: 1
given:
  kind: {one_of: kinds}
let:
  kinds:
    double-crank: {count: 1, is: both links that are pivoted on the frame turn fully, why: the shortest link is fixed}
    crank-rocker: {count: 2, is: exactly one of the links that are pivoted on the frame turns fully, why: either neighbour of the shortest link is fixed}
    double-rocker: {count: 1, is: neither link that is pivoted on the frame turns fully, why: the link opposite the shortest is fixed}
    any-crank: {count: 3, is: at least one link that is pivoted on the frame turns fully, why: the shortest link or either of its neighbours is fixed}
  k: kinds[kind]
text: |
  In a four-bar chain the shortest and longest links together are shorter than the other two together.
  Each of the four links is fixed in turn.
parts:
  choice:
    ask: In how many of these four cases is it true that {{ k.is }}?
    type: choice
    options: range(1, 5)
    answer: k.count
solution: Only the shortest link turns fully relative to the others. So this happens when {{ k.why }}.

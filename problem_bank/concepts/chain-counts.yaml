title: Numbers of distinct chains and inversions
difficulty: medium
minutes: 1
given:
  fact: {one_of: facts}
let:
  facts:
    four: {count: 1, of: chains of four links}
    six: {count: 2, of: chains of six links}
    eight: {count: 16, of: chains of eight links}
    six-inversions: {count: 5, of: 'mechanisms of six links, one of which is the frame,'}
    watt: {count: 2, of: inversions of Watt's six-link chain}
    stephenson: {count: 3, of: inversions of Stephenson's six-link chain}
  f: facts[fact]
text: |
  Consider closed planar chains with simple pins, a mobility of one and no rigid sub-chain. Two count as the same if their
  links are connected alike, whatever their lengths.
parts:
  choice:
    ask: How many distinct {{ f.of }} are there?
    type: choice
    options: [1, 2, 3, 5, 7, 16]
    show: 4
    answer: f.count
solution: |
  There is one chain of four links, two of six and 16 of eight. Of the six-link chains, Watt's has two distinct
  inversions and Stephenson's three, which makes five mechanisms.

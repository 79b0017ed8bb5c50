title: Watt's and Stephenson's chains
difficulty: medium
minutes: 1
given:
  chain: {one_of: [Watt, Stephenson]}
text: Two closed six-link chains have simple pins, a mobility of one and no rigid sub-chain. One is {{ chain }}'s.
parts:
  choice:
    ask: Which description fits {{ chain }}'s chain?
    type: choice
    options:
      Watt: Two ternary links that share a pin with each other
      Stephenson: Two ternary links that share no pin with each other
      quaternary: One quaternary link, and five that are all binary
      three: Three ternary links, which alternate with binary ones
    answer: chain
solution: |
  Both chains have four binary and two ternary links. In Watt's the ternary links are pinned to each other; in
  Stephenson's, binary links lie between them.

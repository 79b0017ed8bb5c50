title: Sketch a six-link chain and count its inversions
difficulty: medium
minutes: 5
given:
  number: {one_of: [0, 1]}
let:
  chain: chains(6, 1).chains[number]
  joined: "'pinned directly to each other' if chain.name == 'Watt' else 'joined only through binary links'"
text: |
  There are two closed planar chains with six links and a mobility of 1, in which each pin joins just two links and no set of
  links forms a rigid structure.
solution_figure: chain_figure(chain, numbers=true)
parts:
  sketch:
    ask: Sketch **{{ chain.name }}'s** chain. Say how it differs from the other, and how many structurally different inversions it has.
    type: written
    points: 4
    lines: 9
    answer: >-
      It has two ternary and four binary links, with seven pins. Unlike those of the other chain, its ternary links are
      {{ joined }}. It has {{ chain.inversions }} different inversions, one for each of these sets of links in the figure:
      {% for links in chain.alike %}({{ links }}){{ ', ' if not loop.last }}{% endfor %}.
    scheme:
      - '2 marks: a sketch with two ternary and four binary links, seven pins, and no rigid triangle of links.'
      - '1 mark: the ternary links are {{ joined }}.'
      - '1 mark: {{ chain.inversions }} inversions.'
solution: The figure shows the chain, with its links numbered.

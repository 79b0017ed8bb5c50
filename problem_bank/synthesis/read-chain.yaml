title: Assortment and mobility of a drawn chain
difficulty: easy
minutes: 4
given:
  family: {one_of: [[6, 1], [7, 2], [7, 2], [8, 1], [8, 1], [8, 1], [8, 3], [8, 3]]}
  number: {from: 1, to: atlas.count}
let:
  atlas: chains(family[0], family[1])
  chain: atlas.chains[number - 1]
  kinds: chain.assortment
  pins: len(chain.pairs)
text: Each bar and each shaded plate of this planar chain is one link, and each circle is a pin. No link is fixed yet.
figure: chain_figure(chain)
solution_figure: chain_figure(chain, numbers=true)
room: 15
parts:
  binary:
    ask: Number of binary links
    type: integer
    answer: kinds.binary
  links:
    ask: Total number of links
    type: integer
    answer: chain.links
    follow: binary + chain.links - kinds.binary
    follow_if: abs(binary - kinds.binary) <= 1
    mistakes:
      - {answer: chain.links + 1, say: 'There is no frame to add: one of the drawn links will become the frame.'}
  pairs:
    ask: Number of pairs
    type: integer
    answer: pins
  mobility:
    ask: Mobility ${{ notation.mobility }}$ once any one link is fixed
    type: integer
    answer: atlas.dof
    follow: 3 * (links - 1) - 2 * pairs
    follow_if: abs(links - chain.links) <= 1 and abs(pairs - pins) <= 2
    mistakes:
      - {answer: atlas.dof + 3, say: You seem to have given the fixed link three freedoms too.}
solution: |
  The chain has {{ kinds.binary }} binary, {{ kinds.ternary or 'no' }} ternary and {{ kinds.quaternary or 'no' }} quaternary
  links: {{ chain.links }} in all. Their {{ 2 * pins }} elements form {{ pins }} pairs. With one link fixed,
  $${{ notation.mobility }} = 3 \times {{ chain.links - 1 }} - 2 \times {{ pins }} = {{ atlas.dof }}$$

  It is one of the {{ atlas.count }} chains with this number of links and this mobility, which give {{ atlas.inversions }}
  different mechanisms between them.
examples:
  - {given: {family: [6, 1], number: 1}, expect: {binary: 4, links: 6, pairs: 7, mobility: 1}}

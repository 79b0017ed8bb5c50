title: Pairs and loops of a chain with simple pins
difficulty: easy
minutes: 4
given:
  dof: {from: 1, to: 5}
  links: {from: dof + 5, to: 20}
require:
  - (links - dof) % 2 == 1
let:
  found: number_synthesis(links, dof)
  N: notation.links if notation.counts_frame else 'N'
text: |
  A closed planar chain is to have ${{ N }} = {{ links }}$ links, counting the one that will be fixed, and a mobility of
  ${{ notation.mobility }} = {{ dof }}$. Each of its joints is a pin that joins just two links.
room: 20
parts:
  pairs:
    ask: Number ${{ notation.lower }}$ of pins
    type: integer
    answer: found.pairs
  loops:
    ask: Number of independent loops
    type: integer
    answer: found.loops
    follow: pairs - links + 1
    follow_if: links <= pairs <= found.pairs + 3
    mistakes:
      - {answer: found.loops - 1, say: 'You are one short: a single loop already has as many pins as links.'}
  binary:
    ask: Least number of binary links that it can have
    type: integer
    answer: found.fewest_binary
    follow: 3 * links - 2 * pairs
    follow_if: links <= pairs < 1.5 * links
solution: |
  From ${{ notation.mobility }} = 3({{ N }} - 1) - 2{{ notation.lower }}$,
  $${{ notation.lower }} = \frac{3 \times {{ links - 1 }} - {{ dof }} }{2} = {{ found.pairs }}$$

  It takes {{ links - 1 }} pins to connect the links, and each further pin closes a loop:
  ${{ found.pairs }} - {{ links - 1 }} = {{ found.loops }}$.

  Each pin takes two elements, so $2{{ N }}_2 + 3{{ N }}_3 + 4{{ N }}_4 + \dots = 2{{ notation.lower }}$, where ${{ N }}_k$
  counts the links with $k$ elements. Subtracting this from three times the number of links gives
  $${{ N }}_2 = {{ notation.mobility }} + 3 + {{ N }}_4 + 2{{ N }}_5 + \dots$$
  which is least, **{{ found.fewest_binary }}**, when all the other links are ternary.
examples:
  - {given: {links: 8, dof: 1}, expect: {pairs: 10, loops: 3, binary: 4}}
  - {given: {links: 7, dof: 2}, expect: {pairs: 8, loops: 2, binary: 5}}

title: Listing the assortments of links for a chain
difficulty: hard
minutes: 8
given:
  dof: {from: 1, to: 4}
  links: {from: 7, to: 16}
require:
  - (links - dof) % 2 == 1 and dof + 5 <= links <= dof + 13
let:
  found: number_synthesis(links, dof)
  spare: links - dof - 3
  N: notation.links if notation.counts_frame else 'N'
text: |
  A closed planar chain is to have ${{ N }} = {{ links }}$ links, counting the one that will be fixed, and a mobility of
  ${{ notation.mobility }} = {{ dof }}$. Each of its joints is a pin that joins just two links. Only binary, ternary and
  quaternary links may be used, and any of these kinds may be absent. Find every assortment of them that has the right numbers of
  links and of pins.
room: 30
parts:
  pairs:
    ask: Number ${{ notation.lower }}$ of pins
    type: integer
    answer: found.pairs
  assortments:
    ask: Number of different assortments
    type: integer
    answer: spare // 2 + 1
    follow: pairs - links + 1
    follow_if: links < pairs <= found.pairs + 2
    mistakes:
      - {answer: spare // 2, say: You are one short. Remember those with no ternary link and with no quaternary link.}
  binary:
    ask: The number of binary links in each assortment, as a list
    type: set
    points: 2
    answer: range(dof + 3, dof + 4 + spare // 2)
    follow: range(3 * links - 2 * pairs, 2 * links - pairs + 1)
    follow_if: links < pairs <= found.pairs + 2
solution: |
  From ${{ notation.mobility }} = 3({{ N }} - 1) - 2{{ notation.lower }}$, there are
  ${{ notation.lower }} = (3 \times {{ links - 1 }} - {{ dof }})/2 = {{ found.pairs }}$ pins. Let ${{ N }}_k$ links have $k$
  elements. Counting links and elements,
  $${{ N }}_2 + {{ N }}_3 + {{ N }}_4 = {{ links }}, \qquad 2{{ N }}_2 + 3{{ N }}_3 + 4{{ N }}_4 = {{ 2 * found.pairs }}$$

  So ${{ N }}_3 + 2{{ N }}_4 = {{ spare }}$, which leaves **{{ spare // 2 + 1 }}** assortments:

  | Quaternary | Ternary | Binary |
  |---|---|---|
  {% for four in range(spare // 2 + 1) %}
  | {{ four }} | {{ spare - 2 * four }} | {{ dof + 3 + four }} |
  {% endfor %}
examples:
  - {given: {links: 8, dof: 1}, expect: {pairs: 10, assortments: 3, binary: [4, 5, 6]}}
  - {given: {links: 7, dof: 2}, expect: {pairs: 8, assortments: 2, binary: [5, 6]}}

title: Completing an assortment of links
difficulty: medium
minutes: 6
given:
  dof: {from: 1, to: 3}
  links: {from: 8, to: 18}
  four: {from: 1, to: 3}
  five: {from: 0, to: 2}
require:
  - (links - dof) % 2 == 1
  - three >= 0 and found.loops + 1 >= (5 if five else 4)
let:
  found: number_synthesis(links, dof)
  two: dof + 3 + four + 2 * five
  three: links - two - four - five
  N: notation.links if notation.counts_frame else 'N'
text: |
  A closed planar chain has ${{ N }} = {{ links }}$ links, counting the one that will be fixed, and a mobility of
  ${{ notation.mobility }} = {{ dof }}$. Each of its joints is a pin that joins just two links. It has
  {{ plural(four, 'quaternary link') }}{% if five %} and {{ plural(five, 'link') }} with five pins{{ ' each' if five > 1 }}{% endif %}, and all
  the rest are binary or ternary.
room: 25
parts:
  pairs:
    ask: Number ${{ notation.lower }}$ of pins
    type: integer
    answer: found.pairs
  binary:
    ask: Number of binary links
    type: integer
    points: 2
    answer: two
    follow: 3 * links - 2 * pairs + four + 2 * five
    follow_if: abs(pairs - found.pairs) <= 2
    mistakes:
      - {answer: dof + 3, say: That is the number if no link has more than three elements.}
  ternary:
    ask: Number of ternary links
    type: integer
    answer: three
    follow: links - binary - four - five
    follow_if: 3 <= binary <= links - four - five
solution: |
  From ${{ notation.mobility }} = 3({{ N }} - 1) - 2{{ notation.lower }}$, there are
  ${{ notation.lower }} = (3 \times {{ links - 1 }} - {{ dof }})/2 = {{ found.pairs }}$ pins.

  Let ${{ N }}_2$ links be binary and ${{ N }}_3$ ternary. Counting the links, and then their elements, two to a pin:
  $${{ N }}_2 + {{ N }}_3 = {{ links }} - {{ four + five }} = {{ two + three }}$$
  $$2{{ N }}_2 + 3{{ N }}_3 = 2 \times {{ found.pairs }} - 4 \times {{ four }}{% if five %} - 5 \times {{ five }}{% endif %} = {{ 2 * two + 3 * three }}$$

  So ${{ N }}_2 = {{ two }}$ and ${{ N }}_3 = {{ three }}$.
examples:
  - {given: {links: 8, dof: 1, four: 1, five: 0}, expect: {pairs: 10, binary: 5, ternary: 2}}
  - {given: {links: 8, dof: 1, four: 2, five: 0}, expect: {binary: 6, ternary: 0}}
  - {given: {links: 7, dof: 2, four: 1, five: 0}, expect: {pairs: 8, binary: 6, ternary: 0}}

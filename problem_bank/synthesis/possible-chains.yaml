title: Which numbers of links are possible, and the largest link
difficulty: medium
minutes: 4
given:
  dof: {from: 1, to: 2}
  sizes: {some_of: 'range(3, 21)', count: 5}
require:
  - 2 <= len(possible) <= 3 and max(possible) >= 7
let:
  possible: sorted(without(sizes, without(sizes, range(dof + 3, 21, 2))))
  largest: number_synthesis(max(possible), dof)
  N: notation.links if notation.counts_frame else 'N'
text: |
  A closed planar chain is to have a mobility of ${{ notation.mobility }} = {{ dof }}$, and no set of its links may form a
  rigid structure. Each of its joints is a pin that joins just two links.
  {% if dof == 2 %}
  It may consist of two chains that share one link.
  {% endif %}

  These numbers ${{ N }}$ of links, counting the one that will be fixed, are proposed: {{ listed(sorted(sizes)) }}.
room: 20
parts:
  allowed:
    ask: Those of the proposed numbers for which such a chain exists
    type: set
    points: 2
    answer: possible
    mistakes:
      - answer: without(sizes, possible)
        say: Those are the impossible ones. Check that the frame is subtracted in the formula.
  elements:
    ask: For the greatest number in your list, the most pins that one link of the chain can carry
    type: integer
    answer: largest.most_elements
    follow: (max(allowed) + dof - 1) // 2
    follow_if: allowed and max(allowed) in sizes
solution: |
  The number of pins, ${{ notation.lower }} = (3{{ N }} - {{ dof + 3 }})/2$, must be whole, so ${{ N }}$ must be
  {{ 'even' if dof == 1 else 'odd' }}. A single loop already needs {{ dof + 3 }} links. That leaves **{{ listed(possible) }}**.

  A link has at most {{ '$' ~ N ~ '/2$' if dof == 1 else '$(' ~ N ~ ' + 1)/2$' }} pins, since each further pin
  takes two more links to close its loop. For {{ largest.links }} links that is **{{ largest.most_elements }}**.
examples:
  - {given: {dof: 1, sizes: [5, 6, 7, 8, 9]}, expect: {allowed: [6, 8], elements: 4}}
  - {given: {dof: 2, sizes: [3, 4, 5, 6, 7]}, expect: {allowed: [5, 7], elements: 4}}

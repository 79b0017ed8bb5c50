title: What each term of the mobility formula counts
difficulty: easy
minutes: 1
given:
  term: {one_of: [links, lower, higher]}
let:
  meanings:
    links: The freedoms of the moving links before they are joined
    lower: The freedoms taken away by the pairs with one freedom
    higher: The freedoms taken away by the pairs with two freedoms
    frame: The freedoms taken away by holding the frame at rest
    left: The freedoms left in the mechanism after it is assembled
text: |
  The mobility of a planar mechanism is ${{ notation.formula }}$, where ${{ notation.links }}$ counts the
  {{ notation.counted }}.
parts:
  choice:
    ask: >-
      What does the term ${{ '3' ~ notation.moving if term == 'links' else '2' ~ notation.lower if term == 'lower' else notation.higher }}$
      count?
    type: choice
    options: meanings
    show: 4
    answer: term
solution: |
  Each moving link has three freedoms in the plane, which makes $3{{ notation.moving }}$. Each of the
  ${{ notation.lower }}$ one-freedom pairs takes away two, and each of the ${{ notation.higher }}$ two-freedom pairs
  takes away one.

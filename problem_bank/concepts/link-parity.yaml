title: The numbers of links that can give a mobility
difficulty: medium
minutes: 1.5
given:
  mobility: {from: 1, to: 4}
text: |
  A planar chain has only simple pins, and no redundant constraint. With one link fixed, its mobility
  is {{ mobility }}.
parts:
  choice:
    ask: What must be true of its number of links, including the frame?
    type: choice
    options:
      even: It is an even number
      odd: It is an odd number
      three: It is a multiple of three
      four: It is a multiple of four
    answer: "'even' if mobility is odd else 'odd'"
solution: |
  The pins take away an even number of freedoms, so three times the number of moving links must be
  {{ 'odd' if mobility is odd else 'even' }}, like the mobility. With the frame, the number of links is then
  **{{ 'even' if mobility is odd else 'odd' }}**: it can be {{ mobility + 3 }}, {{ mobility + 5 }}, {{ mobility + 7 }} and so on.

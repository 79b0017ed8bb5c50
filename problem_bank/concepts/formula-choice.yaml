title: The formula for planar mobility
difficulty: easy
minutes: 1
text: |
  A planar mechanism has ${{ notation.links }}$ {{ notation.counted }}. It has ${{ notation.lower }}$ pairs with
  one freedom and ${{ notation.higher }}$ pairs with two.
parts:
  choice:
    ask: Which expression is Kutzbach's count of its mobility?
    type: choice
    options:
      kutzbach: $3{{ notation.moving }} - 2{{ notation.lower }} - {{ notation.higher }}$
      swapped: $3{{ notation.moving }} - {{ notation.lower }} - 2{{ notation.higher }}$
      both-two: $3{{ notation.moving }} - 2{{ notation.lower }} - 2{{ notation.higher }}$
      frame: $3{{ notation.links if notation.counts_frame else '(' ~ notation.links ~ ' - 1)' }} - 2{{ notation.lower }} - {{ notation.higher }}$
      frame-swapped: $3{{ notation.links if notation.counts_frame else '(' ~ notation.links ~ ' - 1)' }} - {{ notation.lower }} - 2{{ notation.higher }}$
    show: 4
    answer: kutzbach
    mistakes:
      - {answer: both-two, say: A higher pair takes away only one freedom.}
      - {answer: frame, say: 'Each moving link has three freedoms, and the frame has none.'}
solution: |
  Each moving link has three freedoms. A pair that leaves one takes away two, and a pair that leaves two takes
  away one: ${{ notation.formula }}$.

title: The formula for spatial mobility
difficulty: medium
minutes: 1
text: |
  A spatial mechanism has ${{ notation.links }}$ {{ notation.counted }}. It has $p_k$ pairs of class $k$, where a
  pair's class is its number of constraints.
parts:
  choice:
    ask: Which expression is the Somov-Malyshev count of its mobility?
    type: choice
    options:
      somov: $6{{ notation.moving }} - 5p_5 - 4p_4 - 3p_3 - 2p_2 - p_1$
      reversed: $6{{ notation.moving }} - p_5 - 2p_4 - 3p_3 - 4p_2 - 5p_1$
      planar: $3{{ notation.moving }} - 5p_5 - 4p_4 - 3p_3 - 2p_2 - p_1$
      shifted: $6{{ notation.moving }} - 6p_5 - 5p_4 - 4p_3 - 3p_2 - 2p_1$
      planar-reversed: $3{{ notation.moving }} - p_5 - 2p_4 - 3p_3 - 4p_2 - 5p_1$
      planar-shifted: $3{{ notation.moving }} - 6p_5 - 5p_4 - 4p_3 - 3p_2 - 2p_1$
    show: 4
    answer: somov
solution: Each moving link has six freedoms in space, and each pair of class $k$ takes away $k$ of them.

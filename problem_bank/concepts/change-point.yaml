title: What happens at a change point
difficulty: medium
minutes: 1
text: In a four-bar linkage, the shortest and longest links together are exactly as long as the other two together.
parts:
  choice:
    ask: What follows from this?
    type: choice
    options:
      in-line: All four links can fall into one straight line
      locked: The linkage is a structure, and cannot move
      parallel: Opposite links always have equal lengths
      rock: No link can turn fully relative to another
      two: The linkage needs two inputs at all positions
    show: 4
    answer: in-line
solution: |
  With equal sums the chain can be folded flat. From that change point it can go on in either of two ways, so
  inertia or a second linkage must carry it through. The parallelogram is one such chain, but not the only one.

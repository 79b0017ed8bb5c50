title: Fixing another link of a non-Grashof chain
difficulty: medium
minutes: 1
text: |
  In a four-bar chain the shortest and longest links together are longer than the other two together.
  Each link is fixed in turn.
parts:
  choice:
    ask: In how many of the four inversions can a link turn fully?
    type: choice
    options: {none: In none of them, one: In just one of them, two: In just two of them, all: In all four of them}
    answer: none
solution: |
  Grashof's condition fails, so no link turns fully relative to any other. Fixing a different link does not change
  relative motions, so every inversion is a triple rocker.

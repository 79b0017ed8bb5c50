title: Which link to fix for a kind of four-bar
difficulty: medium
minutes: 1
given:
  kind: {one_of: kinds}
let:
  kinds:
    double-crank: {fix: shortest, is: 'a double crank, in which both pivoted links turn fully'}
    crank-rocker: {fix: adjacent, is: 'a crank-rocker, in which just one pivoted link turns fully'}
    double-rocker: {fix: opposite, is: 'a double rocker, in which only the coupler turns fully'}
    triple-rocker: {fix: impossible, is: 'a triple rocker, in which no link turns fully'}
text: |
  In a four-bar chain, the shortest and longest links together are shorter than the other two together.
  It is to become {{ kinds[kind].is }}.
parts:
  choice:
    ask: Which link must be fixed?
    type: choice
    options:
      shortest: The shortest link of the four
      adjacent: A link next to the shortest
      opposite: The link opposite the shortest
      impossible: No choice of link will do it
    answer: kinds[kind].fix
solution: |
  In this chain the shortest link always turns fully relative to the others. Fixing it gives a double crank;
  fixing a neighbour, a crank-rocker; and fixing the opposite link, a double rocker. None gives a triple rocker.

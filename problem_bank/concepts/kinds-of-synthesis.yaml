title: What number synthesis decides
difficulty: easy
minutes: 1
text: A designer begins a new linkage with number synthesis.
parts:
  choice:
    ask: What does this step decide?
    type: choice
    options:
      number: How many links and pairs it has, and how they connect
      lengths: How long each link must be to give the wanted path
      forces: How large the forces in the pins become at full speed
      sections: How thick each link must be to carry its load safely
      speeds: How fast each link moves at every angle of the crank
    show: 4
    answer: number
solution: |
  Number synthesis finds the numbers of links and pairs, and the ways of connecting them, that give a wanted
  mobility. Lengths, speeds and forces come later.

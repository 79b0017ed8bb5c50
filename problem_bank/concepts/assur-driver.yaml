title: What a change of driver can alter
difficulty: hard
minutes: 1
text: |
  A pin-jointed six-link mechanism has one freedom. Its frame stays the same, but another of the links pivoted on
  the frame is made the driver.
parts:
  choice:
    ask: Which of these can change as a result?
    type: choice
    options:
      class: The class of its highest Assur group
      mobility: The mobility that the formula gives
      loops: The number of its independent loops
      pairs: The number of pairs in all its groups
      links: The number of links in all its groups
    show: 4
    answer: class
solution: |
  The groups always hold four links and six pairs between them, but how they divide depends on the driver.
  A Stephenson six-bar is two class II groups from one driver, and a single class III group from another.

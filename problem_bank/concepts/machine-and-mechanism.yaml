title: What makes a mechanism a machine
difficulty: easy
minutes: 1
text: An assembly of links and pairs is described as a machine, and not just as a mechanism.
parts:
  choice:
    ask: What does that say about it?
    type: choice
    options:
      work: It passes on force to do useful work
      links: It has more than four moving links
      higher: It contains at least one higher pair
      free: It has no link fixed to the ground
      inputs: It needs two or more separate inputs
      rotation: It has a link that turns full circles
    show: 4
    answer: work
solution: |
  A mechanism is studied for the motion that it passes on. It is a machine when it also passes on force and
  does useful work. The numbers of links, pairs and inputs have nothing to do with it.

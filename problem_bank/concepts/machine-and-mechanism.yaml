title: What makes a mechanism a machine
difficulty: easy
minutes: 1
text: A mechanism and a machine may have the very same links and pairs.
parts:
  choice:
    ask: What is meant when the assembly is called a machine?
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

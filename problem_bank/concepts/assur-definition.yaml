title: What an Assur group is
difficulty: medium
minutes: 1
text: A chain of links and lower pairs is attached to the frame by all its outer pairs.
parts:
  choice:
    ask: When is that chain an Assur group?
    type: choice
    options:
      group: Its mobility is zero, and it holds no smaller such chain
      one: Its mobility is one, and it holds no smaller such chain
      split: Its mobility is zero, and it splits into two such chains
      over: Its mobility is below zero, and all its links are binary
    answer: group
solution: |
  An Assur group adds no freedom and takes none away, so on the frame its mobility is zero. It is also the smallest
  such unit: a chain that can be split is two or more groups.

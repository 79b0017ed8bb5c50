title: What an Assur group is
difficulty: medium
minutes: 1
text: A planar chain of links and lower pairs is attached to the frame by all its outer pairs.
parts:
  choice:
    ask: What makes that chain a single Assur group?
    type: choice
    options:
      group: Its mobility is zero, and it cannot be split into chains of mobility zero
      one: Its mobility is one, and it cannot be split into chains of mobility one
      split: Its mobility is zero, and it can be split into two chains of mobility zero
      split-one: Its mobility is two, and it can be split into two chains of mobility one
    answer: group
solution: |
  An Assur group adds no freedom and takes none away, so on the frame its mobility is zero. It is also the smallest
  such unit: a chain that can be split is two or more groups.

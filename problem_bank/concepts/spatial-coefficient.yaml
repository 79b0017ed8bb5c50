title: The coefficients of the spatial mobility formula
difficulty: easy
minutes: 1
given:
  kind: {one_of: [revolute, prismatic, screw, cylindrical, spherical, planar]}
text: |
  The mobility of a spatial mechanism is found by starting from six freedoms for each moving link, and
  subtracting a number for each pair.
parts:
  choice:
    ask: What is subtracted for each {{ kind }} pair?
    type: choice
    options: range(1, 6)
    answer: pair(kind).pair_class
solution: |
  A {{ kind }} pair leaves {{ plural(pair(kind).freedoms, 'freedom') }} of the six, so it takes away
  {{ pair(kind).pair_class }}.

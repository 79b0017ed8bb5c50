title: The shafts that an Oldham coupling joins
difficulty: easy
minutes: 1
text: Two shafts are to be joined by an Oldham coupling.
parts:
  choice:
    ask: For which arrangement of their axes is it meant?
    type: choice
    options:
      offset: Parallel, and a small distance apart
      far: Parallel, and many diameters apart
      angle: Meeting at an angle of about 30°
      square: Meeting each other at a right angle
      skew: At right angles, without meeting
    show: 4
    answer: offset
solution: |
  The middle disc slides in a groove in each flange, and so takes up a small sideways offset between parallel
  shafts. It cannot take up an angle, and a large offset would pull it out of the grooves.

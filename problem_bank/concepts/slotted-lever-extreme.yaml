title: The ends of a slotted lever's swing
difficulty: easy
minutes: 1
text: In a crank and slotted lever mechanism, the lever has just reached one end of its swing.
parts:
  choice:
    ask: How does the crank stand?
    type: choice
    options:
      square-lever: At right angles to the slotted lever
      along-lever: In line with the slotted lever
      square-centres: At right angles to the line of centres
      along-centres: In line with the two fixed centres
    answer: square-lever
solution: |
  At the end of its swing the lever is tangent to the crank's circle, and a radius is at right angles to the
  tangent at its end.

title: Inversions of the double-slider chain
difficulty: medium
minutes: 1
given:
  link: {one_of: links}
let:
  links:
    trammel: the slotted plate
    yoke: one of the two sliders
    oldham: the bar that joins the sliders
text: |
  A double-slider chain has a plate with two slots at right angles, a slider in each slot, and a bar pinned to
  both sliders. Now {{ links[link] }} is fixed.
parts:
  choice:
    ask: Which mechanism results?
    type: choice
    options:
      trammel: The elliptic trammel
      yoke: The Scotch yoke
      oldham: The Oldham coupling
      whitworth: The Whitworth drive
    answer: link
solution: |
  Fixing the plate gives the elliptic trammel; fixing a slider, the Scotch yoke; and fixing the bar, the Oldham
  coupling. The Whitworth drive comes from the chain with a single slider.

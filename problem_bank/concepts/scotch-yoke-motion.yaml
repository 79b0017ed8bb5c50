title: The mechanism that gives harmonic motion
difficulty: easy
minutes: 1
text: A crank turns at a steady speed and drives an output to and fro.
parts:
  choice:
    ask: With which mechanism is the output's motion exactly simple harmonic?
    type: choice
    options:
      yoke: A Scotch yoke with a straight slot
      slider-crank: An in-line slider-crank
      offset: A slider-crank with an offset guide
      lever: A crank and slotted lever
      whitworth: A Whitworth quick-return drive
    show: 4
    answer: yoke
solution: |
  The yoke follows one coordinate of the crank's pin, $x = r\cos\theta$, which is simple harmonic. In an in-line
  slider-crank the connecting rod's slant adds further terms, and the others even take unequal times each way.

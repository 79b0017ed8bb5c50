title: What an inversion is
difficulty: easy
minutes: 1
text: A mechanism is changed into one of its kinematic inversions.
parts:
  choice:
    ask: What has been done to it?
    type: choice
    options:
      fixed: A different link has been made the frame
      reversed: Its input has been made to run backwards
      swapped: Its input and output have changed roles
      mirrored: It has been rebuilt as its mirror image
      pairs: Its pins have been replaced with sliders
    show: 4
    answer: fixed
solution: The inversions of a chain are the mechanisms that come from fixing each of its links in turn.

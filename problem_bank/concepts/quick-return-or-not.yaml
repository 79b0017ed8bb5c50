title: Which drives give a quick return
difficulty: medium
minutes: 1
given:
  wanted: {one_of: [unequal, equal]}
  right: {one_of: 'where(drives, "times", wanted)'}
let:
  drives:
    offset: {times: unequal, is: A slider-crank with an offset guide}
    lever: {times: unequal, is: A shaper's crank and slotted lever}
    whitworth: {times: unequal, is: A slotting machine's Whitworth drive}
    in-line: {times: equal, is: A slider-crank with an in-line guide}
    yoke: {times: equal, is: A Scotch yoke with a straight slot}
    eccentric: {times: equal, is: An eccentric under a sliding flat follower}
  others: without(drives, where(drives, 'times', wanted))
text: Each of these drives turns a steady rotation into a motion to and fro.
parts:
  choice:
    ask: In which of them do the two strokes take {{ wanted }} times?
    type: choice
    options: column(only(drives, [right] + others), 'is')
    answer: right
solution: |
  The times are equal when the input turns exactly 180° between the ends of the stroke, as in the in-line
  slider-crank, the Scotch yoke and the eccentric. With an offset guide, a slotted lever or a Whitworth drive, the
  two angles differ.

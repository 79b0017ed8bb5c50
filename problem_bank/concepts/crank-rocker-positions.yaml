title: Special positions of a crank-rocker
difficulty: medium
minutes: 1
given:
  event: {one_of: events}
let:
  events:
    limit: {at: coupler, is: the rocker reach an end of its swing, why: 'The rocker''s pin is then as far from the crank''s pivot, or as near to it, as it can be.'}
    rest: {at: coupler, is: the rocker come to rest for an instant, why: 'The crank''s pin then moves at right angles to the coupler, so it neither pushes nor pulls it.'}
    greatest: {at: frame, is: the angle between coupler and rocker reach its greatest value, why: That angle grows with the distance from the crank's pin to the rocker's pivot.}
    least: {at: frame, is: the angle between coupler and rocker reach its least value, why: That angle shrinks with the distance from the crank's pin to the rocker's pivot.}
  e: events[event]
text: The crank of a crank-rocker of general proportions turns steadily.
parts:
  choice:
    ask: In what kind of position does {{ e.is }}?
    type: choice
    options:
      coupler: With the crank in line with the coupler
      frame: With the crank in line with the frame
      square-frame: With the crank square to the frame
      square-coupler: With the crank square to the coupler
    answer: e.at
solution: It happens with the crank in line with the {{ e.at }}. {{ e.why }}

title: Recognising an idle freedom
difficulty: medium
minutes: 1
given:
  right: {one_of: idle}
let:
  idle:
    roller: A cam follower's round roller spinning on its pin
    rod: A straight rod sliding through two swivelling blocks
    coupler: A rod spinning about the line of its two ball joints
  useful:
    crank: An engine's crank turning in its main bearings
    piston: A pump's piston sliding to and fro along its cylinder
    rocker: A crank-rocker's output link swinging about its pivot
    block: A shaper's block sliding along the slot in its lever
    disc: An Oldham coupling's disc sliding in its two grooves
text: An idle freedom lets one link move while all the other links stay at rest. Ignore friction.
parts:
  choice:
    ask: Which of these motions is an idle freedom?
    type: choice
    options: only(idle, [right]) + useful
    show: 4
    answer: right
solution: |
  {{ idle[right] }} moves no other link. Each of the other motions is tied to the motion of the whole mechanism.

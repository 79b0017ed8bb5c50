title: What inversion keeps and what it changes
difficulty: medium
minutes: 1
given:
  wanted: {one_of: [kept, changed]}
  right: {one_of: 'where(things, "is", wanted)'}
let:
  things:
    relative: {is: kept, what: The relative motion of any two links}
    mobility: {is: kept, what: The mobility of the mechanism}
    pairs: {is: kept, what: The number of pairs of each kind}
    grashof: {is: kept, what: Whether Grashof's condition holds}
    paths: {is: changed, what: The paths of points over the ground}
    cranks: {is: changed, what: How many links turn fully on the frame}
    rest: {is: changed, what: Which of the joints stay at rest}
    absolute: {is: changed, what: The absolute motions of the links}
  others: without(things, where(things, 'is', wanted))
text: The frame of a four-bar mechanism is set free, and a different link is fixed to the ground instead.
parts:
  choice:
    ask: Which of these {{ 'is sure to stay the same' if wanted == 'kept' else 'can change' }}?
    type: choice
    options: column(only(things, [right] + others), 'what')
    show: 4
    answer: right
solution: |
  The chain is the same, so its pairs, mobility, lengths and relative motions are too. What changes is the motion
  as seen from the ground.

title: Kinds of constrained motion
difficulty: easy
minutes: 1
given:
  example: {one_of: examples}
let:
  examples:
    square: {kind: completely, is: a square bar in a close-fitting square hole}
    collars: {kind: completely, is: 'a round shaft in a round hole, with a collar against each end of the hole'}
    plain: {kind: incompletely, is: 'a plain, unloaded round shaft that passes through a round hole'}
    ring: {kind: incompletely, is: a close-fitting round sleeve left free on a level round rail}
    footstep: {kind: successfully, is: an upright shaft that only its own weight keeps down in a footstep bearing}
    turntable: {kind: successfully, is: a turntable that only its own weight keeps from lifting off its spindle}
  e: examples[example]
  reasons:
    completely: The shapes alone allow just one relative motion, whatever forces act.
    incompletely: It can both turn and slide, and neither motion settles the other.
    successfully: The shapes would allow a second motion, lifting, but an outside force prevents it.
text: Consider {{ e.is }}.
parts:
  choice:
    ask: How is the relative motion constrained?
    type: choice
    options:
      completely: Completely, by the shapes alone
      incompletely: Incompletely, with two motions left
      successfully: Successfully, with a force's help
    answer: e.kind
solution: '{{ reasons[e.kind] }} The motion is **{{ e.kind }}** constrained.'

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
    footstep: {kind: successfully, is: an upright shaft held down in a footstep bearing only by its own weight}
    turntable: {kind: successfully, is: a turntable held down on its spindle only by its own weight}
  e: examples[example]
  reasons:
    completely: The shapes alone allow just one relative motion, whatever forces act.
    incompletely: It can both turn and slide, and neither motion settles the other.
    successfully: The shapes would allow a second motion, lifting, but an outside force prevents it.
text: Consider {{ e.is }}.
parts:
  choice:
    ask: Which term describes the relative motion?
    type: choice
    options:
      completely: Completely constrained
      incompletely: Incompletely constrained
      successfully: Successfully constrained
    answer: e.kind
solution: '{{ reasons[e.kind] }} The motion is **{{ e.kind }}** constrained.'

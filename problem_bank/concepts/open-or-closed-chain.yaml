title: Open, closed and hybrid chains
difficulty: easy
minutes: 1
given:
  example: {one_of: examples}
let:
  examples:
    robot: {kind: open, is: 'A robot arm has five links joined one after another, from its base to a free gripper.'}
    lamp: {kind: open, is: 'A lamp has a base, two arms and a shade, each hinged only to its neighbours in that order.'}
    four-bar: {kind: closed, is: Four bars are pinned end to end in a ring.}
    engine: {kind: closed, is: 'An engine has a frame, a crank, a connecting rod and a piston that slides in the frame.'}
    crane: {kind: hybrid, is: 'A four-bar linkage carries, on its coupler, a hinged arm whose far end is free.'}
    loader: {kind: hybrid, is: 'A slider-crank lifts a boom, from which a hook swings freely on a single pin.'}
  e: examples[example]
  reasons:
    open: Its links form no loop, so the chain is **open**.
    closed: Every link lies in a loop, so the chain is **closed**.
    hybrid: It has both a loop and a branch with a free end, so the chain is **hybrid**.
text: '{{ e.is }}'
parts:
  choice:
    ask: What kind of chain is the whole assembly?
    type: choice
    options:
      open: A wholly open chain
      closed: A wholly closed chain
      hybrid: A partly closed (hybrid) chain
    answer: e.kind
solution: '{{ reasons[e.kind] }}'

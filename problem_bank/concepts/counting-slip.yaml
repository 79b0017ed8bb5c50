title: The effect of a mistake in counting
difficulty: medium
minutes: 1.5
given:
  slip: {one_of: slips}
let:
  slips:
    frame: {by: 3, is: gives the frame three freedoms as if it moved, why: That adds three freedoms.}
    pin: {by: 2, is: counts a pin through three links as a single pair, why: 'One pair is missed, and with it two constraints.'}
    slide: {by: 2, is: counts a slider and its pin but misses its sliding pair, why: 'One pair is missed, and with it two constraints.'}
    cam: {by: -1, is: counts one contact that both rolls and slides as a pair with one freedom, why: It is charged two constraints instead of one.}
    spring: {by: -1, is: counts a spring as one rigid link with a pin at each end, why: That adds three freedoms and four constraints.}
    rolling: {by: 1, is: counts one contact that rolls without slipping as a pair with two freedoms, why: It is charged one constraint instead of two.}
    block: {by: -3, is: counts both pairs of a slider but leaves the block itself out of the links, why: Three freedoms are missed.}
  s: slips[slip]
text: In using ${{ notation.formula }}$, a student {{ s.is }}. The rest of the count is right.
parts:
  choice:
    ask: How does the student's value compare with the right one?
    type: choice
    options:
      '3': It is too high by three
      '2': It is too high by two
      '1': It is too high by one
      '-1': It is too low by one
      '-2': It is too low by two
      '-3': It is too low by three
    show: 4
    answer: s.by
solution: '{{ s.why }} So the value is too {{ "high" if s.by > 0 else "low" }} by {{ abs(s.by) }}.'

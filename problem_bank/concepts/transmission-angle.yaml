title: The best transmission angle
difficulty: easy
minutes: 1
given:
  best: {from: 60, to: 120, step: 5, unit: deg}
  others: {some_of: 'range(20, 170, 5)', count: 3}
require: min(abs(others[0] - 90), abs(others[1] - 90), abs(others[2] - 90)) >= abs(best - 90) + 10
let:
  angles: '[best] + others'
text: The transmission angle of a four-bar is the angle between its coupler and its output link.
parts:
  choice:
    ask: At which of these angles does a given force along the coupler turn the output link most strongly?
    type: choice
    options: table(angles, [best ~ '°', others[0] ~ '°', others[1] ~ '°', others[2] ~ '°'])
    answer: best
solution: |
  The torque on the output link goes with the sine of the transmission angle, so the angle nearest to 90° is best:
  **{{ best }}°**.

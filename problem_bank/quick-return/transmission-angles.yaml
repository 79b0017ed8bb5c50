title: Extreme transmission angles of a crank-rocker
difficulty: medium
minutes: 7
given:
  input: {from: 40, to: 120, step: 5, unit: mm}
  frame: {from: 2.2 * input, to: 3.8 * input, step: 10, unit: mm}
  coupler: {from: 2 * input, to: 3.8 * input, step: 10, unit: mm}
  output: {from: 1.7 * input, to: 3.2 * input, step: 10, unit: mm}
require:
  - bar.sum_of_others - bar.shortest_plus_longest >= 0.3 * input
  - rocker.worst_transmission > 25 and rocker.min_transmission < 80 and rocker.max_transmission > 96
  - abs(rocker.min_transmission - 45) > 1
let:
  bar: four_bar(frame, input, coupler, output)
  rocker: crank_rocker(frame, input, coupler, output)
text: |
  A crank-rocker has a frame $O_2O_4$ of {{ frame }} mm, an input crank $O_2A$ of {{ input }} mm, a coupler $AB$ of
  {{ coupler }} mm and an output rocker $O_4B$ of {{ output }} mm. The transmission angle $\mu$ is the angle $ABO_4$ between coupler
  and rocker, from 0° to 180°.
figure: figure_of(bar, angle='θ')
solution_figure: figure_of(rocker, true, show='transmission')
parts:
  least:
    ask: Least value of $\mu$ as the crank's angle $\theta$ goes through a full turn
    type: number
    unit: deg
    points: 2
    answer: rocker.min_transmission
    mistakes:
      - answer: 90 - rocker.min_transmission
        when: abs(rocker.min_transmission - 45) > 1
        say: You used the sine for the cosine.
      - {answer: radians(rocker.min_transmission), credit: 0.5, say: 'That is in radians, not degrees.'}
  greatest:
    ask: Greatest value of $\mu$
    type: number
    unit: deg
    points: 2
    answer: rocker.max_transmission
    mistakes:
      - {answer: 180 - rocker.max_transmission, credit: 0.5, say: That is the angle outside the linkage at $B$.}
      - {answer: radians(rocker.max_transmission), credit: 0.5, say: 'That is in radians, not degrees.'}
  departure:
    ask: Greatest amount by which $\mu$ differs from a right angle
    type: number
    unit: deg
    answer: 90 - rocker.worst_transmission
    follow: max(90 - least, greatest - 90)
    follow_if: 5 < least < greatest < 175
solution: |
  The angle $\mu$ grows with the diagonal $AO_4$, which is shortest and longest when the crank lies along the frame:
  ${{ frame }} - {{ input }} = {{ frame - input }}$ mm and ${{ frame }} + {{ input }} = {{ frame + input }}$ mm. By the cosine rule,
  $$\cos\mu_1 = \frac{ {{ coupler }}^2 + {{ output }}^2 - {{ frame - input }}^2 }{2 \times {{ coupler }} \times {{ output }} }, \qquad \mu_1 = {{ fixed(rocker.min_transmission, 2) }}°$$
  $$\cos\mu_2 = \frac{ {{ coupler }}^2 + {{ output }}^2 - {{ frame + input }}^2 }{2 \times {{ coupler }} \times {{ output }} }, \qquad \mu_2 = {{ fixed(rocker.max_transmission, 2) }}°$$

  These differ from a right angle by ${{ fixed(abs(90 - rocker.min_transmission), 2) }}°$ and
  ${{ fixed(abs(rocker.max_transmission - 90), 2) }}°$. The greater is ${{ fixed(90 - rocker.worst_transmission, 2) }}°$.
examples:
  - given: {frame: 80, input: 20, coupler: 80, output: 60}
    expect: {least: 48.19, greatest: 90, departure: 41.81}

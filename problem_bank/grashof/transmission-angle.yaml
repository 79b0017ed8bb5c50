title: Transmission angle of a four-bar at one position
difficulty: easy
minutes: 5
given:
  input: {from: 40, to: 120, step: 5, unit: mm}
  frame: {from: 2 * input, to: 3.5 * input, step: 10, unit: mm}
  coupler: {from: 0.6 * frame, to: 1.2 * frame, step: 10, unit: mm}
  output: {from: 0.6 * frame, to: 1.1 * frame, step: 10, unit: mm}
  angle: {from: 35, to: 80, step: 5, unit: deg}
require:
  - angle != 45
  - bar.kind == 'crank-rocker' and 38 < mu < 82
let:
  bar: four_bar(frame, input, coupler, output)
  mu: transmission_angle(frame, input, coupler, output, angle)
  across: sqrt(frame**2 + input**2 - 2 * frame * input * cos(angle))
  with_sine: sqrt(frame**2 + input**2 - 2 * frame * input * sin(angle))
text: |
  A four-bar linkage has a frame $O_2O_4$ of {{ frame }} mm, an input link $O_2A$ of {{ input }} mm, a coupler $AB$ of
  {{ coupler }} mm and an output link $O_4B$ of {{ output }} mm. The input stands at $\theta = {{ angle }}°$ to the line
  from $O_2$ to $O_4$.
figure: figure_of(bar, angle=angle)
parts:
  diagonal:
    ask: Distance from $A$ to $O_4$
    type: number
    unit: mm
    answer: across
    mistakes:
      - {answer: with_sine, when: abs(with_sine / across - 1) > 0.025, say: You used the sine for the cosine.}
      - answer: sqrt(frame**2 + input**2 + 2 * frame * input * cos(angle))
        say: The last term of the cosine rule is subtracted, not added.
  transmission:
    ask: Transmission angle $\mu$, the angle $ABO_4$ between coupler and output
    type: number
    unit: deg
    points: 2
    answer: mu
    follow: acos((coupler**2 + output**2 - diagonal**2) / (2 * coupler * output))
    follow_if: abs(frame - input) < diagonal < frame + input
    mistakes:
      - {answer: 180 - mu, credit: 0.5, say: That is the angle outside the linkage at $B$.}
      - {answer: 90 - mu, when: abs(mu - 45) > 1, say: You used the sine for the cosine.}
      - {answer: radians(mu), credit: 0.5, say: 'That is in radians, not degrees.'}
solution: |
  The cosine rule in the triangle $O_2AO_4$ gives the diagonal:
  $$AO_4 = \sqrt{ {{ frame }}^2 + {{ input }}^2 - 2 \times {{ frame }} \times {{ input }} \cos {{ angle }}° } = {{ across }}\ \text{mm}$$

  The same rule in the triangle $ABO_4$ gives the angle at $B$:
  $$\cos\mu = \frac{ {{ coupler }}^2 + {{ output }}^2 - {{ across }}^2 }{2 \times {{ coupler }} \times {{ output }} } = {{ cos(mu) }}$$
  so $\mu = {{ fixed(mu, 2) }}°$.
examples:
  - given: {frame: 80, input: 30, coupler: 70, output: 70, angle: 60}
    expect: {diagonal: 70, transmission: 60}

title: Stroke and top speed of a Scotch yoke
difficulty: easy
minutes: 4
given:
  crank: {from: 25, to: 180, step: 5, unit: mm}
  rpm: {from: 60, to: 600, step: 10, unit: rpm}
let:
  yoke: scotch_yoke(crank, rpm)
text: The crank of a Scotch yoke is {{ crank }} mm long and turns steadily at {{ rpm }} rpm.
figure: yoke
room: 20
parts:
  stroke:
    ask: Stroke of the yoke
    type: number
    unit: mm
    answer: yoke.stroke
    mistakes:
      - {answer: crank, say: That is half the stroke. The yoke travels across the crank's whole circle.}
  omega:
    ask: Angular speed $\omega$ of the crank
    type: number
    unit: rad/s
    answer: yoke.omega
    mistakes:
      - {answer: rpm, say: You used rpm as if it were rad/s.}
      - {answer: rpm / 60, say: That is in turns per second. One turn is $2\pi$ radians.}
  top_speed:
    ask: Greatest speed of the yoke
    type: number
    unit: m/s
    points: 2
    answer: yoke.top_speed / 1000
    follow: crank * omega / 1000
    follow_if: rpm / 100 < omega < 10 * rpm
    mistakes:
      - {answer: crank * rpm / 1000, credit: 0.25, say: You used rpm as if it were rad/s.}
      - {answer: yoke.top_speed / 500, credit: 0.25, say: You used the stroke for the crank's length.}
      - {answer: yoke.stroke * rpm / 30000, say: That is the mean speed.}
solution: |
  The yoke follows the level part of the pin's motion, $x = r(1 - \cos\theta)$, which is simple harmonic. Its stroke is
  $2r = {{ yoke.stroke }}$ mm.
  $$\omega = \frac{2\pi \times {{ rpm }} }{60} = {{ yoke.omega }}\ \text{rad/s}$$

  The speed $r\omega\sin\theta$ is greatest at mid-stroke:
  $$v = r\omega = {{ crank / 1000 }} \times {{ yoke.omega }} = {{ yoke.top_speed / 1000 }}\ \text{m/s}$$
examples:
  - {given: {crank: 50, rpm: 300}, expect: {stroke: 100, omega: 31.42, top_speed: 1.571}}

title: Speeds in an Oldham coupling
difficulty: easy
minutes: 4
given:
  offset: {from: 6, to: 40, unit: mm}
  rpm: {from: 120, to: 1500, step: 20, unit: rpm}
let:
  coupling: oldham(offset, rpm)
text: |
  An Oldham coupling joins two parallel shafts whose axes are {{ offset }} mm apart. The driving shaft turns steadily at
  {{ rpm }} rpm.
figure: coupling
room: 20
parts:
  omega:
    ask: Angular speed of the driven shaft
    type: number
    unit: rad/s
    answer: coupling.omega
    mistakes:
      - {answer: rpm, credit: 0.5, say: 'Both shafts do turn alike, but that is in rpm, not rad/s.'}
      - {answer: rpm / 60, credit: 0.5, say: That is in turns per second. One turn is $2\pi$ radians.}
  sliding_speed:
    ask: Greatest speed at which a tongue slides along its groove
    type: number
    unit: m/s
    points: 2
    answer: coupling.top_sliding_speed / 1000
    follow: omega * offset / 1000
    follow_if: rpm / 100 < omega < 10 * rpm
    mistakes:
      - {answer: rpm * offset / 1000, credit: 0.25, say: You used rpm as if it were rad/s.}
      - answer: coupling.top_sliding_speed / 2000
        credit: 0.25
        say: You used half the offset. The disc's centre runs on a circle of that radius, but at twice the shafts' speed.
solution: |
  A sliding pair allows no turning, so the disc and both shafts turn alike:
  $$\omega = \frac{2\pi \times {{ rpm }} }{60} = {{ coupling.omega }}\ \text{rad/s}$$

  With the offset $e$, the disc's centre lies $e\cos\theta$ along a groove from that groove's shaft. So the tongue slides
  at $e\omega\sin\theta$, and at most at
  $$v = e\omega = {{ offset / 1000 }} \times {{ coupling.omega }} = {{ coupling.top_sliding_speed / 1000 }}\ \text{m/s}$$
examples:
  - {given: {offset: 20, rpm: 600}, expect: {omega: 62.83, sliding_speed: 1.257}}

title: Harmonic motion of a Scotch yoke
difficulty: medium
minutes: 6
given:
  crank: {from: 25, to: 180, step: 5, unit: mm}
  rpm: {from: 60, to: 400, step: 10, unit: rpm}
  angle: {one_of: [25, 30, 35, 40, 50, 55, 60, 65, 70], unit: deg}
let:
  yoke: scotch_yoke(crank, rpm, angle)
  v: abs(yoke.speed) / 1000
  a: abs(yoke.acceleration) / 1000
text: |
  The crank of a Scotch yoke is {{ crank }} mm long and turns steadily at {{ rpm }} rpm. It has turned
  $\theta = {{ angle }}°$ from the dead centre at which the yoke is furthest to the right.
figure: yoke
parts:
  displacement:
    ask: Distance of the yoke from that end of its stroke
    type: number
    unit: mm
    answer: yoke.displacement
    mistakes:
      - {answer: crank * abs(cos(angle)), when: angle != 60, say: That is the distance from mid-stroke.}
      - {answer: crank * (1 - sin(angle)), say: You used the sine for the cosine.}
  speed:
    ask: Speed of the yoke
    type: number
    unit: m/s
    answer: v
    mistakes:
      - {answer: crank * rpm * abs(sin(angle)) / 1000, credit: 0.25, say: You used rpm as if it were rad/s.}
      - {answer: yoke.top_speed * abs(cos(angle)) / 1000, say: You used the cosine for the sine.}
      - {answer: yoke.top_speed / 1000, say: That is the speed of the crank's pin. The yoke has only its level part.}
  acceleration:
    ask: Size of the yoke's acceleration
    type: number
    unit: m/s^2
    answer: a
    # The student's own angular speed is the one that their speed implies.
    follow: (speed / sin(angle))**2 * abs(cos(angle)) * 1000 / crank
    follow_if: v / 10 < speed < 20 * v
    mistakes:
      - {answer: crank * rpm**2 * abs(cos(angle)) / 1000, credit: 0.25, say: You used rpm as if it were rad/s.}
      - {answer: yoke.top_acceleration * abs(sin(angle)) / 1000, say: You used the sine for the cosine.}
solution: |
  The crank turns at $\omega = 2\pi \times {{ rpm }}/60 = {{ yoke.omega }}$ rad/s. The yoke follows the level part of the
  pin's motion:
  $$x = r(1 - \cos\theta) = {{ crank }}(1 - \cos {{ angle }}°) = {{ yoke.displacement }}\ \text{mm}$$

  Differentiating once, and then again, gives
  $$v = r\omega\sin\theta = {{ crank / 1000 }} \times {{ yoke.omega }} \times \sin {{ angle }}° = {{ yoke.speed / 1000 }}\ \text{m/s}$$
  $$a = r\omega^2\cos\theta = {{ crank / 1000 }} \times {{ yoke.omega }}^2 \times \cos {{ angle }}° = {{ yoke.acceleration / 1000 }}\ \text{m/s}^2$$
  {% if sin(angle) < 0 or cos(angle) < 0 %}

  A minus sign means "to the right". The answers are the sizes, ${{ v }}$ m/s and ${{ a }}$ m/s².
  {% endif %}
examples:
  - {given: {crank: 100, rpm: 300, angle: 60}, expect: {displacement: 50, speed: 2.721, acceleration: 49.35}}
  - {given: {crank: 100, rpm: 300, angle: 240}, expect: {displacement: 150, speed: 2.721, acceleration: 49.35}}

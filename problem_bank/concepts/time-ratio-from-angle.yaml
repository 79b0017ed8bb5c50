title: Time ratio from the return angle
difficulty: easy
minutes: 1
given:
  angle: {one_of: [72, 80, 90, 100, 120, 135, 144, 150, 160], unit: deg}
let:
  ratio: (360 - angle) / angle
text: The crank of a quick-return mechanism turns steadily, and sweeps {{ angle }}° during the return stroke.
parts:
  choice:
    ask: What is the cutting time divided by the return time?
    type: choice
    options:
      quotient: '{{ fixed(ratio, 2) }}'
      inverted: '{{ fixed(1 / ratio, 2) }}'
      whole: '{{ fixed(360 / angle, 2) }}'
      half: '{{ fixed((360 - angle / 2) / (angle / 2), 2) }}'
    answer: quotient
    mistakes:
      - {answer: inverted, say: You divided return time by cutting time.}
      - {answer: half, say: You used half the return angle.}
solution: |
  The times are in the ratio of the crank's angles:
  $$Q = \frac{360° - {{ angle }}°}{ {{ angle }}° } = {{ fixed(ratio, 2) }}$$

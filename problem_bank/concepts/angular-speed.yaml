title: Revolutions per minute as radians per second
difficulty: easy
minutes: 1
given:
  speed: {from: 90, to: 900, step: 30, unit: rpm}
text: A crank turns at {{ speed }} rpm. The speed of its pin is to be found in metres per second from $v = r\omega$, with $r$ in metres.
parts:
  choice:
    ask: What value must be used for $\omega$, to three figures?
    type: choice
    options:
      radians: '{{ sig(speed * pi / 30, 3) }}'
      rpm: '{{ sig(speed, 3) }}'
      per-second: '{{ sig(speed / 60, 3) }}'
      half: '{{ sig(speed * pi / 60, 3) }}'
      per-minute: '{{ sig(speed * 2 * pi, 3) }}'
    show: 4
    answer: radians
    mistakes:
      - {answer: rpm, say: You used revolutions per minute as if they were radians per second.}
solution: |
  The formula needs $\omega$ to be in radians per second:
  $$\omega = \frac{2\pi \times {{ speed }}}{60} = {{ sig(speed * pi / 30, 3) }}\ \text{rad/s}$$

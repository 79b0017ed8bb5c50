title: Return angle from the time ratio
difficulty: medium
minutes: 1.5
given:
  ratio: {one_of: [1.25, 1.4, 1.5, 2.6, 3.5, 4]}
let:
  angle: 360 / (1 + ratio)
text: In a quick-return mechanism with a steady crank, the cutting stroke takes {{ ratio }} times as long as the return.
parts:
  choice:
    ask: Through what angle does the crank turn during the return stroke?
    type: choice
    options:
      return: '{{ fixed(angle) }}°'
      cutting: '{{ fixed(360 - angle) }}°'
      half: '{{ fixed(angle / 2) }}°'
      whole: '{{ fixed(360 / ratio) }}°'
    answer: return
    mistakes:
      - {answer: cutting, say: That is the cutting angle.}
      - {answer: half, say: That is half the return angle.}
solution: |
  The two angles make up one turn, so $\alpha + {{ ratio }}\,\alpha = 360°$ and $\alpha = {{ fixed(angle) }}°$.

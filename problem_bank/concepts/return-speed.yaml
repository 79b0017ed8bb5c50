title: Mean speeds of the two strokes
difficulty: easy
minutes: 1
given:
  ratio: {one_of: [1.5, 2, 2.5, 3]}
  cutting: {from: 6, to: 30, step: 6, unit: m/min}
  asked: {one_of: [return, cutting]}
let:
  known: cutting if asked == 'return' else cutting * ratio
  wanted: cutting * ratio if asked == 'return' else cutting
  times: "'twice' if ratio == 2 else ratio ~ ' times'"
text: |
  A shaper's cutting stroke takes {{ times }} as long as its return. The ram's mean speed during the
  {{ 'cutting' if asked == 'return' else 'return' }} stroke is {{ known }} m/min.
parts:
  choice:
    ask: What is its mean speed during the {{ asked }} stroke?
    type: choice
    options:
      times: '{{ round(known * ratio, 1) }} m/min'
      divided: '{{ round(known / ratio, 1) }} m/min'
      same: '{{ known }} m/min'
      cycle: "{{ round(known * (1 + ratio) if asked == 'return' else known / (1 + ratio), 1) }} m/min"
    answer: "'times' if asked == 'return' else 'divided'"
solution: |
  Both strokes cover the same distance, so the return, which takes less time, is {{ times }} as fast as the cut.
  The mean {{ asked }} speed is {{ wanted }} m/min.

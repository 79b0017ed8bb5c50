title: Count and explain
given:
  n: {from: 3, to: 9}
text: A chain has {{ n }} links.
parts:
  moving: {ask: 'How many move?', type: integer, answer: n - 1}
  small: {ask: A millionth of a third of them, type: number, unit: m, answer: n / 3000000}
  why: {ask: 'Why?', type: written, answer: 'One link is the frame: n - 1 {of} * them ~ move.'}

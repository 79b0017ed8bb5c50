title: The length that lets a loop close
difficulty: easy
minutes: 1.5
given:
  a: {from: 20, to: 60, step: 10, unit: mm}
  b: {from: a + 10, to: 100, step: 10, unit: mm}
  c: {from: b + 10, to: 150, step: 10, unit: mm}
text: Three links of a four-bar chain are {{ a }}, {{ b }} and {{ c }} mm long. The fourth is made longer and longer.
parts:
  choice:
    ask: Beyond what length of the fourth link can the loop no longer be closed?
    type: choice
    options:
      all: '{{ a + b + c }} mm'
      grashof: '{{ b + c - a }} mm'
      two: '{{ b + c }} mm'
      twice: '{{ a + b + 2 * c }} mm'
    answer: all
    mistakes:
      - {answer: grashof, say: 'Beyond that length no link turns fully, but the loop still closes.'}
solution: |
  The other three links, stretched into a line, reach ${{ a }} + {{ b }} + {{ c }} = {{ a + b + c }}$ mm. A longer link
  cannot be joined to both their ends.

title: How many pairs give a wanted mobility
difficulty: easy
minutes: 3
given:
  links: {from: 6, to: 18}
  inputs: {from: 1, to: 3}
  higher: {from: 1, to: 4}
  triple: {from: 2, to: 3}
require:
  - (3 * links - 3 - inputs - higher) % 2 == 0
  - lower + higher >= links + triple and lower >= 2 * triple + 3
let:
  lower: (3 * links - 3 - inputs - higher) // 2
text: |
  A planar mechanism is designed for exactly {{ plural(inputs, 'independent input') }}. It has
  {{ links - 1 + notation.frame }} {{ notation.counted }}, and {{ plural(higher, 'higher pair') }} that can both roll and
  slide. All its other joints are pins, and no constraint is redundant.
room: 20
parts:
  pairs:
    ask: Number ${{ notation.lower }}$ of revolute pairs that it needs
    type: integer
    points: 2
    answer: lower
    mistakes:
      - answer: lower - higher // 2
        when: higher % 2 == 0
        say: You seem to have taken a higher pair as two constraints. It removes only one freedom.
  pins:
    ask: Number of pins, if {{ triple }} of them join three links each and the rest two each
    type: integer
    answer: lower - triple
    follow: pairs - triple
    follow_if: abs(pairs - lower) <= 3
    mistakes:
      - {answer: lower - 2 * triple, say: 'A pin through three links counts as two pairs, not three.'}
      - {answer: lower, say: 'A pin through three links counts as two pairs, not one.'}
solution: |
  The mobility is the number of inputs, so ${{ notation.formula }}$ reads
  $${{ inputs }} = 3 \times {{ links - 1 }} - 2{{ notation.lower }} - {{ higher }}, \qquad {{ notation.lower }} = {{ lower }}$$

  A pin through three links is two pairs, so each such pin saves one: ${{ lower }} - {{ triple }} = {{ lower - triple }}$ pins.
examples:
  - {given: {links: 9, inputs: 1, higher: 1, triple: 2}, expect: {pairs: 11, pins: 9}}

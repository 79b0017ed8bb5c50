title: One part of every type / <b>bold</b>
given:
  a: {from: 21, to: 89, step: 2}
  pieces: {one_of: [0, 1, 2, 3]}
let:
  stretches: '[[0, a], [2 * a, 3 * a], [4 * a, 5 * a]][:pieces]'
text: |
  Take $a = {{ a }}$ and $\frac{a^{2}}{\sqrt{2}}$ and {{ pieces }} pieces. These stay text: <script>alert(1)</script>,
  {1:NUMERICAL:=5}, {{ '{' }}#1}, \\(x\\), \$\$y\$\$, @@PLUGINFILE@@/x.png, [blank], ]]> and R&D.

  | Link | Length |
  |---|---|
  | 2 | {{ a }} |
parts:
  length:
    ask: A tenth of $a$
    type: number
    unit: mm
    answer: a / 10
    mistakes:
      - {answer: a / 5, credit: 0.25, say: 'Twice ~ too #much} <i>R&D</i>, see $\frac{a}{10}$ \\'}
  twice: {ask: Twice that, type: number, unit: mm, points: 2, answer: a / 5, follow: 2 * length}
  direction: {ask: The direction, type: number, unit: deg, period: 360, answer: 360 - a}
  count: {ask: Minus the pieces, type: integer, answer: 0 - pieces}
  stretch: {ask: The stretches, type: range, unit: mm, points: 2, answer: stretches}
  above: {ask: All above $a$, type: range, answer: '[[a, None]]'}
  kind:
    ask: Which?
    type: choice
    options: {odd: 'Odd ~ #1} ; part 2: (A) <b>x</b> &', even: '=Even $\frac{a}{2}$', none: '%50%Neither \\'}
    answer: odd
    mistakes:
      - {answer: even, credit: 0.5, say: Halve it and see.}
  facts:
    ask: Which hold?
    type: multi
    options: {one: 'At least one; (B) piece: $0<n$', two: 'Two, or more: $1<n>1$', three: 'Three: $2<n>2$', never: Nine}
    answer: "['one', 'two', 'three'][:pieces]"
  links: {ask: The links, type: set, answer: '[2, 3, 5][:pieces]'}
  dyads: {ask: The groups, type: groups, answer: '[[3, 4], [5, 6]]'}
  pairs:
    ask: Match them
    type: matching
    items: {hinge: 'A hinge, (2)', drawer: A drawer, bolt: 'A bolt => nut'}
    options: {r: 'Revolute $f_1$', p: 'Prismatic, s < 1 & <b>', h: Helical, s: Spherical}
    answer: {hinge: r, drawer: p, bolt: h}
solution: Divide by ten, $\frac{ {{ a }} }{10}$.

title: Klein's test of a chain
difficulty: medium
minutes: 2
given:
  links: {from: 6, to: 12, step: 2}
  ternary: {from: 1, to: 3}
  binary: {from: 1, to: 15}
require: abs(test.left - test.right) <= 1 and binary + ternary >= links - 1
evenly: {value: test.relation, among: ['<', '=', '>']}
let:
  test: klein(links, binary, ternary)
  verdicts: {'>': locked, '=': constrained, '<': unconstrained}
text: |
  A planar chain of {{ links }} links in all has {{ plural(binary, 'binary joint') }} and
  {{ plural(ternary, 'ternary joint') }}. All are pins; a ternary joint is one pin through three links.
parts:
  choice:
    ask: What does Klein's test say of this chain?
    type: choice
    options:
      locked: It is a locked chain
      constrained: It is a constrained chain
      unconstrained: It is an unconstrained chain
    answer: verdicts[test.relation]
solution: |
  A ternary joint counts as two binary ones, which makes ${{ binary }} + 2 \times {{ ternary }} = {{ test.joints }}$.
  A constrained chain needs $\frac{3}{2} \times {{ links }} - 2 = {{ test.right }}$. More would lock it, and fewer
  would leave it unconstrained, so it is **{{ verdicts[test.relation] }}**.

title: Klein's test, from a chain's counts
difficulty: easy
minutes: 4
given:
  links: {from: 8, to: 18}
  ternary: {from: 1, to: 4}
  quaternary: {from: 0, to: 2}
  higher: {from: 0, to: 2}
  binary: {from: 'max(2, 1.5 * links - 4 - 2 * ternary - 3 * quaternary)', to: 1.5 * links - 1 - 2 * ternary - 3 * quaternary}
evenly:
  value: test.verdict
  among: [locked, constrained, unconstrained]
let:
  test: klein(links, binary, ternary, quaternary, higher)
  all_links: notation.links if notation.counts_frame else 'N'
text: |
  A planar chain has ${{ all_links }} = {{ links }}$ links, counting the one that will be fixed. Its pins form
  {{ plural(binary, 'binary joint') }}{{ ',' if quaternary else ' and' }} {{ plural(ternary, 'ternary joint') }}
  {%- if quaternary %} and {{ plural(quaternary, 'quaternary joint') }}{% endif %}.
  Its number of higher pairs is ${{ notation.higher }} = {{ higher }}$. Apply Klein's test.
room: 20
parts:
  joints:
    ask: Equivalent number $j$ of binary joints, not counting higher pairs
    type: integer
    answer: test.joints
    mistakes:
      - answer: binary + ternary + quaternary
        say: You counted each multiple joint once. A joint of $k$ links counts as $k - 1$.
      - answer: binary + 3 * ternary + 4 * quaternary
        say: A ternary joint counts as two binary joints, and a quaternary joint as three.
  needed:
    ask: The value of $j + {{ notation.higher }}/2$ that would make a chain of {{ links }} links constrained
    type: number
    tolerance: {relative: 0.005}
    answer: test.right
  verdict:
    ask: By this test, what is the chain?
    type: choice
    options: {locked: Locked, constrained: Constrained, unconstrained: Unconstrained}
    answer: test.verdict
    follow: "'locked' if joints + higher / 2 > needed else 'constrained' if joints + higher / 2 == needed else 'unconstrained'"
    follow_if: binary + ternary + quaternary <= joints <= test.joints + 6 and abs(needed - test.right) <= 2
solution: |
  A joint of $k$ links counts as $k - 1$ binary joints:
  $j = {{ binary }} + 2 \times {{ ternary }}{% if quaternary %} + 3 \times {{ quaternary }}{% endif %} = {{ test.joints }}$.
  $$j + \frac{ {{ notation.higher }} }{2} = {{ test.left }} {{ test.relation }} \frac{3 {{ all_links }} }{2} - 2 = {{ test.right }}$$

  A greater left side means a locked chain, an equal one a constrained chain, and a smaller one an unconstrained chain.
  This one is **{{ test.verdict }}**.
examples:
  - given: {links: 12, binary: 4, ternary: 4, quaternary: 1, higher: 0}
    expect: {joints: 15, needed: 16, verdict: unconstrained}

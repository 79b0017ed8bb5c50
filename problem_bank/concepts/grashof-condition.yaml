title: Grashof's condition
difficulty: easy
minutes: 1
text: |
  A four-bar chain has a shortest link $s$, a longest link $l$ and two others, $p$ and $q$. Leave aside chains
  whose links can all fall into line.
parts:
  choice:
    ask: Which condition is both necessary and sufficient for some link to turn fully relative to the others?
    type: choice
    options:
      grashof: $s + l < p + q$
      reversed: $s + l > p + q$
      closes: $l < s + p + q$
      pairs: $s + p < l + q$
      twice: $2s < p + q$
    show: 4
    answer: grashof
    mistakes:
      - {answer: closes, say: That only says that the loop can close.}
solution: |
  By Grashof's rule, the shortest link turns fully relative to the others when the shortest and longest together
  are shorter than the other two: $s + l < p + q$.

title: State Grashof's rule and sketch one of its cases
difficulty: medium
minutes: 6
given:
  kind: {one_of: kinds}
let:
  kinds:
    double crank: {fixed: the shortest link, motion: both links pivoted to the frame turn fully, lengths: [50, 90, 100, 80]}
    crank-rocker: {fixed: a link next to the shortest, motion: the shortest link turns fully and the link opposite it rocks, lengths: [100, 40, 90, 80]}
    double rocker: {fixed: the link opposite the shortest, motion: both links pivoted to the frame rock while the coupler turns fully, lengths: [100, 80, 50, 90]}
  k: kinds[kind]
text: Answer with a sketch and three or four sentences.
solution_figure: four_bar(k.lengths[0], k.lengths[1], k.lengths[2], k.lengths[3])
parts:
  rule:
    ask: >-
      State Grashof's rule for a four-bar chain. Which link of a chain that meets it must be fixed to give a
      **{{ kind }}**? Sketch that linkage and mark how its links move.
    type: written
    points: 4
    lines: 10
    answer: >-
      Some link can turn fully relative to the others if, and only if, the shortest and longest links together are no longer than the
      other two: $s + l \le p + q$, with equality at a change point. For a {{ kind }}, fix {{ k.fixed }}. Then {{ k.motion }}.
    scheme:
      - '1 mark: $s + l \le p + q$, with its symbols explained. Accept $<$ too.'
      - '1 mark: this is the condition for a link to turn fully.'
      - '1 mark: fix {{ k.fixed }}.'
      - '1 mark: a sketch in which {{ k.motion }}.'
solution: The figure shows an example, with $s + l < p + q$.

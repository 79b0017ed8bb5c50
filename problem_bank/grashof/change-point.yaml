title: Lengths that make a four-bar a change-point linkage
difficulty: medium
minutes: 5
given:
  frame: {from: 150, to: 400, step: 5, unit: mm}
  coupler: {from: 100, to: 400, step: 5, unit: mm}
  output: {from: 100, to: 400, step: 5, unit: mm}
require:
  - known[1] - known[0] >= 20 and known[2] - known[1] >= 20
  - known[0] + known[1] - known[2] >= 30
  - points[1] != known[1]
let:
  known: sorted([frame, coupler, output])
  # Through four_bar, so that lengths which leave no such linkage are refused.
  with_least: four_bar(frame, known[0] + known[1] - known[2], coupler, output)
  points: '[with_least.input, known[0] + known[2] - known[1], known[1] + known[2] - known[0]]'
text: |
  A four-bar linkage has a frame of {{ frame }} mm, a coupler of {{ coupler }} mm and an output link of
  {{ output }} mm. It is to be a change-point linkage: one that can move, and whose four links can all fall into
  line. Find the length $a$ of the input link in each case.
figure: four_bar_sketch(frame=frame, coupler=coupler, output=output)
solution_figure: link_ranges('input', frame=frame, coupler=coupler, output=output)
room: 20
parts:
  least:
    ask: The input is the shortest link
    type: integer
    unit: mm
    answer: points[0]
  middle:
    ask: It lies between the shortest and the longest
    type: integer
    unit: mm
    answer: points[1]
  greatest:
    ask: It is the longest link
    type: integer
    unit: mm
    answer: points[2]
    mistakes:
      - answer: sum(known)
        say: At that length the loop is pulled straight and cannot move at all. A change point has $s + l = p + q$.
solution: |
  At a change point the shortest and longest links add up to the other two: $s + l = p + q$.

  - The input is shortest: $a + {{ known[2] }} = {{ known[0] }} + {{ known[1] }}$ gives $a = {{ points[0] }}$ mm.
  - It is in between: ${{ known[0] }} + {{ known[2] }} = a + {{ known[1] }}$ gives $a = {{ points[1] }}$ mm.
  - It is longest: ${{ known[0] }} + a = {{ known[1] }} + {{ known[2] }}$ gives $a = {{ points[2] }}$ mm.
examples:
  - {given: {frame: 300, coupler: 250, output: 150}, expect: {least: 100, middle: 200, greatest: 400}}

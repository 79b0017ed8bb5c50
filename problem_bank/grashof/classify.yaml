title: Kind of a four-bar, by Grashof's rule
difficulty: easy
minutes: 3
given:
  frame: {from: 40, to: 240, step: 10, unit: mm}
  input: {from: 40, to: 240, step: 10, unit: mm}
  coupler: {from: 40, to: 240, step: 10, unit: mm}
  output: {from: 40, to: 240, step: 10, unit: mm}
require:
  - len(unique([frame, input, coupler, output])) == 4
  - max(frame, input, coupler, output) <= 0.42 * (frame + input + coupler + output)
evenly:
  value: bar.kind
  among: [double-crank, crank-rocker, rocker-crank, double-rocker, change-point, triple-rocker]
let:
  bar: four_bar(frame, input, coupler, output)
text: |
  A four-bar linkage has a frame of {{ frame }} mm, an input link of {{ input }} mm, a coupler of
  {{ coupler }} mm and an output link of {{ output }} mm. A linkage whose four links can all fall into line
  is to be called a change-point linkage, whatever else it can do.
figure: bar
room: 15
parts:
  kind:
    ask: Which kind of linkage is it?
    type: choice
    points: 2
    options:
      double-crank: 'Double crank: input and output both turn fully'
      crank-rocker: 'Crank-rocker: the input turns fully, the output rocks'
      rocker-crank: 'Rocker-crank: the input rocks, the output turns fully'
      double-rocker: 'Double rocker: only the coupler turns fully'
      change-point: 'Change point: all four links can fall into line'
      triple-rocker: 'Triple rocker: no link turns fully'
    answer: bar.kind
    mistakes:
      - answer: bar.kind_by_shortest
        when: not bar.grashof
        say: You classified by the shortest link without first testing the sum $s + l$ against $p + q$.
solution: |
  The shortest link is $s = {{ bar.shortest }}$ and the longest is $l = {{ bar.longest }}$. The other two are
  $p = {{ bar.others[0] }}$ and $q = {{ bar.others[1] }}$, so
  $$s + l = {{ bar.shortest_plus_longest }} {{ bar.relation }} p + q = {{ bar.sum_of_others }}$$

  {% if bar.kind == 'triple-rocker' -%}
  Grashof's condition fails, so no link turns fully, whichever is fixed: a **triple rocker**.
  {%- elif bar.kind == 'change-point' -%}
  The sums are equal, so all four links can fall into line: a **change-point** linkage.
  {%- else -%}
  Grashof's condition holds, so the shortest link turns fully relative to each of the others.
  The shortest link is the {{ bar.shortest_link }}, so this is a
  **{{ replace(bar.kind, 'double-', 'double ') }}**.
  {%- endif %}
examples:
  - {given: {frame: 5, input: 8, coupler: 9, output: 10}, expect: {kind: double-crank}}
  - {given: {frame: 8, input: 9, coupler: 5, output: 10}, expect: {kind: double-rocker}}
  - {given: {frame: 9, input: 6, coupler: 10, output: 11}, expect: {kind: crank-rocker}}
  - {given: {frame: 8, input: 10, coupler: 12, output: 15}, expect: {kind: triple-rocker}}
  - {given: {frame: 0.1, input: 0.2, coupler: 0.3, output: 0.4}, expect: {kind: change-point}}

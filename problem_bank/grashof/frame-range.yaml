title: Lengths of the frame for each kind of four-bar
difficulty: hard
minutes: 10
given:
  input: {from: 60, to: 200, step: 10, unit: mm}
  coupler: {from: input + 20, to: input + 250, step: 10, unit: mm}
  output: {from: input + 20, to: input + 250, step: 10, unit: mm}
require:
  - coupler != output
  - abs(coupler - output) <= input + 20
let:
  ranges: link_ranges('frame', input=input, coupler=coupler, output=output)
  for_crank_rocker: link_range('frame', 'crank-rocker', input=input, coupler=coupler, output=output)
  for_double_crank: link_range('frame', 'double-crank', input=input, coupler=coupler, output=output)
  for_triple_rocker: link_range('frame', 'triple-rocker', input=input, coupler=coupler, output=output)
  true_ends: for_crank_rocker[0] if for_crank_rocker else []
  reasons:
    double-crank: $s + l < p + q$, and the frame is shortest
    crank-rocker: $s + l < p + q$, and the input is shortest
    rocker-crank: $s + l < p + q$, and the output is shortest
    double-rocker: $s + l < p + q$, and the coupler is shortest
    triple-rocker: $s + l > p + q$
text: |
  A four-bar linkage has an input link of {{ input }} mm, a coupler of {{ coupler }} mm and an output link of
  {{ output }} mm. Find all the lengths $d$ of the frame that give each kind of linkage. The loop must be able
  to close. Leave aside the change points, at which all four links can fall into line.
figure: four_bar_sketch(input=input, coupler=coupler, output=output)
solution_figure: ranges
parts:
  crank_rocker:
    ask: 'Crank-rocker: the input turns fully and the output rocks'
    type: range
    unit: mm
    points: 2
    answer: for_crank_rocker
    mistakes:
      - answer: '[[for_crank_rocker[0][0], max(coupler, output)]]'
        when: for_crank_rocker and for_crank_rocker[0][0] < max(coupler, output) < 0.98 * for_crank_rocker[0][1]
        credit: 0.5
        say: That is one branch only. The frame may also be the longest link.
      - answer: '[[max(coupler, output), for_crank_rocker[0][1]]]'
        when: for_crank_rocker and 1.02 * for_crank_rocker[0][0] < max(coupler, output) < for_crank_rocker[0][1]
        credit: 0.5
        say: That is one branch only. The frame need not be the longest link.
  double_crank:
    ask: 'Double crank: input and output both turn fully'
    type: range
    unit: mm
    answer: for_double_crank
    mistakes:
      - answer: '[[0, ranges.known[0]]]'
        when: coupler != output
        say: You made the frame the shortest link without testing the sum $s + l$ against $p + q$.
  triple_rocker:
    ask: 'Triple rocker: no link turns fully'
    type: range
    unit: mm
    points: 2
    answer: for_triple_rocker
    # What the student's other two ranges leave over. One end of their crank-rocker's range must be right.
    follow: >-
      ([[double_crank[0][1] if double_crank else ranges.low, crank_rocker[0][0]]]
      if (double_crank[0][1] if double_crank else ranges.low) < crank_rocker[0][0] else [])
      + [[crank_rocker[0][1], ranges.high]]
    follow_if: >-
      len(for_crank_rocker) == 1 and len(crank_rocker) == 1 and crank_rocker[0][1] < ranges.high
      and (crank_rocker[0][0] in true_ends or crank_rocker[0][1] in true_ends)
      and (not double_crank or len(double_crank) == 1 and double_crank[0][1] <= crank_rocker[0][0])
    mistakes:
      - answer: for_triple_rocker[:1]
        when: len(for_triple_rocker) == 2
        credit: 0.5
        say: That is one branch only. A long frame also gives a triple rocker, until the loop cannot close.
      - answer: for_triple_rocker[1:]
        when: len(for_triple_rocker) == 2
        credit: 0.5
        say: That is one branch only. A shorter frame also gives a triple rocker.
solution: |
  The loop closes while the longest link is shorter than the other three together:
  ${{ ranges.low }} < d < {{ ranges.high }}$.

  Call the shortest length $s$, the longest $l$ and the others $p$ and $q$. The kind can change only where
  $s + l = p + q$, that is, where $d$ and one known link add up to the other two:

  {% for length in reverse(unique(ranges.known)) if ranges.high - 2 * length > ranges.low %}
  - $d + {{ length }} = {{ ranges.high - length }}$ gives $d = {{ ranges.high - 2 * length }}$
  {% endfor %}

  Testing one length in each stretch between these values gives:

  {% for stretch in ranges.stretches %}
  - ${{ stretch.low }} < d < {{ stretch.high }}$: {{ reasons[stretch.kind] }}, so a
    **{{ replace(replace(stretch.kind, 'double-', 'double '), 'triple-', 'triple ') }}**
  {% endfor %}

  {% if not for_double_crank %}No length of the frame gives a double crank.{% endif %}
  {% if not for_crank_rocker %}No length of the frame gives a crank-rocker.{% endif %}
examples:
  - given: {input: 150, coupler: 250, output: 300}
    expect: {crank_rocker: [[200, 400]], double_crank: [[0, 100]], triple_rocker: [[100, 200], [400, 700]]}
  - given: {input: 100, coupler: 200, output: 300}
    expect: {crank_rocker: [[200, 400]], double_crank: [], triple_rocker: [[0, 200], [400, 600]]}

title: Lengths of a moving link for a kind of four-bar
difficulty: hard
minutes: 8
given:
  link: {one_of: [input, coupler, output]}
  kind: {one_of: kinds}
  frame: {from: 60, to: 300, step: 10, unit: mm}
  first: {from: 60, to: 300, step: 10, unit: mm}
  second: {from: 60, to: 300, step: 10, unit: mm}
require:
  - len(unique([frame, first, second])) == 3
  - wanted and wanted[0][1] - wanted[0][0] >= 30
let:
  kinds:
    crank-rocker: 'a crank-rocker, whose input turns fully while its output rocks'
    double-crank: 'a double crank, whose input and output both turn fully'
    double-rocker: 'a double rocker, in which only the coupler turns fully'
    triple-rocker: 'a triple rocker, in which no link turns fully'
  others: without(['input', 'coupler', 'output'], [link])
  size: "{link: 'x', others[0]: first, others[1]: second}"
  ranges: >-
    link_ranges('input', frame=frame, coupler=first, output=second) if link == 'input' else
    link_ranges('coupler', frame=frame, input=first, output=second) if link == 'coupler' else
    link_ranges('output', frame=frame, input=first, coupler=second)
  wanted: >-
    link_range('input', kind, frame=frame, coupler=first, output=second) if link == 'input' else
    link_range('coupler', kind, frame=frame, input=first, output=second) if link == 'coupler' else
    link_range('output', kind, frame=frame, input=first, coupler=second)
  pieces: wanted + [[0, 0], [0, 0]]  # padded, so that `follow` can name two pieces
  reasons:
    double-crank: $s + l < p + q$, and the frame is shortest
    crank-rocker: $s + l < p + q$, and the input is shortest
    rocker-crank: $s + l < p + q$, and the output is shortest
    double-rocker: $s + l < p + q$, and the coupler is shortest
    triple-rocker: $s + l > p + q$
text: |
  In a four-bar linkage the frame is {{ frame }} mm long, the {{ others[0] }} {{ first }} mm and the
  {{ others[1] }} {{ second }} mm. The length $x$ of the {{ link }} is still to be chosen. In naming a kind of
  linkage, leave aside the change points, at which all four links can fall into line.
figure: four_bar_sketch(frame, size.input, size.coupler, size.output)
solution_figure: ranges
room: 35
parts:
  closes:
    ask: All lengths $x$ for which the loop can close
    type: range
    unit: mm
    answer: [[ranges.low, ranges.high]]
    mistakes:
      - answer: [[0, ranges.high]]
        when: ranges.low > 0
        credit: 0.5
        say: With a very short {{ link }}, the longest link is longer than the other three together.
  lengths:
    ask: All lengths $x$ that give {{ kinds[kind] }}
    type: range
    unit: mm
    points: 3
    answer: wanted
    # A range that ends where the loop stops closing ends at the student's own limit.
    follow: >-
      [[closes[0][0] if pieces[0][0] == ranges.low else pieces[0][0],
      closes[0][1] if pieces[0][1] == ranges.high else pieces[0][1]]]
      + ([[pieces[1][0], closes[0][1] if pieces[1][1] == ranges.high else pieces[1][1]]] if len(wanted) == 2 else [])
    follow_if: >-
      len(wanted) in [1, 2] and wanted != [[ranges.low, ranges.high]] and len(closes) == 1
      and (closes[0][0] == ranges.low or closes[0][1] == ranges.high)
    mistakes:
      - answer: wanted[:1]
        when: len(wanted) == 2
        credit: 0.5
        say: That is one branch only. A longer {{ link }} also gives this kind, until the loop cannot close.
      - answer: wanted[1:]
        when: len(wanted) == 2
        credit: 0.5
        say: That is one branch only. A shorter {{ link }} also gives this kind.
      - answer: [[0, 'ranges.known[0]']]
        when: wanted and wanted[0][0] == 0 and len(wanted) == 1 and wanted[0][1] < 0.95 * ranges.known[0]
        say: You made the {{ link }} the shortest link without testing the sum $s + l$ against $p + q$.
solution: |
  The loop closes while the longest link is shorter than the other three together:
  ${{ ranges.low }} < x < {{ ranges.high }}$.

  Call the shortest length $s$, the longest $l$ and the others $p$ and $q$. The kind can change only where
  $s + l = p + q$, that is, where $x$ and one known link add up to the other two:

  {% for length in reverse(unique(ranges.known)) if ranges.high - 2 * length > ranges.low %}
  - $x + {{ length }} = {{ ranges.high - length }}$ gives $x = {{ ranges.high - 2 * length }}$
  {% endfor %}

  Testing one length in each stretch between these values gives:

  {% for stretch in ranges.stretches %}
  {% set mark = '**' if stretch.kind == kind else '' %}
  - ${{ stretch.low }} < x < {{ stretch.high }}$: {{ reasons[stretch.kind] }}, so a
    {{ mark }}{{ replace(stretch.kind, 'le-', 'le ') }}{{ mark }}
  {% endfor %}

  {% if not wanted %}No length of the {{ link }} gives a {{ replace(kind, 'le-', 'le ') }}.{% endif %}
examples:
  - given: {link: input, kind: crank-rocker, frame: 300, first: 250, second: 150}
    expect: {closes: [[0, 700]], lengths: [[0, 100]]}
  - given: {link: coupler, kind: triple-rocker, frame: 300, first: 60, second: 100}
    expect: {closes: [[140, 460]], lengths: [[140, 260], [340, 460]]}

title: Which link of a four-bar chain to fix
difficulty: medium
minutes: 5
given:
  first: {from: 40, to: 240, step: 5, unit: mm}
  second: {from: 40, to: 240, step: 5, unit: mm}
  third: {from: 40, to: 240, step: 5, unit: mm}
  fourth: {from: 40, to: 240, step: 5, unit: mm}
require:
  - len(unique(lengths)) == 4
  - max(lengths) <= 0.42 * sum(lengths)
  - bar.relation != '='
evenly:
  value: bar.grashof
  among: [true, true, true, true, true, false]
let:
  lengths: '[first, second, third, fourth]'
  bar: four_bar(first, second, third, fourth)
  short: index(lengths, min(lengths)) + 1
  beside: sorted([short % 4 + 1, (short + 2) % 4 + 1])
  opposite: (short + 1) % 4 + 1
text: |
  Links 1, 2, 3 and 4 of a four-bar chain, in order round the loop, are {{ listed(lengths) }} mm long.
  Any one of them may be fixed. For each kind of linkage, give the number of every link that yields it when fixed.
  A change-point linkage counts as none of these kinds.
figure: four_bar_chain(lengths, unit='mm')
room: 15
parts:
  double_crank:
    ask: 'Double crank: both links pivoted to the fixed one turn fully'
    type: set
    answer: links_to_fix('double-crank', lengths)
    mistakes:
      - answer: [short]
        when: not bar.grashof
        say: You fixed the shortest link without first testing the sum $s + l$ against $p + q$.
  crank_rocker:
    ask: 'Crank-rocker: just one of the links pivoted to the fixed one turns fully'
    type: set
    answer: links_to_fix('crank-rocker', lengths)
    # Leaving out the test of the sums is one slip. "None" throughout could be a blind guess, so it is not followed.
    follow: beside if double_crank else []
    follow_if: double_crank == [short] or not double_crank and not bar.grashof
    mistakes:
      - answer: beside
        when: not bar.grashof
        say: You went by the shortest link without first testing the sum $s + l$ against $p + q$.
  double_rocker:
    ask: 'Double rocker: only the link opposite the fixed one turns fully'
    type: set
    answer: links_to_fix('double-rocker', lengths)
    follow: '[opposite] if double_crank else []'
    follow_if: double_crank == [short] or not double_crank and not bar.grashof
    mistakes:
      - answer: [opposite]
        when: not bar.grashof
        say: You went by the shortest link without first testing the sum $s + l$ against $p + q$.
solution: |
  The shortest and longest links against the other two:
  $$s + l = {{ bar.shortest }} + {{ bar.longest }} = {{ bar.shortest_plus_longest }} {{ bar.relation }} p + q = {{ bar.others[0] }} + {{ bar.others[1] }} = {{ bar.sum_of_others }}$$

  {% if bar.grashof %}
  Grashof's condition holds, so the shortest link, {{ short }}, turns fully relative to each of the others.

  - Fixing link {{ short }} itself gives a double crank.
  - Fixing a neighbour, link {{ listed(beside, 'or') }}, makes it the crank of a crank-rocker.
  - Fixing the opposite link, {{ opposite }}, makes it the coupler of a double rocker.
  {% elif bar.relation == '=' %}
  The sums are equal. Whichever link is fixed, the result is a change-point linkage, and each list is **none**.
  {% else %}
  Grashof's condition fails, so no link turns fully relative to another. Whichever link is fixed, the result is a
  triple rocker, and each list is **none**.
  {% endif %}
examples:
  - given: {first: 5, second: 8, third: 9, fourth: 10}
    expect: {double_crank: [1], crank_rocker: [2, 4], double_rocker: [3]}
  - given: {first: 8, second: 10, third: 12, fourth: 15}
    expect: {double_crank: [], crank_rocker: [], double_rocker: []}

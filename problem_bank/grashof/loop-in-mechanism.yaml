title: A four-bar loop inside a larger mechanism
difficulty: medium
minutes: 5
given:
  ab: {from: 60, to: 260, step: 10, unit: mm}
  bc: {from: 60, to: 300, step: 10, unit: mm}
  cd: {from: 60, to: 260, step: 10, unit: mm}
  ad: {from: 60, to: 300, step: 10, unit: mm}
  ce: {from: 40, to: 160, step: 10, unit: mm}
  variant: {from: 0, to: 99}
require:
  - len(unique([ab, bc, cd, ad])) == 4
  - max(ab, bc, cd, ad) <= 0.42 * (ab + bc + cd + ad)
  - abs(bar.shortest_plus_longest - bar.sum_of_others) >= 20
evenly:
  value: bar.kind
  among: [double-crank, crank-rocker, rocker-crank, double-rocker, triple-rocker]
let:
  bar: four_bar(ad, ab, bc, cd)
  # Links are answered by number: among lettered options, "AB" would be read as the options A and B.
  number: "{'input': notation.frame + 1, 'coupler': notation.frame + 2, 'output': notation.frame + 3}"
  turners: sorted(values(only(number, bar.turning_links)))
  by_shortest: values(number) if bar.shortest_link == 'frame' else [number[bar.shortest_link]]
  misread: sorted([ab, bc, cd + ce, ad])
text: |
  The mechanism shown is not to scale. Its fixed pivots $A$ and $D$ are {{ ad }} mm apart, $AB = {{ ab }}$ mm and
  $BC = {{ bc }}$ mm. $DCE$ is one straight link, with $DE = {{ cd + ce }}$ mm and $CE = {{ ce }}$ mm. The rod $EG$
  and the block's guide are long enough never to hinder the other links.
figure: figure_of(named_mechanism('swinging-conveyor', variant, numbers=true, frame=notation.frame))
room: 15
parts:
  extremes:
    ask: In the mechanism's four-bar loop, the shortest length plus the longest, $s + l$
    type: integer
    unit: mm
    answer: bar.shortest_plus_longest
    mistakes:
      - answer: misread[0] + misread[3]
        when: misread[0] + misread[3] != bar.shortest_plus_longest
        say: You used DE. The loop passes through the pin C, so its side is DC.
  middles:
    ask: The sum of that loop's other two lengths, $p + q$
    type: integer
    unit: mm
    answer: bar.sum_of_others
    mistakes:
      - answer: misread[1] + misread[2]
        when: misread[1] + misread[2] != bar.sum_of_others
        say: You used DE. The loop passes through the pin C, so its side is DC.
  turning:
    ask: Which of links {{ listed(values(number)) }} can turn fully, relative to the frame? Give their numbers
    type: set
    points: 2
    answer: turners
    follow: by_shortest if extremes < middles else []
    follow_if: extremes != middles and extremes + middles in [ab + bc + cd + ad, sum(misread)]
    mistakes:
      - answer: by_shortest
        when: bar.relation == '>'
        say: You went by the shortest link without first testing the sum $s + l$ against $p + q$.
solution: |
  The rod $EG$ and the block only follow, so the loop $ABCD$ decides. Its side on the link $DCE$ is
  $DC = {{ cd + ce }} - {{ ce }} = {{ cd }}$ mm.
  $$s + l = {{ bar.shortest }} + {{ bar.longest }} = {{ bar.shortest_plus_longest }} {{ bar.relation }} p + q = {{ bar.others[0] }} + {{ bar.others[1] }} = {{ bar.sum_of_others }}$$

  {% if bar.relation == '=' %}
  The sums are equal, so the loop can fall into line. By passing through that position,
  **{{ 'links' if len(turners) > 1 else 'link' }} {{ listed(turners) }}** can turn fully.
  {% elif not bar.grashof %}
  Grashof's condition fails, so **no link** turns fully.
  {% elif bar.shortest_link == 'frame' %}
  Grashof's condition holds and the frame $AD$ is shortest, so **links {{ listed(turners) }}** all turn fully.
  {% else %}
  Grashof's condition holds, so the link with the shortest side, **link {{ turners[0] }}**, turns fully.
  The other two rock.
  {% endif %}
examples:
  - given: {ab: 60, bc: 100, cd: 110, ad: 90, ce: 50}
    expect: {extremes: 170, middles: 190, turning: [2]}
  - given: {ab: 80, bc: 100, cd: 120, ad: 150, ce: 50}
    expect: {extremes: 230, middles: 220, turning: []}

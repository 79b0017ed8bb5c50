title: Freedoms of a spatial four-link loop
difficulty: hard
minutes: 2
given:
  letters: {one_of: [RSSR, RSSP, RSUR, RCCC, RSCR, RSSC, RCCR]}
let:
  loop_count: spatial_loop(letters)
  names: {R: revolute, P: prismatic, S: spherical, C: cylindrical, U: universal (two rotations)}
text: |
  Four links, one of them the frame, form one spatial loop. In order, its pairs are
  {% for letter in letters %}{{ ' and ' if loop.last else ', ' if not loop.first }}{{ names[letter] }}{% endfor %}.
room: 15
parts:
  choice:
    ask: What mobility does the spatial formula give, with any idle freedom included?
    type: choice
    options: range(0, 4)
    answer: loop_count.mobility
solution: |
  The three moving links have 18 freedoms, and the pairs take away {{ loop_count.constraints }}. That leaves
  {{ loop_count.mobility }}.{% if loop_count.idle %} One is idle: the link between the two balls can spin about
  the line of their centres.{% endif %}
examples:
  - {given: {letters: RSSR}, expect: {choice: 2}}

title: Testing four lengths by Grashof's rule
difficulty: easy
minutes: 1.5
given:
  lengths: {some_of: 'range(20, 160, 10)', count: 4}
require: 2 * sorted_lengths[3] != sum(lengths)
evenly: {value: verdict, among: [turns, rocks, change, open]}
let:
  sorted_lengths: sort(lengths)
  ends: sorted_lengths[0] + sorted_lengths[3]
  middle: sorted_lengths[1] + sorted_lengths[2]
  verdict: >-
    'open' if 2 * max(lengths) > sum(lengths) else 'turns' if ends < middle else 'change' if ends == middle
    else 'rocks'
text: Four bars of {{ listed(lengths) }} mm are to be pinned end to end in a loop.
parts:
  choice:
    ask: Which statement is true of them?
    type: choice
    options:
      turns: One link can turn fully, and the four can never all lie in line
      rocks: The loop closes, but no link can turn fully relative to another
      change: The loop closes, and all four links can fall into one line
      open: The loop cannot be closed, whatever the order of the links
    answer: verdict
solution: |
  {% if verdict == 'open' %}
  The longest bar, {{ max(lengths) }} mm, is longer than the other three together, {{ sum(lengths) - max(lengths) }} mm.
  {% else %}
  The loop closes, since the longest bar is shorter than the other three together. The shortest and longest make
  {{ ends }} mm, and the other two {{ middle }} mm.
  {{ 'The first sum is less, so the shortest link turns fully.' if verdict == 'turns' }}{{ 'The sums are equal, so it is a change-point chain.' if verdict == 'change' }}{{ 'The first sum is greater, so every link only rocks.' if verdict == 'rocks' }}
  {% endif %}
examples:
  - {given: {lengths: [5, 8, 9, 10]}, expect: {choice: turns}}
  - {given: {lengths: [8, 10, 12, 15]}, expect: {choice: rocks}}

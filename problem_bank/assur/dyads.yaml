title: The two-link Assur groups of a six-bar, and their types
difficulty: medium
minutes: 6
given:
  m: {random: {mode: assur, links: 6, require: [slider]}}
require:
  - not split.alternatives
let:
  split: assur_groups(m)
  types: {RRR: RRR, RRP: RRP (or PRR), RPR: RPR, PRP: PRP, RPP: RPP (or PPR)}
text: |
  Link {{ m.frame }} is the frame of this class II mechanism, and link {{ m.driver }} drives it. {{ conventions(m) }}
  A group's type reads its pairs as outer, inner, outer, from either end, with R for revolute and P for sliding.
figure: mechanism_figure(m, numbers=true, driver=true)
solution_figure: m
room: 10
parts:
  groups:
    ask: Link numbers of each Assur group, in the order of attachment, without the frame and the driver
    type: groups
    points: 2
    answer: split.link_sets
    mistakes:
      - answer: reverse(split.link_sets)
        credit: 0.5
        say: That is the order in which the groups come off. They are attached the other way round.
  first_type:
    ask: Type of the group that is attached first
    type: choice
    options: types
    shuffle: false
    answer: split.types[0]
    follow: split.types[index(split.link_sets, groups[0])]
    follow_if: groups and groups[0] in split.link_sets
  last_type:
    ask: Type of the group that is attached last
    type: choice
    options: types
    shuffle: false
    answer: split.types[-1]
    follow: split.types[index(split.link_sets, groups[-1])]
    follow_if: groups and groups[-1] in split.link_sets
solution: |
  Start from the frame and the driver. Then look for two links that are joined to each other, and each to a link that is
  already in place.

  {% for group in split.groups %}
  {{ loop.index }}. Links {{ listed(group.links) }}: outer pair {{ group.outer[0] }}, inner pair {{ group.inner[0] }}, outer pair {{ group.outer[1] }}. Type **{{ group.type }}**.
  {% endfor %}

  The structural formula is {{ split.formula }}.

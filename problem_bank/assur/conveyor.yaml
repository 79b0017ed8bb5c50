title: Structure of a swinging conveyor
difficulty: easy
minutes: 5
given:
  place: {one_of: [1, 3, 5]}  # of the driver, after the frame: the crank, the rocker or the block
  asked: {from: 1, to: 5}
  variant: {from: 0, to: 999}
require:
  - asked != place
let:
  m: named_mechanism('swinging-conveyor', variant, numbers=true, frame=notation.frame)
  link: notation.frame + asked
  block: notation.frame + 5
  split: assur_groups(m, notation.frame + place)
  group: split.groups[0] if link in split.link_sets[0] else split.groups[1]
text: |
  Link {{ m.frame }} is the frame of this conveyor drive, and DCE is one link. Take link {{ split.driver }} as the driver.
  A two-link group's type reads its pairs as outer, inner, outer, from either end, with R for revolute and P for sliding.
figure: figure_of(m)
solution_figure: mechanism_figure(split.mechanism, numbers=true, groups=true, driver=true)
room: 10
parts:
  groups:
    ask: Link numbers of each Assur group, in an order of attachment, without the frame and the driver
    type: groups
    points: 2
    answer: split.link_sets
    alternatives: split.alternatives
  group_type:
    ask: Type of the group that contains link {{ link }}
    type: choice
    options: {RRR: RRR, RRP: RRP (or PRR), RPR: RPR, PRP: PRP, RPP: RPP (or PPR)}
    shuffle: false
    answer: group.type
    follow: "'RRP' if link >= block - 1 and [block - 1, block] in groups else 'RRR'"
    follow_if: link > m.frame + 1 and [link - 1, link] in groups or link < block and [link, link + 1] in groups
solution: |
  With 5 moving links and 7 lower pairs, ${{ notation.mobility }} = 3 \times 5 - 2 \times 7 = 1$, so one driver is enough.
  Start from the frame and that driver, and attach two links at a time.

  {% for dyad in split.groups %}
  {{ loop.index }}. Links {{ listed(dyad.links) }}: outer pair {{ dyad.outer[0] }}, inner pair {{ dyad.inner[0] }}, outer pair {{ dyad.outer[1] }}. Type **{{ dyad.type }}**.
  {% endfor %}

  {{ 'Neither group rests on the other, so either may come first.' if split.alternatives }}
  The structural formula is {{ split.formula }}, and the mechanism is of class {{ split.roman }}.
examples:
  - {given: {place: 1, asked: 2}, expect: {groups: [[3, 4], [5, 6]], group_type: RRR}}
  - {given: {place: 1, asked: 5}, expect: {group_type: RRP}}
  - {given: {place: 5, asked: 4}, expect: {groups: [[4, 5], [2, 3]], group_type: RRR}}

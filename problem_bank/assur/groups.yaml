title: Assur groups and the class of a mechanism
difficulty: hard
minutes: 8
given:
  m: {random: {mode: assur, links: 8, group_class: [2, 4]}}
let:
  split: assur_groups(m)
  joined: values(m.neighbours)  # two links that do not touch are a guess at a group, and are not followed
  orders: {II: 2, III: 3, IV: 2}
  shapes:
    II: two links with three pairs
    III: one link with three inner pairs, held by the three others
    IV: four links whose inner pairs close a loop
text: Link {{ m.frame }} is the frame of this mechanism, and link {{ m.driver }} drives it. {{ conventions(m) }}
figure: mechanism_figure(m, numbers=true, driver=true)
solution_figure: m
room: 15
parts:
  groups:
    ask: Link numbers of each Assur group, in an order of attachment, without the frame and the driver
    type: groups
    points: 3
    answer: split.link_sets
    alternatives: split.alternatives
    mistakes:
      - answer: reverse(split.link_sets)
        when: reverse(split.link_sets) not in split.orders
        credit: 0.5
        say: That is the order in which the groups come off. They are attached the other way round.
  mechanism_class:
    ask: Class of the mechanism
    type: choice
    options: {II: Class II, III: Class III, IV: Class IV}
    shuffle: false
    answer: split.roman
    follow: "'II' if len(groups) == 3 else split.roman"
    follow_if: >-
      groups in split.orders
      or len(groups) == 3 and len(groups[0]) == len(groups[1]) == len(groups[2]) == 2
      and sorted(groups[0] + groups[1] + groups[2]) == without(m.moving_links, [m.driver])
      and groups[0][1] in joined[groups[0][0] - m.frame]
      and groups[1][1] in joined[groups[1][0] - m.frame]
      and groups[2][1] in joined[groups[2][0] - m.frame]
  order:
    ask: Order (number of outer pairs) of a group that gives the mechanism its class
    type: integer
    answer: orders[split.roman]
    follow: orders[mechanism_class]
    follow_if: len(groups) == (3 if mechanism_class == 'II' else 2)
solution: |
  Start from the frame and the driver. Each time, attach the smallest set of links whose pairs, with each other and with
  what is in place, leave it no mobility.

  {% for group in split.groups %}
  {{ loop.index }}. Links {{ listed(group.links) }}, with the outer pairs {{ listed(group.outer) }}: {{ shapes[group.roman] }}. Class {{ group.roman }}, order {{ group.order }}{{ ', type ' ~ group.type if group.type }}.
  {% endfor %}

  The structural formula is {{ split.formula }}.
  {{ 'Groups that do not rest on each other may change places.' if split.alternatives }}
  A mechanism has the class of its highest group: **class {{ split.roman }}**.

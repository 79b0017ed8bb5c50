title: How the class of a six-bar changes with its driver
difficulty: hard
minutes: 8
given:
  m: {random: {mode: assur, links: 6, group_class: [3, 4]}}
  drivers: {some_of: 'm.neighbours[m.frame]', count: 2}
let:
  one: assur_groups(m, drivers[0])
  other: assur_groups(m, drivers[1])
  joined: values(m.neighbours)  # two links that do not touch are a guess at a group, and are not followed
  classes: {II: Class II, III: Class III, IV: Class IV}
  shapes:
    III: one link with three inner pairs, held by the three others
    IV: four links whose inner pairs close a loop
text: |
  Link {{ m.frame }} is the frame of this six-bar. {{ conventions(m) }} Split it into Assur groups twice, with
  a different driver each time, and list the groups' link numbers in an order of attachment, without the frame and the driver.
figure: mechanism_figure(m, numbers=true)
solution_figure: driven_by(m, drivers[1])
room: 15
parts:
  first_groups:
    ask: Group or groups when link {{ drivers[0] }} drives
    type: groups
    answer: one.link_sets
    alternatives: one.alternatives
  first_class:
    ask: Class of the mechanism when link {{ drivers[0] }} drives
    type: choice
    options: classes
    shuffle: false
    answer: one.roman
    follow: "'II' if len(first_groups) == 2 else 'IV' if one.roman == 'IV' else 'III'"
    follow_if: >-
      first_groups == [without(m.moving_links, [one.driver])]
      or len(first_groups) == 2 and len(first_groups[0]) == len(first_groups[1]) == 2
      and sorted(first_groups[0] + first_groups[1]) == without(m.moving_links, [one.driver])
      and first_groups[0][1] in joined[first_groups[0][0] - m.frame]
      and first_groups[1][1] in joined[first_groups[1][0] - m.frame]
  second_groups:
    ask: Group or groups when link {{ drivers[1] }} drives
    type: groups
    answer: other.link_sets
    alternatives: other.alternatives
  second_class:
    ask: Class of the mechanism when link {{ drivers[1] }} drives
    type: choice
    options: classes
    shuffle: false
    answer: other.roman
    follow: "'II' if len(second_groups) == 2 else 'IV' if other.roman == 'IV' else 'III'"
    follow_if: >-
      second_groups == [without(m.moving_links, [other.driver])]
      or len(second_groups) == 2 and len(second_groups[0]) == len(second_groups[1]) == 2
      and sorted(second_groups[0] + second_groups[1]) == without(m.moving_links, [other.driver])
      and second_groups[0][1] in joined[second_groups[0][0] - m.frame]
      and second_groups[1][1] in joined[second_groups[1][0] - m.frame]
    mistakes:
      - answer: one.roman
        when: one.roman != other.roman
        say: That is its class with the other driver. The class can change with the driver.
solution: |
  {% for split in [one, other] %}
  **Link {{ split.driver }} drives{{ ', as in the figure' if loop.last }}.**
  {% if split.group_count == 1 %}
  No two links can be attached on their own, so the other four are one group: {{ shapes[split.roman] }}, with the outer
  pairs {{ listed(split.groups[0].outer) }}.
  {% else %}
  Links {{ listed(split.groups[0].links) }} attach at {{ listed(split.groups[0].outer) }}, and then links
  {{ listed(split.groups[1].links) }} at {{ listed(split.groups[1].outer) }}.
  {% endif %}
  So the formula is {{ split.formula }}, and the mechanism is of **class {{ split.roman }}**.

  {% endfor %}

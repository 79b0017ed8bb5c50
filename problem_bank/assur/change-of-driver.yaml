title: How the class of a six-bar changes with its driver
difficulty: hard
minutes: 8
given:
  m: {random: {mode: assur, links: 6, group_class: [3, 4]}}
  drivers: {some_of: 'm.neighbours[m.frame]', count: 2}
let:
  one: assur_groups(m, drivers[0])
  other: assur_groups(m, drivers[1])
  classes: {II: Class II, III: Class III, IV: Class IV}
  shapes:
    III: one link with three inner pairs, held by the three others
    IV: four links whose inner pairs close a loop
text: |
  Link {{ m.frame }} is the frame of this six-bar. {{ conventions(m) }} Split it into Assur groups for two different
  drivers. Each time, list the groups' link numbers in an order of attachment, without the frame and the driver.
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
    answer: one.roman
  second_groups:
    ask: Group or groups when link {{ drivers[1] }} drives
    type: groups
    answer: other.link_sets
    alternatives: other.alternatives
  second_class:
    ask: Class of the mechanism when link {{ drivers[1] }} drives
    type: choice
    options: classes
    answer: other.roman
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

title: Assur groups after replacing a higher pair
difficulty: hard
minutes: 8
given:
  m: {random: {links: [5, 7], mobility: 1, allow: [ternary, slot, cam, gear], complications: 1}}
  driver: {one_of: 'm.neighbours[m.frame]'}
require:
  - m.higher_pairs == 1 and split.mechanism_class <= 4 and not split.dropped_links
  - joint.kind != 'cam' or driver == joint.links[0]  # a pointed follower could not drive its cam
let:
  split: assur_groups(m, driver)
  added: split.replacements[0]
  contact: joint_names(m.joints, 'cam', 'gear', 'pin-slot')[0]
  joint: m.joints[index(joint_names(m.joints), contact)]
text: |
  Link {{ m.frame }} is the frame of this mechanism, and link {{ driver }} drives it. {{ conventions(m) }}
  Replace the higher pair by one link with two lower pairs, and call it link {{ added.links[0] }}.
figure: mechanism_figure(driven_by(m, driver), numbers=true, driver=true)
solution_figure: mechanism_figure(driven_by(m, driver), numbers=true, groups=true, driver=true)
room: 20
parts:
  groups:
    ask: Then list the link numbers of each Assur group, in an order of attachment, without the frame and the driver.
    type: groups
    points: 3
    answer: split.link_sets
    alternatives: split.alternatives
solution: |
  {% if added.kind == 'pin-slot' %}
  Link {{ added.links[0] }} is a block, which turns on the pin {{ contact }} and slides in the slot.
  {% else %}
  Link {{ added.links[0] }} is a bar, pinned at the two centres of curvature of the contact
  {{ contact }}{{ " (the follower's point is its own centre)" if added.kind == 'cam' }}.
  {% endif %}
  Call its pairs {{ contact }}1 and {{ contact }}2; the figure does not draw it. Starting from the frame and the driver,
  attach each time the smallest set of links that is left with no mobility.

  {% for group in split.groups %}
  {{ loop.index }}. Links {{ listed(group.links) }}, with the outer pairs {{ listed(group.outer) }}: class {{ group.roman }}{{ ', type ' ~ group.type if group.type }}.
  {% endfor %}

  The structural formula is {{ split.formula }}.
  {{ 'Groups that do not rest on each other may change places.' if split.alternatives }}

title: Simple and compound mechanisms
difficulty: easy
minutes: 1
given:
  links: {one_of: [3, 4, 6, 8]}
let:
  pins: 3 if links == 3 else 3 * links / 2 - 2
  kind: "'structure' if links == 3 else 'simple' if links == 4 else 'compound'"
text: |
  A closed planar chain of {{ links }} links has {{ pins }} simple pins and no other pairs. Its dimensions
  are in no way special{{ ', and it has no rigid sub-chain' if links > 3 }}. One of these links is then fixed.
parts:
  choice:
    ask: What is the result?
    type: choice
    options:
      structure: A determinate structure
      simple: A simple mechanism
      compound: A compound mechanism
      indeterminate: An indeterminate structure
    answer: kind
solution: |
  Its mobility is $3 \times {{ links - 1 }} - 2 \times {{ pins }} = {{ 3 * (links - 1) - 2 * pins }}$.
  {% if links == 3 %}
  Nothing can move and no constraint is spare: a **determinate structure**.
  {% else %}
  A mechanism is simple if it has four links and compound if it has more, so this one is **{{ kind }}**.
  {% endif %}

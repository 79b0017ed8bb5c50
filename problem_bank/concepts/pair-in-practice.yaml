title: Everyday examples of the lower pairs
difficulty: easy
minutes: 1
given:
  kind: {one_of: examples}
  shift: {from: 0, to: 1}
let:
  examples:
    revolute: [A door on a captive hinge, An idler pulley between collars]
    prismatic: [A drawer in its runners, A crosshead in its flat guides]
    screw: [A lathe's lead screw in its nut, A threaded cap on its bottle]
    cylindrical: [A loose sleeve on a round rod, A shaft with no collars in a bore]
    spherical: [A trailer's hitch on its tow ball, A mirror on a ball mounting]
text: Pairs are named by all the relative motion that their shapes allow.
parts:
  choice:
    ask: Which of these is a {{ kind }} pair?
    type: choice
    options: column(examples, shift)
    show: 4
    answer: kind
solution: |
  {% for name, pair in items(examples) %}
  - {{ pair[shift] }}: {{ name }}.
  {% endfor %}

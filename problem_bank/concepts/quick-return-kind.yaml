title: Slotted lever or Whitworth, from the lengths
difficulty: easy
minutes: 1
given:
  centres: {from: 60, to: 300, step: 20, unit: mm}
  crank: {from: 60, to: 300, step: 20, unit: mm}
require: 1.3 <= max(crank, centres) / min(crank, centres) <= 3
let:
  kind: "'lever' if crank < centres else 'whitworth'"
text: |
  A crank {{ crank }} mm long turns steadily. A block on its pin slides along a slotted link, whose fixed pivot
  is {{ centres }} mm from the crank's centre.
parts:
  choice:
    ask: How does the slotted link move?
    type: choice
    options:
      lever: It rocks, taking longer one way than the other
      even: It rocks, taking the same time each way
      whitworth: It turns full circles, at a varying speed
      steady: It turns full circles, at a constant speed
    answer: kind
solution: |
  {% if kind == 'lever' %}
  The pivot lies outside the crank's circle, so the link rocks between the two tangents: a **crank and slotted
  lever**. The tangent points split the circle into unequal arcs, so the times differ.
  {% else %}
  The pivot lies inside the crank's circle, so the link is carried right round: a **Whitworth** mechanism. It turns
  fastest when the pin is nearest to the pivot.
  {% endif %}

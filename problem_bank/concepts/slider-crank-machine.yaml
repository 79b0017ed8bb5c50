title: The machine that a fixed link gives
difficulty: medium
minutes: 1
given:
  link: {one_of: machines}
  shift: {from: 0, to: 1}
let:
  machines:
    guide: [A reciprocating compressor, An ordinary steam engine]
    crank: [A Whitworth quick return, A rotary (Gnome) engine]
    connecting rod: [An oscillating cylinder engine, A crank and slotted lever]
    slider: [A pendulum pump, A hand pump with a swinging link]
text: |
  In a slider-crank chain, the guide is pinned to the crank, the crank to a longer connecting rod, and the rod to
  the slider, which slides on the guide. The {{ link }} is fixed.
parts:
  choice:
    ask: Which machine uses this inversion?
    type: choice
    options: column(machines, shift)
    answer: link
solution: |
  {% for fixed_link, names in items(machines) %}
  - {{ names[shift] }}: the {{ fixed_link }} is fixed.
  {% endfor %}

title: The chain behind a machine
difficulty: easy
minutes: 1
given:
  machine: {one_of: machines}
let:
  machines:
    beam: {sliding: 0, is: 'the crank, rod, beam and frame of a beam engine'}
    coupling-rod: {sliding: 0, is: the coupled wheels of a locomotive}
    oscillating: {sliding: 1, is: an oscillating cylinder engine}
    hand-pump: {sliding: 1, is: a hand pump with a fixed barrel}
    rotary: {sliding: 1, is: one cylinder of a rotary (Gnome) engine}
    trammel: {sliding: 2, is: an elliptic trammel}
    yoke: {sliding: 2, is: a Scotch yoke}
    oldham: {sliding: 2, is: an Oldham coupling}
  m: machines[machine]
  chains: [four-bar, slider-crank, double-slider]
text: Consider the four-link chain of {{ m.is }}.
parts:
  choice:
    ask: Which pairs does this chain have?
    type: choice
    options:
      '0': Four revolute and no sliding pairs
      '1': Three revolute and one sliding pair
      '2': Two revolute and two sliding pairs
      '3': One revolute and three sliding pairs
    answer: m.sliding
solution: It is an inversion of the **{{ chains[m.sliding] }}** chain, with {{ 4 - m.sliding }} revolute pairs.

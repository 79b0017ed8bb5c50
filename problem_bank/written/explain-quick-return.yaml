title: Explain a quick return and derive its time ratio
difficulty: medium
minutes: 7
given:
  kind: {one_of: kinds}
let:
  kinds:
    crank and slotted lever mechanism: {ends: 'the lever is tangent to the crank''s circle, at right angles to the crank', cosine: r/d}
    Whitworth mechanism: {ends: 'the slotted lever lies along the ram''s line, at right angles to the line of centres', cosine: d/r}
  k: kinds[kind]
text: |
  A {{ kind }} drives a ram. Its driving crank, of length $r$, turns at a steady speed, and its fixed centres are a
  distance $d$ apart.
  The ram's line is at right angles to the line of centres{{ ", and passes through the lever's pivot" if k.cosine == 'd/r' }}.
solution_figure: >-
  figure_of(whitworth(50, 100, 70), true, centres='d', crank='r', arm='') if k.cosine == 'd/r'
  else figure_of(slotted_lever(240, 120, 450), true, centres='d', crank='r', lever='')
parts:
  derivation:
    ask: Sketch the mechanism at both ends of the stroke. Explain why one stroke is quicker, and derive the ratio of the longer time to the shorter.
    type: written
    points: 5
    lines: 12
    answer: >-
      At each end of the stroke, {{ k.ends }}. These two positions divide the crank's turn into a smaller arc $\alpha$ and a
      larger one, $360° - \alpha$, with $\cos(\alpha/2) = {{ k.cosine }}$. The crank turns steadily, so the stroke over the
      smaller arc is the quicker, and the times are in the ratio of the arcs,
      $Q = (360° - \alpha)/\alpha$.
    scheme:
      - '2 marks: a sketch of both positions, in which {{ k.ends }}.'
      - '1 mark: the crank turns steadily through unequal arcs.'
      - '1 mark: $\cos(\alpha/2) = {{ k.cosine }}$.'
      - '1 mark: $Q = (360° - \alpha)/\alpha$, where $\alpha$ is the smaller arc. Accept other symbols and equivalent forms.'
solution: The figure shows an example at both ends of its stroke.

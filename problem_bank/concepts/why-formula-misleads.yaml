title: Why the formula misleads for a drawn mechanism
difficulty: hard
minutes: 2
given:
  name: {one_of: cases}
  variant: {from: 0, to: 5}
let:
  cases:
    parallel-cranks: redundant
    trammel-with-crank: redundant
    wedges: sliding
    roller-follower: idle
    roller-rocker: idle
  m: named_mechanism(name, variant, frame=notation.frame)
  notes:
    parallel-cranks: The three cranks are equal and parallel, and the coupler is one rigid bar.
    trammel-with-crank: The crank is pivoted where the guides cross, and is pinned to the middle of the bar.
    wedges: All the faces stay in contact.
    roller-follower: The roller may slip on the cam.
    roller-rocker: The roller may slip on the cam.
text: |
  One input settles the useful motion of this mechanism, yet ${{ notation.formula }}$ does not
  give ${{ notation.mobility }} = 1$. {{ notes[name] }}
figure: m
parts:
  choice:
    ask: Why does the formula give another value?
    type: choice
    options:
      redundant: A pinned link guides a point along the path it has anyway
      sliding: All the pairs are sliding pairs, so no link is able to turn
      idle: One link can spin freely without moving any other link
      spatial: Some of the links move out of the plane of the others
    answer: cases[name]
solution: '{{ m.reason }} The formula gives {{ m.kutzbach }}.'

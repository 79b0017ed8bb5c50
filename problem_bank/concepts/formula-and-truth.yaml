title: The formula's value against the true mobility
difficulty: hard
minutes: 2
given:
  name: {one_of: notes}
  variant: {from: 0, to: 5}
let:
  notes:
    parallel-cranks: The three cranks are equal and parallel, and the coupler is one rigid bar.
    four-parallel-cranks: The four cranks are equal and parallel, and the coupler is one rigid bar.
    wedges: All the faces stay in contact.
    rolling-discs: The discs roll without slip; count that contact as a pair with one freedom.
    roller-follower: The roller may slip on the cam; count its spin as a freedom.
    swinging-conveyor: The rocker $DCE$ is one rigid link, and the block slides on its guide.
  m: named_mechanism(name, variant, frame=notation.frame)
  truth: true_mobility(m)
text: Compare the value of ${{ notation.formula }}$ for this mechanism with its true mobility. {{ notes[name] }}
figure: m
parts:
  choice:
    ask: Which statement is right?
    type: choice
    options:
      '-1,1': The formula gives $-1$; the true mobility is 1
      '0,1': The formula gives 0; the true mobility is 1
      '0,0': The formula gives 0; the true mobility is 0
      '1,1': The formula gives 1; the true mobility is 1
      '2,2': The formula gives 2; the true mobility is 2
      '1,2': The formula gives 1; the true mobility is 2
    show: 4
    answer: m.kutzbach ~ ',' ~ truth
solution: |
  The formula gives $3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs }} - {{ m.higher_pairs }} = {{ m.kutzbach }}$,
  and the true mobility is {{ truth }}. {{ m.reason or 'No constraint repeats another, so the two agree.' }}

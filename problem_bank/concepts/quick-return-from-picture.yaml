title: Telling the quick-return mechanisms apart
difficulty: easy
minutes: 1
given:
  name: {one_of: machines}
  variant: {from: 0, to: 3}
let:
  machines:
    crank-and-slotted-lever: 'The pivot of the slotted link lies outside the crank''s circle, so that link only rocks.'
    whitworth-quick-return: 'The pivot of the slotted link lies inside the crank''s circle, so that link turns fully.'
    scotch-yoke: 'The slotted link has no pivot: it slides, and takes the same time each way.'
text: In this mechanism a block on the crank's pin slides along a slotted link.
figure: machine_drawing(name, variant)
parts:
  choice:
    ask: Which mechanism is it?
    type: choice
    options:
      crank-and-slotted-lever: Crank and rocking slotted lever
      whitworth-quick-return: Whitworth quick return
      scotch-yoke: Scotch yoke
      oldham: Oldham coupling
    answer: name
solution: '{{ machines[name] }}'

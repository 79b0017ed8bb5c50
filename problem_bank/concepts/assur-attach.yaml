title: Attaching Assur groups and drivers
difficulty: easy
minutes: 1
given:
  drivers: {from: 1, to: 3}
  groups: {from: drivers, to: 4}
text: |
  A planar mechanism is built from a frame and {{ plural(drivers, 'crank') }} pivoted on it, by attaching
  {{ plural(groups, 'Assur group') }} of two links{{ ' each' if groups > 1 }}. Its dimensions are in no way special.
parts:
  choice:
    ask: What is its mobility?
    type: choice
    options: range(0, 5)
    answer: drivers
solution: |
  Each crank on the frame brings one freedom. An Assur group neither adds nor removes any, so the mobility is
  {{ drivers }}.

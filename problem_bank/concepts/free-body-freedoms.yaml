title: Freedoms of free bodies
difficulty: easy
minutes: 1
given:
  bodies: {from: 1, to: 4}
  each: {one_of: [3, 6]}
text: |
  Consider {{ plural(bodies, 'rigid body', 'separate rigid bodies') }}, joined to nothing and free to move
  {{ 'in one plane' if each == 3 else 'in space' }}.
parts:
  choice:
    ask: How many degrees of freedom are there in all?
    type: choice
    options: '[2 * bodies, 3 * bodies, 4 * bodies, 6 * bodies]'
    answer: each * bodies
solution: |
  A free rigid body has {{ 'two translations and one rotation in the plane' if each == 3 else 'three translations and three rotations in space' }},
  so there are ${{ bodies }} \times {{ each }} = {{ bodies * each }}$ freedoms.

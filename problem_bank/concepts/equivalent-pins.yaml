title: Where the pins of an equivalent link go
difficulty: medium
minutes: 1
text: |
  The contact between the cam and the follower both rolls and slides. It is to be replaced by one link with
  two pins, so that the follower keeps its velocity and acceleration at this instant.
figure: named_mechanism('cam-and-lever')
parts:
  choice:
    ask: Where do the two pins go?
    type: choice
    options:
      curvature: At the two profiles' centres of curvature
      pivots: At the fixed pivots of the cam and follower
      mass: At the centres of mass of the two bodies
      contact: At the contact point and the cam's pivot
      tangent: At two points on the common tangent
    show: 4
    answer: curvature
solution: |
  While the profiles stay in contact, their centres of curvature stay the same distance apart: the sum of the two
  radii. A link pinned at those centres imposes the same constraint.

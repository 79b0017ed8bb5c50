title: Why a planar four-bar defies the spatial formula
difficulty: hard
minutes: 1.5
text: |
  For a four-bar with four revolute pairs the spatial formula gives $6 \times 3 - 5 \times 4 = -2$. Yet a planar
  four-bar moves, with one freedom.
parts:
  choice:
    ask: What explains this?
    type: choice
    options:
      redundant: With parallel axes, three constraints are redundant
      idle: With parallel axes, three of the freedoms are idle
      frame: The frame's six freedoms were left out of the count
      clearance: It can move only through the clearance in its pins
      class: A revolute pair in space has only four constraints
    show: 4
    answer: redundant
solution: |
  With all four axes parallel, the first three pairs already keep every link in its plane. Three constraints of
  the last pair only repeat this, so the true mobility is $-2 + 3 = 1$, even with no clearance at all.

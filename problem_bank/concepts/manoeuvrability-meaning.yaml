title: What a manipulator's manoeuvrability is
difficulty: medium
minutes: 1
text: A spatial manipulator is said to have a manoeuvrability of one.
parts:
  choice:
    ask: What does that mean?
    type: choice
    options:
      held: One freedom is left when the gripper is held still
      whole: One motor is enough to drive the whole of the arm
      gripper: One freedom is left when the base joint is locked
      class: One of its pairs has more than a single freedom
      path: One path only leads the gripper to any given point
    show: 4
    answer: held
solution: |
  Manoeuvrability is the mobility that remains with the gripper held fixed. Holding it takes away six freedoms,
  so this arm has seven, and can move its elbow round an obstacle without disturbing the gripper.

title: Mechanisms midterm
course: Theory of Machines
duration: 60 minutes
instructions: Write each final answer in its box. You may use a calculator.
questions:
  - mobility/planar
  - grashof/classify
  - grashof/frame-range
  - quick-return/slotted-lever
  - quick-return/slotted-lever-design
  - quick-return/whitworth
  - {pick: 4, from: concepts}

# A short quiz on paper, for a room where students sit close together.
title: Quiz on links, pairs and mobility
course: Theory of Machines
duration: 20 minutes
instructions: Closed book. Write each answer in its box.

paper: Letter
notation: norton     # M = 3(L − 1) − 2J₁ − J₂, in the questions and the solutions
difficulty: easy     # every random mechanism is small, so all are about equally hard
shuffle: true        # neighbours get the questions in different orders
decimal: point       # 1,710 is read as 1710
rubric: strict

questions:
  - mobility/planar
  - structure/kinds-of-link
  # Each student gets one of these, for the same points.
  - {pick: 1, from: [mobility/from-counts, mobility/klein-counts, mobility/pairs-needed], points: 3}
  - {template: grashof/classify, points: 4}    # instead of the template's own points
  - {pick: 3, from: concepts, difficulty: easy, points: 1}

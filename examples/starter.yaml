# An exam for mechgrader. Only `title` and `questions` are needed. A line that starts with # is ignored.
title: Mechanisms quiz
course: Theory of Machines
duration: 25 minutes
instructions: Write each final answer in its box.

paper: A4            # or Letter
rubric: standard     # or strict, lenient, or a file of your own
notation: default    # or khurmi, norton, artobolevsky
shuffle: false       # true gives each student the questions in a different order

# 'grader list' shows all the templates, and 'grader preview NAME' shows one.
questions:
  - mobility/planar
  - grashof/classify
  - {template: quick-return/slotted-lever, points: 5}
  - {pick: 3, from: concepts}      # three different ones for each student

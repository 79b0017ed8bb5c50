# A week's homework, answered in the portal: run 'grader serve' on the generated folder.
title: Homework on the structure of mechanisms
course: Theory of Machines
date: Due 22 March 2027
instructions: |
  You may discuss **methods** with others, but their numbers and figures differ from yours.
  Give decimal answers to at least three significant figures.

notation: artobolevsky   # W = 3n − 2p₅ − p₄, where n counts the moving links and the frame is link 0
decimal: auto            # 1,5 and 1.5 are both understood
rubric: lenient

portal:
  timezone: Europe/Paris
  opens: 2027-03-15 09:00
  closes: 2027-03-22 23:59
  attempts: 3
  release: closing       # marks and solutions appear when the homework closes
  # address: https://mechanisms.example.edu    # once set, each sheet carries a QR code

questions:
  - {template: mobility/planar, difficulty: hard, points: 10}
  - mobility/formula-against-truth
  # 'set' makes a given the same for everyone: here, the lifter of the lecture.
  - {template: mobility/window-lifter, set: {change: as-drawn}}
  - spatial/manipulator
  - {pick: 1, from: grashof, difficulty: hard, points: 10}
  - {pick: 1, from: [inversions/trammel, inversions/scotch-yoke-motion, inversions/oldham], points: 3}
  - {template: quick-return/cutting-speed, set: {rpm: 40}}
  - assur/groups
  - synthesis/assortment
  # A written answer stays pending until you mark it: see 'grader review'.
  - written/distinguish-pairs

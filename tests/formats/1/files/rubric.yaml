# The standard rubric: 1 % tolerance, full follow-through, and part credit for lists and ranges.
#
# To make your own, copy this file next to your exam file, edit it, and write
# "rubric: my-rubric.yaml" in the exam file. A setting that you leave out is as in
# the standard rubric. A credit is a share of a part's points: 0.5 is half.
format: 1

# A number is right when its error is at most the larger of these two.
# A template may set its own tolerance for a part.
tolerance:
  relative: 0.01        # 0.01 is 1 % of the right answer
  absolute: 0           # in the part's unit

# Part credit for a number that just misses the tolerance.
outer_band:
  times: 3              # the band is this many times as wide as the tolerance
  credit: 0             # 0 turns it off

units:
  required: false       # false: a bare number is taken in the unit printed by the box
  missing_credit: 0.5   # for a right number without a required unit
  convert: true         # true: 45 cm is accepted for 450 mm

# An exact value, such as 1.5 or 12/7, never has too few figures.
significant_figures:
  at_least: null        # a number, or null for no limit
  at_most: null
  credit: 0.5           # for a right number with too few or too many

range_ends:
  must_be: either       # either, open (a < x < b) or closed (a <= x <= b)
  credit: 0.5           # for a right range with the other kind of end

# The credit for an answer that follows from the student's own earlier, plausible slip.
follow_through: 1

# Whether a partly right answer earns a share. Ticking or listing everything never does.
part_credit:
  multi: true
  set: true
  range: true
  groups: true
  matching: true

# Mistakes are always named in the feedback. These settings say what they earn.
mistakes:
  known: true           # true: the credit that the template gives; false: none
  sign: 0               # the right size with the wrong sign
  power_of_ten: 0       # the right digits, 10, 100, ... times too large or small

# The share of a part's points that a wrong answer loses. A blank or unreadable
# answer loses nothing, and a student's total never goes below zero.
negative_marks:
  choice: 0             # one option out of several
  other: 0

# Which attempt counts when a student submits more than once: last, first or best.
attempt: last

# How each student's total is rounded.
rounding:
  step: null            # such as 0.5 or 1; null leaves it exact
  direction: nearest    # nearest, up or down

# Each grade and the lowest percentage that earns it, such as {A: 90, B: 80, C: 70, D: 60, F: 0}.
grades: {Pass: 50, Fail: 0}

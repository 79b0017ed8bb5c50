title: The kind of four-bar from the place of its shortest link
difficulty: easy
minutes: 1
given:
  place: {one_of: places}
let:
  places:
    frame: {kind: both, name: double crank}
    input: {kind: input, name: crank-rocker}
    output: {kind: output, name: rocker-crank}
    coupler: {kind: neither, name: double rocker}
text: |
  In a four-bar linkage, the shortest and longest links together are shorter than the other two together.
  The shortest link is the {{ place }}{{ ' link' if place in ['input', 'output'] }}.
parts:
  choice:
    ask: Which of the links pivoted on the frame can turn fully?
    type: choice
    options:
      both: Both the input and the output
      input: The input, but not the output
      output: The output, but not the input
      neither: Neither input nor output
    answer: places[place].kind
solution: |
  The shortest link turns fully relative to each of the others, and those three only rock relative to one
  another. With the {{ place }} shortest, the linkage is a **{{ places[place].name }}**.

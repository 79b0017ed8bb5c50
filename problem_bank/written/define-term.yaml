title: Define a term, with an example
difficulty: easy
minutes: 3
given:
  term: {one_of: terms}
let:
  terms:
    kinematic link:
      first: a resistant body, or a rigid assembly of parts
      second: that moves relative to the other parts of a mechanism
      example: the piston, piston rod and crosshead of a steam engine, which together are one link
    kinematic pair:
      first: two links in contact
      second: whose relative motion is constrained by that contact
      example: a collared shaft in its bearing
    kinematic chain:
      first: an assembly of links joined by pairs
      second: in which the links can move relative to each other
      example: four bars pinned end to end in a loop
    mechanism:
      first: a kinematic chain with one link fixed
      second: that passes on or transforms motion
      example: the slider-crank, which turns rotation into reciprocation
    machine:
      first: a mechanism, or a set of mechanisms
      second: that passes on force and does useful work
      example: a shaping machine
    inversion:
      first: one of the mechanisms that can be made from the same kinematic chain
      second: each by fixing a different link
      example: the oscillating cylinder engine, a slider-crank chain with its connecting rod fixed
    Assur group:
      first: a chain that has zero mobility when its outer pairs are attached to the frame
      second: that cannot be split into smaller chains of that kind
      example: a connecting rod with its slider, the group RRP
  t: terms[term]
text: Answer in two or three sentences.
parts:
  definition:
    ask: Define the term **{{ term }}**, and give one example.
    type: written
    points: 3
    lines: 4
    answer: 'It is {{ t.first }}, {{ t.second }}. Example: {{ t.example }}.'
    scheme:
      - '1 mark: {{ t.first }}.'
      - '1 mark: {{ t.second }}.'
      - '1 mark: any correct example.'

title: Distinguish two basic terms
difficulty: easy
minutes: 4
given:
  subject: {one_of: contrasts}
let:
  contrasts:
    structure:
      names: [a structure, a mechanism]
      marks: ['has no relative motion between its members, and only carries load', 'has links that move relative to each other, and passes on motion']
      examples: [a roof truss, a windscreen wiper's linkage]
    machine:
      names: [a mechanism, a machine]
      marks: [passes on or transforms motion, also passes on force and does useful work]
      examples: [the works of a clock, a lathe]
    chain:
      names: [an open chain, a closed chain]
      marks: ['has no loop, so that some link is joined to only one other', 'has every link in a loop, joined to at least two others']
      examples: [a robot's arm, a four-bar chain]
    compound:
      names: [a simple mechanism, a compound mechanism]
      marks: [has four links, has more than four links]
      examples: [a slider-crank, the six-link drive of a shaping machine]
    science:
      names: [kinematics, kinetics]
      marks: [studies motion without regard to the forces that cause it, studies the forces that arise from mass and motion]
      examples: [finding a piston's speed from the crank's, finding the inertia force of that piston]
    links:
      names: [a flexible link, a fluid link]
      marks: [passes on force only in tension, passes on force only in compression]
      examples: [a driving belt, the oil in a hydraulic press]
  c: contrasts[subject]
text: Answer in three or four sentences.
parts:
  difference:
    ask: Distinguish **{{ c.names[0] }}** from **{{ c.names[1] }}**, and give an example of each.
    type: written
    points: 4
    lines: 5
    answer: >-
      {{ capitalize(c.names[0]) }} {{ c.marks[0] }}. Example: {{ c.examples[0] }}.
      {{ capitalize(c.names[1]) }} {{ c.marks[1] }}. Example: {{ c.examples[1] }}.
    scheme:
      - '1 mark: {{ c.names[0] }} {{ c.marks[0] }}.'
      - '1 mark: {{ c.names[1] }} {{ c.marks[1] }}.'
      - 1 mark for each of the two examples.

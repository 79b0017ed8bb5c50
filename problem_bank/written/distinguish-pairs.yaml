title: Distinguish two kinds of pair
difficulty: easy
minutes: 4
given:
  subject: {one_of: contrasts}
let:
  contrasts:
    contact:
      names: [lower pair, higher pair]
      marks: [the elements touch over an area, the elements touch along a line or at a point]
      examples: [a shaft in a plain bearing, a cam and its follower]
    closure:
      names: [form-closed pair, force-closed pair]
      marks: [the shape of the elements keeps them in contact, 'an outside force, such as a spring or gravity, keeps the elements in contact']
      examples: [a pin in a hole, a follower held on its cam by a spring]
    turning:
      names: [revolute pair, cylindrical pair]
      marks: ['the only relative motion is turning about one axis, so there is one freedom', 'the elements turn about an axis and slide along it independently, so there are two freedoms']
      examples: [a collared shaft in its bearing, a plain shaft in a bore]
    helix:
      names: [screw pair, cylindrical pair]
      marks: ['turning and sliding are tied together by the thread, so there is one freedom', 'turning and sliding are independent, so there are two freedoms']
      examples: [a lathe's lead screw in its nut, a plain shaft in a bore]
    rolling:
      names: [sliding pair, rolling pair]
      marks: ['one element translates along the other, with contact over an area', 'one element rolls on the other without slip, with contact along a line or at a point']
      examples: [a crosshead in its guides, a wheel on a rail]
  c: contrasts[subject]
text: Answer in three or four sentences.
parts:
  difference:
    ask: Distinguish a **{{ c.names[0] }}** from a **{{ c.names[1] }}**, and give an example of each.
    type: written
    points: 4
    lines: 5
    answer: >-
      In a {{ c.names[0] }}, {{ c.marks[0] }}. Example: {{ c.examples[0] }}.
      In a {{ c.names[1] }}, {{ c.marks[1] }}. Example: {{ c.examples[1] }}.
    scheme:
      - '1 mark: in a {{ c.names[0] }}, {{ c.marks[0] }}.'
      - '1 mark: in a {{ c.names[1] }}, {{ c.marks[1] }}.'
      - 1 mark for each of the two examples.

title: Spatial mobility from the numbers of links and pairs
difficulty: medium
minutes: 4
given:
  revolute: {from: 2, to: 9}
  sliding: {from: 1, to: 3}
  cylindrical: {from: 1, to: 3}
  spherical: {from: 1, to: 3}
  loops: {from: 1, to: 3}
require:
  - 1 <= counted.mobility <= 5
let:
  moving: revolute + sliding + cylindrical + spherical - loops
  counted: spatial_mobility(moving + 1, p5=revolute + sliding, p4=cylindrical, p3=spherical)
text: |
  A spatial mechanism has {{ moving + notation.frame }} {{ notation.counted }}. In all it has {{ revolute }} revolute
  pairs, {{ plural(sliding, 'prismatic pair') }}, {{ plural(cylindrical, 'cylindrical pair') }} and
  {{ plural(spherical, 'ball joint') }}. No constraint is redundant.
room: 20
parts:
  constraints:
    ask: Number of freedoms that all the pairs together take away
    type: integer
    answer: counted.constraints
    mistakes:
      - answer: revolute + sliding + 2 * cylindrical + 3 * spherical
        say: Those are the freedoms that the pairs leave. Each takes away six less its freedoms.
      - answer: counted.constraints + cylindrical
        say: A cylindrical pair both turns and slides, so it takes away four freedoms.
  mobility:
    ask: Mobility ${{ notation.mobility }}$, with any idle freedoms left in
    type: integer
    points: 2
    answer: counted.mobility
    follow: 6 * moving - constraints
    follow_if: abs(constraints - counted.constraints) <= 6
    mistakes:
      - answer: counted.mobility + 6
        say: You seem to have given the frame six freedoms too. Only the moving links have them.
      - answer: counted.mobility - 6
        when: not notation.counts_frame
        say: You seem to have subtracted the frame, which was not counted.
solution: |
  Revolute and prismatic pairs are of class V, cylindrical pairs of class IV and ball joints of class III:
  $$5p_5 + 4p_4 + 3p_3 = 5 \times {{ counted.p5 }} + 4 \times {{ counted.p4 }} + 3 \times {{ counted.p3 }} = {{ counted.constraints }}$$

  Each moving link has six freedoms before it is joined:
  $${{ notation.mobility }} = 6 \times {{ moving }} - {{ counted.constraints }} = {{ counted.mobility }}$$
examples:
  - {given: {revolute: 2, sliding: 0, cylindrical: 0, spherical: 2, loops: 1}, expect: {constraints: 16, mobility: 2}}

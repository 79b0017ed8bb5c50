title: Mobility from the numbers of links and pairs
difficulty: easy
minutes: 3
given:
  links: {from: 5, to: 16}
  higher: {from: 0, to: 3}
  lower: {from: (3 * links - 6 - higher) / 2, to: (3 * links - 1 - higher) / 2}
  sliding: {from: 1, to: 3}
require:
  - lower + higher >= links and lower - sliding >= 3 and sliding <= lower + higher - links + 1
evenly:
  value: counted.verdict
  among: [mechanism, mechanism, determinate-structure, indeterminate-structure]
let:
  counted: kutzbach(links, lower, higher)
text: |
  A planar assembly has {{ links - 1 + notation.frame }} {{ notation.counted }}. In all it has
  {{ lower - sliding }} revolute pairs{{ ',' if higher else ' and' }} {{ plural(sliding, 'sliding pair') }}
  {%- if higher %} and {{ plural(higher, 'cam contact') }} that can both roll and slide{% endif %}.
  Its dimensions are in no way special.
room: 15
parts:
  mobility:
    ask: Mobility ${{ notation.mobility }}$ by the formula
    type: integer
    points: 2
    answer: counted.mobility
    mistakes:
      - answer: counted.mobility + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
      - answer: counted.mobility - 3
        when: not notation.counts_frame
        say: You seem to have subtracted the frame, which was not counted.
      - answer: counted.mobility - higher
        when: higher
        say: You seem to have taken a higher pair as two constraints. It removes only one freedom.
      - answer: counted.mobility + 2 * sliding
        say: You seem to have missed the sliding pairs, which count with the revolute ones.
  verdict:
    ask: Judged by that value alone, what is the assembly?
    type: choice
    options:
      mechanism: A mechanism
      determinate-structure: A statically determinate structure
      indeterminate-structure: A statically indeterminate structure
    answer: counted.verdict
    follow: "'mechanism' if mobility > 0 else 'determinate-structure' if mobility == 0 else 'indeterminate-structure'"
    follow_if: >-
      mobility - counted.mobility in [0, 3, -3, -higher, 2 * sliding]
solution: |
  Revolute and sliding pairs both leave one freedom, so
  ${{ notation.lower }} = {{ lower - sliding }} + {{ sliding }} = {{ lower }}$.
  {% if higher %}A cam contact leaves two, so{% else %}No pair leaves two, so{% endif %} ${{ notation.higher }} = {{ higher }}$.
  $${{ notation.formula }} = 3 \times {{ links - 1 }} - 2 \times {{ lower }} - {{ higher }} = {{ counted.mobility }}$$

  {% if counted.mobility < 0 %}
  It is a **statically indeterminate structure**, with {{ plural(-counted.mobility, 'constraint') }} to spare.
  {% elif counted.mobility == 0 %}
  It is a **statically determinate structure**: it cannot move, and has no constraint to spare.
  {% else %}
  It is a **mechanism** that needs {{ plural(counted.mobility, 'independent input') }}.
  {% endif %}
examples:
  - {given: {links: 9, lower: 11, higher: 0, sliding: 1}, expect: {mobility: 2, verdict: mechanism}}
  - {given: {links: 6, lower: 8, higher: 0, sliding: 1}, expect: {mobility: -1, verdict: indeterminate-structure}}
  - {given: {links: 5, lower: 6, higher: 0, sliding: 1}, expect: {mobility: 0, verdict: determinate-structure}}
  - {given: {links: 7, lower: 7, higher: 1, sliding: 1}, expect: {mobility: 3}}
  - {given: {links: 9, lower: 11, higher: 1, sliding: 2}, expect: {mobility: 1}}

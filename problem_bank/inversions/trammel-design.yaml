title: Setting a trammel to draw an ellipse
difficulty: medium
minutes: 4
given:
  wide: {from: 100, to: 600, step: 10, unit: mm}
  high: {from: 100, to: 600, step: 10, unit: mm}
  place: {one_of: [between, beyond]}
require:
  - 1.4 <= max(wide, high) / min(wide, high) <= 3
let:
  span: (wide + high) / 2 if place == 'between' else abs(wide - high) / 2
  path: trammel(span, -high / 2 if place == 'beyond' and wide > high else high / 2)
  where_p_is: "'between A and B' if place == 'between' else 'on the bar beyond A' if wide > high else 'on the bar beyond B'"
text: |
  An elliptic trammel is to draw an ellipse that measures {{ wide }} mm overall along the level slot, in which the pin A
  moves, and {{ high }} mm overall along the upright slot, in which B moves. The pencil P is {{ where_p_is }}.
figure: figure_of(path, bar='', ap='')
solution_figure: path
room: 20
parts:
  ap:
    ask: Distance AP
    type: number
    unit: mm
    answer: path.ap
    mistakes:
      - {answer: high, credit: 0.5, say: That is the whole axis. AP is a semi-axis.}
      - {answer: wide / 2, say: 'That is BP. With the bar upright, A is at the crossing, so AP sets the height.'}
  bar:
    ask: Distance AB
    type: number
    unit: mm
    answer: span
    # Whole axes taken for semi-axes are one slip. Any other slip in AP goes into the sum or the difference.
    follow: 2 * span if ap == high else ap + path.bp if place == 'between' else abs(ap - path.bp)
    follow_if: path.ap / 4 < ap < 4 * path.ap and (ap == high or ap != path.bp)
    mistakes:
      - {answer: 2 * span, credit: 0.5, say: You used the whole axes for the semi-axes.}
      - answer: max(wide, high) - span
        say: Look again at whether P is between A and B or beyond them.
  circle:
    ask: Radius of the circle on which one point of the bar then moves
    type: number
    unit: mm
    answer: span / 2
    follow: bar / 2
    follow_if: span / 4 < bar < 6 * span
    mistakes:
      - {answer: span, credit: 0.5, say: That is the circle's diameter.}
solution: |
  With the bar upright, A is at the crossing, so $\text{AP} = {{ high }}/2 = {{ path.ap }}$ mm. With the bar level, B is at
  the crossing, so $\text{BP} = {{ wide }}/2 = {{ path.bp }}$ mm.

  P is {{ where_p_is }}, so
  $\text{AB} = {{ path.semi_major }} {{ '+' if place == 'between' else '-' }} {{ path.semi_minor }} = {{ span }}$ mm.

  The two semi-axes are equal for the midpoint of AB, which moves on a circle of radius ${{ span }}/2 = {{ span / 2 }}$ mm.
examples:
  - {given: {wide: 200, high: 120, place: between}, expect: {ap: 60, bar: 160, circle: 80}}
  - {given: {wide: 200, high: 120, place: beyond}, expect: {ap: 60, bar: 40, circle: 20}}

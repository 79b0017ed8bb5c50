title: Design of a Whitworth quick return
difficulty: hard
minutes: 9
given:
  centres: {from: 30, to: 120, step: 5, unit: mm}
  time_ratio: {from: 1.6, to: 2.8, step: 0.05}
  stroke: {from: 2.6 * centres, to: 5 * centres, step: 10, unit: mm}
  rpm: {from: 20, to: 90, step: 2, unit: rpm}
let:
  # 360 / (1 + Q), as for a slotted lever, whose design also refuses a ratio of 1 or less.
  alpha: slotted_lever_design(centres, time_ratio, stroke).return_angle
  drive: whitworth(centres, centres / cos(alpha / 2), stroke / 2)
  times: stroke_times(drive, rpm)
text: |
  A Whitworth quick-return mechanism is to give a stroke of {{ stroke }} mm, and its cutting stroke must take
  {% if time_ratio == 2 %}twice{% else %}{{ time_ratio }} times{% endif %} as long as the return.
  The fixed centres are {{ centres }} mm apart, and the crank turns
  steadily at {{ rpm }} rpm. The ram's line passes through the slotted lever's pivot, at right angles to the line of
  centres.
figure: figure_of(drive, crank='r', arm='a')
solution_figure: drive
parts:
  return_angle:
    ask: Angle $\alpha$ that the crank turns during the return stroke
    type: number
    unit: deg
    answer: alpha
    mistakes:
      - {answer: 360 - alpha, credit: 0.5, say: That is the cutting angle. The return is the smaller arc.}
      - {answer: alpha / 2, credit: 0.5, say: 'That is $\alpha/2$; the return angle is twice as much.'}
      - {answer: radians(alpha), credit: 0.5, say: 'That is in radians, not degrees.'}
  crank:
    ask: Length $r$ of the crank
    type: number
    unit: mm
    points: 2
    answer: drive.crank
    follow: centres / cos(return_angle / 2)
    follow_if: 30 < return_angle < 175
    mistakes:
      - {answer: centres / sin(alpha / 2), say: 'You used the sine of $\alpha/2$ for its cosine.'}
      - answer: centres * cos(alpha / 2)
        say: That is the rule for a slotted lever. In Whitworth's mechanism the crank is the hypotenuse.
  arm:
    ask: Length $a$ of the arm, from the lever's pivot to the pin of the ram's link
    type: number
    unit: mm
    answer: drive.arm
    mistakes:
      - {answer: stroke, say: 'The arm points to each side in turn, so it is half the stroke.'}
  return_time:
    ask: Time of one return stroke
    type: number
    unit: s
    answer: times.return_time
    follow: return_angle / (6 * rpm)
    follow_if: 30 < return_angle < 175
    mistakes:
      - {answer: times.cutting_time, credit: 0.5, say: That is the cutting time. The return is the quicker stroke.}
      - {answer: radians(alpha) / rpm, credit: 0.25, say: You used rpm as if it were rad/s.}
solution: |
  The times are in the ratio of the crank's angles, $Q = (360° - \alpha)/\alpha$, so
  $$\alpha = \frac{360°}{1 + Q} = \frac{360°}{ {{ 1 + time_ratio }} } = {{ fixed(alpha, 2) }}°$$

  The stroke ends when the lever lies along the ram's line. The crank is then the hypotenuse of a right-angled triangle:
  $$r = \frac{\text{centres}}{\cos(\alpha/2)} = \frac{ {{ centres }} }{\cos {{ fixed(alpha / 2, 2) }}°} = {{ drive.crank }}\ \text{mm}$$

  The arm points along the ram's line, first one way and then the other, so $a = {{ stroke }}/2 = {{ drive.arm }}$ mm.

  One turn lasts $60/{{ rpm }} = {{ times.period }}$ s, of which the return takes
  ${{ times.period }} \times {{ fixed(alpha, 2) }}°/360° = {{ times.return_time }}$ s.
examples:
  - given: {centres: 50, time_ratio: 2, stroke: 200, rpm: 40}
    expect: {return_angle: 120, crank: 100, arm: 100, return_time: 0.5}
  - {given: {centres: 50, time_ratio: 2.735, stroke: 120, rpm: 30}, expect: {return_angle: 96.38, crank: 75}}

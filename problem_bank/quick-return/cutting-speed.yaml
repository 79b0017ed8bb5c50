title: Times and mean speeds of a shaper's strokes
difficulty: medium
minutes: 9
given:
  centres: {from: 200, to: 450, step: 10, unit: mm}
  crank: {from: 0.28 * centres, to: 0.62 * centres, step: 5, unit: mm}
  lever: {from: 1.12 * (centres + crank), to: 1.45 * (centres + crank), step: 10, unit: mm}
  rpm: {from: 20, to: 90, step: 2, unit: rpm}
let:
  shaper: slotted_lever(centres, crank, lever)
  times: stroke_times(shaper, rpm)
text: |
  The crank of a shaping machine is {{ crank }} mm long and turns steadily at {{ rpm }} rpm. Its centre is
  {{ centres }} mm above the pivot of the slotted lever, which measures {{ lever }} mm from that pivot to the pin that
  drives the ram. The ram slides at right angles to the line of centres, and cuts on its slower stroke.
figure: shaper
parts:
  cutting_time:
    ask: Time of one cutting stroke
    type: number
    unit: s
    points: 2
    answer: times.cutting_time
    mistakes:
      - {answer: times.return_time, credit: 0.5, say: That is the return time. Cutting takes the larger arc.}
      - {answer: radians(shaper.cutting_angle) / rpm, credit: 0.25, say: You used rpm as if it were rad/s.}
      - answer: times.period * (360 - shaper.half_angle) / 360
        credit: 0.25
        say: You used $\alpha/2$ for the return angle $\alpha$.
  stroke:
    ask: Stroke of the ram
    type: number
    unit: mm
    answer: shaper.stroke
    # The student's own return angle is the one that their cutting time implies.
    follow: 2 * lever * cos(180 * (1 - cutting_time / times.period))
    follow_if: 0.515 < cutting_time / times.period < 0.915
    mistakes:
      - {answer: shaper.stroke / 2, credit: 0.5, say: That is half the stroke. The lever leans to both sides.}
  cutting_speed:
    ask: Mean speed of the ram while cutting
    type: number
    unit: m/s
    answer: times.cutting_speed / 1000
    follow: stroke / cutting_time / 1000
    follow_if: 0 < cutting_time < times.period and shaper.stroke / 3 < stroke < 3 * shaper.stroke
    mistakes:
      - {answer: times.return_speed / 1000, say: That is the mean speed of the return.}
      - answer: shaper.stroke * rpm / 30000
        say: That is the mean over both strokes. Cutting takes more than half of each turn.
  return_speed:
    ask: Mean speed of the ram while returning
    type: number
    unit: m/s
    answer: times.return_speed / 1000
    follow: stroke / (times.period - cutting_time) / 1000
    follow_if: 0 < cutting_time < times.period and shaper.stroke / 3 < stroke < 3 * shaper.stroke
    mistakes:
      - {answer: times.cutting_speed / 1000, say: That is the mean speed of cutting.}
solution: |
  At each end of the stroke the crank stands at right angles to the lever, so
  $\cos(\alpha/2) = {{ crank }}/{{ centres }}$. The return takes $\alpha = {{ fixed(shaper.return_angle, 2) }}°$, and
  cutting takes the other ${{ fixed(shaper.cutting_angle, 2) }}°$.

  One turn lasts $60/{{ rpm }} = {{ times.period }}$ s, so
  $$t_c = {{ times.period }} \times \frac{ {{ fixed(shaper.cutting_angle, 2) }}° }{360°} = {{ times.cutting_time }}\ \text{s}, \qquad t_r = {{ times.period }} - {{ times.cutting_time }} = {{ times.return_time }}\ \text{s}$$

  The stroke is $2 \times {{ lever }} \times {{ crank }}/{{ centres }} = {{ shaper.stroke }}$ mm. Each mean speed is the
  stroke over its time:
  $$v_c = \frac{ {{ shaper.stroke / 1000 }} }{ {{ times.cutting_time }} } = {{ times.cutting_speed / 1000 }}\ \text{m/s}, \qquad v_r = \frac{ {{ shaper.stroke / 1000 }} }{ {{ times.return_time }} } = {{ times.return_speed / 1000 }}\ \text{m/s}$$
examples:
  - given: {centres: 240, crank: 120, lever: 450, rpm: 40}
    expect: {cutting_time: 1, stroke: 450, cutting_speed: 0.45, return_speed: 0.9}

title: Slotted lever or Whitworth, from the lengths
difficulty: medium
minutes: 6
given:
  centres: {from: 80, to: 240, step: 10, unit: mm}
  short: {from: 0.3 * centres, to: 0.65 * centres, step: 5, unit: mm}
  long: {from: 1.5 * centres, to: 3 * centres, step: 10, unit: mm}
  asked: {one_of: [shortest, longest]}
require:
  - abs(rocking.time_ratio / turning.time_ratio - 1) > 0.06 and long != 2 * centres
let:
  rocking: slotted_lever(centres, short, 2 * centres)
  turning: whitworth(centres, long, 2 * centres)
  drive: rocking if asked == 'shortest' else turning
text: |
  A block on the pin of a crank slides in the slot of a pivoted lever. The crank turns steadily, and its centre is
  {{ centres }} mm from the lever's pivot. A pin {{ 2 * centres }} mm from that pivot drives a ram through a long link.
  The ram slides at right angles to the line of centres and, if the lever turns fully, in line with the lever's pivot.
  Three cranks are tried.
solution_figure: drive
room: 25
parts:
  kinds:
    ask: What does each crank give?
    type: matching
    points: 1.5
    items: {short: 'A crank of {{ short }} mm', equal: 'A crank of {{ centres }} mm', long: 'A crank of {{ long }} mm'}
    options:
      rocks: A quick return in which the lever rocks
      turns: A quick return in which the lever turns fully
      neither: No working quick return
    answer: {short: rocks, equal: neither, long: turns}
    mistakes:
      - answer: {short: turns, equal: neither, long: rocks}
        say: It is the other way round. The lever turns fully when its pivot is inside the crank's circle.
  time_ratio:
    ask: Time of the slower stroke divided by that of the quicker, with the {{ asked }} of these cranks that gives a quick return
    type: number
    points: 2
    answer: drive.time_ratio
    mistakes:
      - answer: 1 / drive.time_ratio
        credit: 0.25
        say: 'Your ratio is inverted: you divided the quicker time by the slower.'
      - answer: (360 - drive.half_angle) / drive.half_angle
        credit: 0.25
        say: You used $\alpha/2$ for the return angle $\alpha$.
solution: |
  - {{ short }} mm is less than the centres' distance. The pivot is outside the crank's circle, so the lever rocks:
    a **crank and slotted lever**.
  - {{ long }} mm is more. The pivot is inside the circle, so the lever turns fully: **Whitworth's** mechanism.
  - With {{ centres }} mm the crank's pin passes through the pivot, where it cannot drive the lever:
    **no working quick return**.

  In both quick returns, $\cos(\alpha/2)$ is the shorter length over the longer:
  $$\cos\frac{\alpha}{2} = \frac{ {{ min(centres, drive.crank) }} }{ {{ max(centres, drive.crank) }} }, \qquad \alpha = {{ fixed(drive.return_angle, 2) }}°, \qquad Q = \frac{360° - \alpha}{\alpha} = {{ sig(drive.time_ratio) }}$$
examples:
  - {given: {centres: 300, short: 120, long: 450, asked: shortest}, expect: {time_ratio: 1.710}}
  - {given: {centres: 50, short: 20, long: 75, asked: longest}, expect: {time_ratio: 2.735}}

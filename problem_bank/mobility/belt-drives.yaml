title: Belt drives and their equivalent linkage
difficulty: hard
minutes: 6
given:
  shafts: {from: 3, to: 9}
  belts: {from: 'max(1, shafts - 4)', to: shafts - 1}
  gears: {from: 0, to: 'min(2, shafts - 1 - belts)'}
  variant: {from: 0, to: 99}
require:
  - 2 * (belts + gears) >= shafts
let:
  counted: kutzbach(1 + shafts + belts, shafts, 4 * belts + gears)
  n: counted.moving_links + notation.frame
  linkage: kutzbach(1 + shafts + 3 * belts + gears, shafts + 5 * belts + 2 * gears)
text: |
  A machine has {{ shafts }} parallel shafts. Each is one link with its wheels, and forms one revolute pair with the frame.
  They are coupled, two at a time and with no closed ring, by {{ plural(belts, 'taut belt') }} like the one shown
  {%- if gears %} and by {{ plural(gears, 'pair') }} of gears{% endif %}.
  The shafts need not all be in one train. Count a belt as one link, with a higher pair wherever it runs on to or off a pulley.
figure: figure_of(named_mechanism('belt-drive', variant))
room: 20
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - {answer: n - 1, when: notation.counts_frame and belts > 1, say: You seem to have left out the frame.}
      - {answer: n - belts, say: 'Your count is too low. Each belt is a link{{ ", and so is the frame" if notation.counts_frame }}.'}
  higher_pairs:
    ask: Number ${{ notation.higher }}$ of higher pairs
    type: integer
    answer: counted.higher_pairs
    mistakes:
      - {answer: 2 * belts + gears, say: 'A belt runs on to and off each of two pulleys, so it has four higher pairs.'}
  mobility:
    ask: Mobility ${{ notation.mobility }}$ of the whole machine
    type: integer
    answer: counted.mobility
    follow: 3 * (links - notation.frame) - 2 * shafts - higher_pairs
    follow_if: n - belts - 1 <= links <= n + 1 and 2 * belts <= higher_pairs <= counted.higher_pairs + 2
  pins:
    ask: >-
      Number of revolute pairs in a pin-jointed linkage of the same mobility, in which three links stand for each belt
      {{- ' and one for each gear contact' if gears }}
    type: integer
    answer: linkage.lower_pairs
    follow: (3 * linkage.moving_links - mobility) / 2
    follow_if: abs(mobility - counted.mobility) <= 4
    mistakes:
      - answer: linkage.lower_pairs - belts
        say: Three links with only four pins would add a freedom. A belt takes one away, so its three links need five pins.
solution: |
  The shafts and belts are ${{ shafts }} + {{ belts }} = {{ counted.moving_links }}$ moving links, so
  ${{ notation.links }} = {{ n }}$. Each belt has four higher pairs{{ ', and each pair of gears one' if gears }}, so
  ${{ notation.higher }} = {{ counted.higher_pairs }}$.
  $${{ notation.formula }} = 3 \times {{ counted.moving_links }} - 2 \times {{ shafts }} - {{ counted.higher_pairs }} = {{ counted.mobility }}$$

  The equivalent linkage has ${{ shafts }} + 3 \times {{ belts }}{{ ' + ' ~ gears if gears }} = {{ linkage.moving_links }}$
  moving links and the same mobility, so it has
  $(3 \times {{ linkage.moving_links }} - {{ counted.mobility }})/2 = {{ linkage.lower_pairs }}$ revolute pairs.
examples:
  - {given: {shafts: 2, belts: 1, gears: 0}, expect: {links: 4, higher_pairs: 4, mobility: 1, pins: 7}}

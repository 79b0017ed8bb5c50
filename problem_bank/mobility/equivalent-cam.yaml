title: The linkage that stands for a circular cam
difficulty: hard
minutes: 8
given:
  radius: {from: 40, to: 90, step: 2, unit: mm}
  throw: {from: 0.35 * radius, to: 0.55 * radius, unit: mm}
  nose: {from: 0.25 * radius, to: 0.4 * radius, unit: mm}
  offset: {from: 0.55 * radius, to: 0.7 * radius, unit: mm}
  variant: {from: 0, to: 99}
require:
  - radius + nose - throw >= 1.25 * offset
let:
  drive: slider_crank(throw, radius + nose, offset)
text: |
  The cam shown, not to scale, is a disc of radius {{ radius }} mm. It turns about A, which is {{ throw }} mm from the disc's
  centre. The follower's nose is an arc of radius {{ nose }} mm, whose centre moves along a straight line that passes
  {{ offset }} mm from A. Replace the contact B by one link with two pins, so that the follower moves just as before.
figure: named_mechanism('cam-and-rod', variant, frame=notation.frame)
parts:
  length:
    ask: Length of the new link, between its pins
    type: number
    unit: mm
    answer: radius + nose
    mistakes:
      - {answer: radius - nose, say: 'Both surfaces are convex, so their centres lie on opposite sides of the contact.'}
      - {answer: radius, say: 'The link ends at the centre of the nose, beyond the contact.'}
  stroke:
    ask: Stroke of the follower
    type: number
    unit: mm
    points: 2
    answer: drive.stroke
    follow: sqrt((length + throw)**2 - offset**2) - sqrt((length - throw)**2 - offset**2)
    follow_if: throw + offset < length < 2 * radius
    mistakes:
      - {answer: 2 * throw, say: 'The stroke is twice the crank only when the follower''s line passes through A.'}
      - {answer: drive.stroke / 2, credit: 0.5, say: That is half the stroke.}
solution: |
  The new link is pinned at the two centres of curvature, which are always
  ${{ radius }} + {{ nose }} = {{ drive.rod }}$ mm apart.

  The result is an offset slider-crank, with a crank of {{ throw }} mm and a rod of {{ drive.rod }} mm. At the ends of the
  stroke these are in line, and reach {{ drive.rod + throw }} and {{ drive.rod - throw }} mm from A:
  $$\text{stroke} = \sqrt{ {{ drive.rod + throw }}^2 - {{ offset }}^2 } - \sqrt{ {{ drive.rod - throw }}^2 - {{ offset }}^2 } = {{ drive.stroke }}\ \text{mm}$$
examples:
  - {given: {radius: 140, nose: 35, throw: 25, offset: 120}, expect: {length: 175, stroke: 70}}

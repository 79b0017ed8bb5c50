title: The stroke of a slider-crank
difficulty: medium
minutes: 1
given:
  crank: {from: 30, to: 90, step: 10, unit: mm}
  offset: {one_of: [0, 0, 20, 30], unit: mm}
text: |
  A slider-crank has a crank of {{ crank }} mm and a connecting rod of {{ 4 * crank }} mm. The line on which the
  slider's pin moves passes {{ offset ~ ' mm from' if offset else 'through' }} the crank's centre.
parts:
  choice:
    ask: How long is the stroke?
    type: choice
    options:
      twice: Exactly {{ 2 * crank }} mm
      more: A little over {{ 2 * crank }} mm
      less: A little under {{ 2 * crank }} mm
      once: Exactly {{ crank }} mm
    answer: "'more' if offset else 'twice'"
solution: |
  At the ends of the stroke the slider's pin is {{ 5 * crank }} mm and {{ 3 * crank }} mm from the crank's centre.
  {% if offset %}
  These two distances and the stroke form a triangle, so the stroke exceeds their difference, {{ 2 * crank }} mm.
  It is {{ fixed(sqrt((5 * crank) ** 2 - offset ** 2) - sqrt((3 * crank) ** 2 - offset ** 2), 1) }} mm.
  {% else %}
  Both lie along the line of sliding, so the stroke is their difference, {{ 2 * crank }} mm.
  {% endif %}

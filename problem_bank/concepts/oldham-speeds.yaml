title: Speeds in an Oldham coupling
difficulty: easy
minutes: 1
given:
  speed: {from: 100, to: 900, step: 100, unit: rpm}
  offset: {from: 5, to: 25, step: 5, unit: mm}
  member: {one_of: [driven shaft, middle disc]}
text: |
  An Oldham coupling joins two parallel shafts whose axes are {{ offset }} mm apart. The driving shaft turns
  steadily at {{ speed }} rpm.
parts:
  choice:
    ask: What is the angular speed of the {{ member }}?
    type: choice
    options:
      same: A steady {{ speed }} rpm
      half: A steady {{ speed / 2 }} rpm
      twice: A steady {{ 2 * speed }} rpm
      uneven: Varying, around {{ speed }} rpm
    answer: same
solution: |
  The disc is joined to each shaft by a sliding pair, which allows no relative turning. So both shafts and the
  disc turn alike at every instant, whatever the offset.{% if member == 'middle disc' %} It is only the disc's centre
  that goes round its own small circle twice in each turn.{% endif %}

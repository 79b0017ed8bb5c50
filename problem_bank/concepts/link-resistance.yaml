title: The load that a link can pass on
difficulty: easy
minutes: 1
given:
  member: {one_of: members}
let:
  members:
    belt: {load: tension, is: a straight run of flat belt, why: A belt goes slack when it is pushed}
    rope: {load: tension, is: a length of wire rope, why: A rope goes slack when it is pushed}
    oil: {load: compression, is: the oil in a hydraulic jack, why: Oil passes on pressure but parts when it is pulled}
    water: {load: compression, is: the water in a hydraulic lift, why: Water passes on pressure but parts when it is pulled}
    rod: {load: both, is: a stout steel connecting rod, why: A rigid rod can both push and pull}
    bar: {load: both, is: the coupling rod of a locomotive, why: A rigid rod can both push and pull}
  m: members[member]
text: A link must be a resistant body. Consider {{ m.is }}.
parts:
  choice:
    ask: Under which loads does it act as a link?
    type: choice
    options:
      tension: Tension, but not compression
      compression: Compression, but not tension
      both: Both tension and compression
      neither: Neither tension nor compression
    answer: m.load
solution: '{{ m.why }}. A body is a link only under the loads that it resists.'

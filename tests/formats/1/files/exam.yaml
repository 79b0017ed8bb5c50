title: A made-up exam
rubric: rubric.yaml
portal: {timezone: Europe/Paris, opens: 2027-03-15 09:00, closes: 2027-03-15 10:00}
questions:
  - {template: shaper.yaml, points: 4, set: {centres: 300, crank: 120}}
  - kinds.yaml
  - {pick: 1, from: [planar.yaml]}

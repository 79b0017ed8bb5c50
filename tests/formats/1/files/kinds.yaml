title: The other types of answer
given:
  m: {mechanism: four-bar.yaml}
  low: {one_of: [10, 20, 30]}
text: Consider this four-bar, and the number {{ low }}.
figure: m
parts:
  moving: {ask: The moving links, type: set, answer: m.moving_links}
  groups: {ask: The Assur groups, type: groups, answer: [[3, 4]]}
  span: {ask: From that number to its double, type: range, unit: mm, answer: [[low, 2 * low]]}
  heading: {ask: That number as a direction, type: number, unit: deg, period: 360, tolerance: {absolute: 1}, answer: low}
  kind: {ask: Its pairs, type: choice, options: {pin: Revolute, slide: Prismatic}, answer: pin}
  lower: {ask: Lower pairs, type: multi, options: {pin: Revolute, slide: Prismatic, cam: Cam}, answer: [pin, slide]}
  freedoms:
    ask: Match each pair to its freedoms
    type: matching
    items: {pin: Revolute, ball: Spherical}
    options: {one: One, three: Three}
    answer: {pin: one, ball: three}
  link: {ask: Define a link., type: written, points: 2, answer: A body that moves relative to others.}

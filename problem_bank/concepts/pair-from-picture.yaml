title: Naming a lower pair from its picture
difficulty: easy
minutes: 1
given:
  kind: {one_of: pairs}
let:
  pairs:
    revolute: {name: Revolute, why: 'The collars stop the shaft from sliding, so it can only turn.'}
    prismatic: {name: Prismatic, why: 'The square section stops the bar from turning, so it can only slide.'}
    screw: {name: Screw, why: The thread makes the shaft advance in step with its turning.}
    cylindrical: {name: Cylindrical, why: The plain shaft can turn and slide independently.}
    spherical: {name: Spherical, why: 'The ball can turn about any axis, but its centre stays in place.'}
    planar: {name: Planar, why: The block can slide two ways and turn about the normal to the plate.}
text: The two bodies shown stay in contact.
figure: pair_drawing(kind)
parts:
  choice:
    ask: Which pair do they form?
    type: choice
    options: column(pairs, 'name')
    show: 4
    answer: kind
solution: '{{ pairs[kind].why }} It is a **{{ kind }}** pair.'

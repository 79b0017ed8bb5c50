title: What adds to the count of links
difficulty: easy
minutes: 1
given:
  thing: {one_of: things}
let:
  things:
    plate: {links: 1, is: a rigid triangular plate with a pin at each corner, why: 'A rigid plate is one link, however many pins it carries.'}
    bell: {links: 1, is: a bell crank made of two arms welded together, why: Parts that are welded together make one link.}
    keyed: {links: 1, is: a shaft with a gear and a flywheel keyed to it, why: Parts that turn as one body make one link.}
    block: {links: 2, is: a rod together with the sliding block to which it is pinned, why: 'The block moves relative to the rod, so each is a link.'}
    roller: {links: 2, is: a follower together with the roller that turns on it, why: 'The roller turns relative to the follower, so each is a link.'}
    spring: {links: 0, is: a coil spring that pulls a lever back, why: 'A spring takes away no freedom, so it is not counted.'}
  t: things[thing]
text: The links of a mechanism are being counted for the mobility formula, with no part replaced by an equivalent.
parts:
  choice:
    ask: How many links are counted for {{ t.is }}?
    type: choice
    options: {'0': None, '1': One, '2': Two, '3': Three}
    answer: t.links
solution: '{{ t.why }}'

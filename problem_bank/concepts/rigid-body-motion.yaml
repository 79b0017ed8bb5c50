title: Rotation, translation or both
difficulty: easy
minutes: 1
given:
  body: {one_of: bodies}
let:
  bodies:
    crank: {kind: rotation, is: the crank of a slider-crank mechanism}
    rocker: {kind: rotation, is: the rocker of a crank-rocker}
    piston: {kind: straight, is: the piston of a stationary engine}
    yoke: {kind: straight, is: the yoke of a Scotch yoke}
    coupler: {kind: curved, is: the coupler of a parallelogram linkage that does not cross over}
    rod: {kind: general, is: the connecting rod of a slider-crank mechanism}
    bar: {kind: general, is: the bar of an elliptic trammel}
  b: bodies[body]
  reasons:
    rotation: It is pinned to the frame, so all its points move on circles about that pin.
    straight: It slides in a straight fixed guide, so it never turns and all its points move on straight lines.
    curved: It stays parallel to the frame, so it never turns, while all its points move on equal circles.
    general: It changes its direction, and none of its points stays at rest.
text: Consider {{ b.is }}.
parts:
  choice:
    ask: How does it move relative to the frame?
    type: choice
    options:
      rotation: It turns about one fixed axis
      straight: It translates along a straight line
      curved: It translates along a curved path
      general: It turns, but about no fixed axis
    answer: b.kind
solution: '{{ reasons[b.kind] }}'

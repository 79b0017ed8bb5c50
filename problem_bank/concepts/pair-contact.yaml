title: Where the elements of a pair touch
difficulty: easy
minutes: 1
given:
  kind: {one_of: contacts}
let:
  contacts:
    sphere-on-plane: {is: point, why: A sphere touches a plane at one point.}
    cylinder-on-plane: {is: line, why: A cylinder touches a plane along one straight line.}
    sphere-in-tube: {is: circle, why: A sphere touches a close-fitting tube round one circle.}
    spherical: {is: area, why: The ball and the socket share a spherical surface.}
    cylindrical: {is: area, why: The shaft and the bore share a cylindrical surface.}
  c: contacts[kind]
text: The two bodies shown are rigid, and touch without any clearance.
figure: pair_drawing(kind)
parts:
  choice:
    ask: Where do they touch?
    type: choice
    options:
      point: At a single point only
      line: Along a straight line only
      circle: Round a single circle only
      area: Over an area of surface
    answer: c.is
solution: "{{ c.why }} So it is a {{ 'lower' if c.is == 'area' else 'higher' }} pair."

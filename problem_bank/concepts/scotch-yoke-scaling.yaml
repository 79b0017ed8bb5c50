title: How a Scotch yoke's motion scales
difficulty: medium
minutes: 1
given:
  radius: {from: 1, to: 3}
  speed: {from: 1, to: 3}
  quantity: {one_of: [stroke, greatest speed]}
require: radius * speed > 1
let:
  factor: radius if quantity == 'stroke' else radius * speed
  verbs: {'1': kept the same, '2': doubled, '3': tripled}
text: In a Scotch yoke, the crank's radius is {{ verbs[radius] }} and its speed of rotation is {{ verbs[speed] }}.
parts:
  choice:
    ask: By what factor is the yoke's {{ quantity }} multiplied?
    type: choice
    options: [1, 2, 3, 4, 6, 9]
    show: 4
    answer: factor
solution: |
  The stroke is $2r$, whatever the speed, and the greatest speed is $r\omega$. So the {{ quantity }} is multiplied
  by {{ factor }}.

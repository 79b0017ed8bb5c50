title: The effect of altering a slotted lever
difficulty: hard
minutes: 1.5
given:
  change: {one_of: changes}
let:
  changes:
    crank-up: {effect: both-up, is: the crank is made a little longer}
    crank-down: {effect: both-down, is: the crank is made a little shorter}
    centres-up: {effect: both-down, is: the fixed centres are moved a little further apart}
    centres-down: {effect: both-up, is: the fixed centres are moved a little closer together}
    lever: {effect: stroke-up, is: the lever is made a little longer}
    speed: {effect: neither, is: the crank is driven a little faster}
  c: changes[change]
text: In a shaper driven by a crank and slotted lever, {{ c.is }}. Nothing else is altered.
parts:
  choice:
    ask: What happens to the stroke, and to the ratio of cutting time to return time?
    type: choice
    options:
      both-up: The stroke and the ratio both increase
      both-down: The stroke and the ratio both decrease
      stroke-up: The stroke increases; the ratio stays
      ratio-up: The ratio increases; the stroke stays
      neither: The stroke and the ratio both stay
    show: 4
    answer: c.effect
solution: |
  With crank $r$, centres $c$ and lever $L$, the stroke is $2Lr/c$ and $\cos(\alpha/2) = r/c$. A greater $r/c$ makes
  the return angle $\alpha$ smaller, and so raises the ratio as well as the stroke. The lever's length affects only
  the stroke, and the speed affects neither.

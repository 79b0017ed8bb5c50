title: The effect of altering a Whitworth mechanism
difficulty: hard
minutes: 1.5
given:
  change: {one_of: changes}
let:
  changes:
    crank-up: {effect: ratio-down, is: the driving crank is made a little longer}
    crank-down: {effect: ratio-up, is: the driving crank is made a little shorter}
    centres-up: {effect: ratio-up, is: the driving crank's centre is moved a little further from that pivot}
    centres-down: {effect: ratio-down, is: the driving crank's centre is moved a little nearer to that pivot}
    arm-up: {effect: stroke-up, is: the arm from that pivot to the pin of the ram's link is made a little longer}
    arm-down: {effect: stroke-down, is: the arm from that pivot to the pin of the ram's link is made a little shorter}
  c: changes[change]
text: |
  In a Whitworth quick return, the ram's line passes through the slotted link's pivot, square to the line of
  centres. Now {{ c.is }}. Nothing else is altered.
parts:
  choice:
    ask: What happens to the stroke, and to the ratio of cutting time to return time?
    type: choice
    options:
      ratio-up: The ratio increases; the stroke stays
      ratio-down: The ratio decreases; the stroke stays
      stroke-up: The stroke increases; the ratio stays
      stroke-down: The stroke decreases; the ratio stays
    answer: c.effect
solution: |
  The stroke is twice the arm, and depends on nothing else. With crank $r$ and centres $c$, $\cos(\alpha/2) = c/r$:
  a greater $c/r$ makes the return angle $\alpha$ smaller, and so raises the ratio.

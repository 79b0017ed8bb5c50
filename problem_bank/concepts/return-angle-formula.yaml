title: The formula for the return angle
difficulty: medium
minutes: 1
given:
  kind: {one_of: kinds}
let:
  kinds:
    lever: {name: a crank and slotted lever, why: 'At the end of a stroke the crank is square to the lever, and the line of centres is the hypotenuse.'}
    whitworth: {name: 'a Whitworth mechanism in which the ram''s line passes through the slotted link''s pivot, square to the line of centres', why: 'At the end of a stroke the slotted link is square to the line of centres, and the crank is the hypotenuse.'}
text: |
  Consider {{ kinds[kind].name }}. The driving crank has length $r$, and the fixed centres are $c$ apart.
  The crank turns through $\alpha$ during the return stroke.
parts:
  choice:
    ask: Which relation holds for all such mechanisms?
    type: choice
    options:
      lever: $\cos(\alpha/2) = r/c$
      whitworth: $\cos(\alpha/2) = c/r$
      sine: $\sin(\alpha/2) = r/c$
      other-sine: $\sin(\alpha/2) = c/r$
    answer: kind
solution: '{{ kinds[kind].why }} The angle between the crank and the line of centres is $\alpha/2$.'

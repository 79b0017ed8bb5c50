title: Rolling and sliding at a contact
difficulty: easy
minutes: 1
given:
  contact: {one_of: contacts}
let:
  contacts:
    gears: {motion: both, is: 'two spur gear teeth, over the whole of their time in mesh', why: 'The teeth turn relative to each other, and slide everywhere but at the pitch point.'}
    cam: {motion: both, is: an eccentric disc cam and a flat-faced follower that cannot turn, why: 'The disc turns relative to the face, and rubs along it too.'}
    wheel: {motion: rolling, is: a wheel and the rail along which it runs without slip, why: 'Without slip, the touching points have the same velocity.'}
    discs: {motion: rolling, is: 'two friction discs, where one drives the other without slip', why: 'Without slip, the touching points have the same velocity.'}
    skid: {motion: sliding, is: a locked wheel and the straight rail along which it skids, why: The wheel does not turn relative to the rail.}
    ram: {motion: sliding, is: a shaper's ram and its straight guides, why: The ram does not turn relative to its guides.}
  c: contacts[contact]
text: Consider the contact between {{ c.is }}.
parts:
  choice:
    ask: What is the relative motion there?
    type: choice
    options:
      rolling: Rolling, with no sliding
      sliding: Sliding, with no rolling
      both: Both rolling and sliding
    answer: c.motion
solution: '{{ c.why }}'

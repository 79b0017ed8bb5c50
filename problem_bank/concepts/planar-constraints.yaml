title: Freedoms that a joint takes away in the plane
difficulty: easy
minutes: 1
given:
  joint: {one_of: joints}
let:
  joints:
    pin: {takes: 2, is: a pin joint, leaves: turning}
    slider: {takes: 2, is: a prismatic pair, leaves: sliding}
    rolling: {takes: 2, is: a contact that rolls without any slip, leaves: rolling}
    cam: {takes: 1, is: a cam contact that can both roll and slide, leaves: rolling and sliding}
    gear: {takes: 1, is: one contact between gear teeth, leaves: rolling and sliding}
    slot: {takes: 1, is: a round pin that is free to turn and slide in a slot, leaves: turning and sliding}
    weld: {takes: 3, is: a rigid weld, leaves: no motion}
  j: joints[joint]
text: Two links that move in one plane are joined by {{ j.is }}.
parts:
  choice:
    ask: How many of their three relative freedoms does this take away?
    type: choice
    options: {'0': None of them, '1': Exactly one, '2': Exactly two, '3': All three}
    answer: j.takes
solution: It leaves {{ j.leaves }}, so it takes away $3 - {{ 3 - j.takes }} = {{ j.takes }}$.

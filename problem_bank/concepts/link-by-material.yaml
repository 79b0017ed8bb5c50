title: Rigid, flexible and fluid links
difficulty: easy
minutes: 1
given:
  member: {one_of: members}
let:
  members:
    belt: {kind: flexible, is: the flat belt of a belt drive}
    rope: {kind: flexible, is: the wire rope of a hoist}
    chain: {kind: flexible, is: 'the driving chain of a bicycle, taken as a whole'}
    oil: {kind: fluid, is: the oil in a hydraulic press}
    brake: {kind: fluid, is: the liquid in the brake pipes of a car}
    rod: {kind: rigid, is: the connecting rod of an engine}
    crank: {kind: rigid, is: the pedal crank of a bicycle}
    spring: {kind: spring, is: the coil spring that holds a follower against its cam}
  m: members[member]
  reasons:
    rigid: It keeps its shape under both push and pull, so it is a rigid link.
    flexible: It bends freely and passes on motion only while it is pulled taut, so it is a flexible link.
    fluid: It passes on motion by pressure, only while it is compressed, so it is a fluid link.
    spring: A spring works by changing its length under load, so it is no link.
text: |
  Count a body as a link only if its working load leaves its length or volume practically unchanged.
  Consider {{ m.is }}.
parts:
  choice:
    ask: How is it counted?
    type: choice
    options:
      rigid: As a rigid link
      flexible: As a flexible link
      fluid: As a fluid link
      spring: As no link at all
    answer: m.kind
solution: '{{ reasons[m.kind] }}'

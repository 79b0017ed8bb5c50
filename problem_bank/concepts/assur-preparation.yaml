title: Preparing a mechanism for division into groups
difficulty: medium
minutes: 1
given:
  feature: {one_of: features}
let:
  features:
    cam: {step: replace, is: a cam contact that rolls and slides}
    gear: {step: replace, is: a contact between two gear teeth}
    roller: {step: lock, is: 'a round roller whose spin moves no other link'}
    crank: {step: remove, is: 'a parallelogram whose coupler is also carried by a third equal, parallel crank'}
  f: features[feature]
  subjects: {replace: that contact, lock: that spin, remove: that third crank}
text: A planar mechanism is to be divided into Assur groups. It has {{ f.is }}.
parts:
  choice:
    ask: What is first done about {{ subjects[f.step] }}?
    type: choice
    options:
      replace: It is replaced by one link with two lower pairs
      lock: It is dropped, as it adds only an idle freedom
      remove: It is dropped, as it only repeats a constraint
      driver: It is counted as one more driver, of class I
    answer: f.step
solution: |
  Assur groups have only lower pairs, and exactly zero mobility. So each higher pair is first replaced by a link with
  two lower pairs, and idle freedoms and redundant links are dropped.

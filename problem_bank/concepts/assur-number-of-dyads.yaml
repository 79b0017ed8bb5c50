title: The number of two-link groups in a mechanism
difficulty: medium
minutes: 1
given:
  groups: {from: 1, to: 5}
  drivers: {from: 1, to: 2}
  lowest: {from: 'max(1, groups - 3)', to: groups}
let:
  moving: drivers + 2 * groups
text: |
  A planar mechanism of class II has only lower pairs, and {{ moving + notation.frame }} {{ notation.counted }}.
  It has {{ plural(drivers, 'driver') }} pivoted on the frame, and a mobility of {{ drivers }}.
parts:
  choice:
    ask: Into how many Assur groups do its other moving links divide?
    type: choice
    options: range(lowest, lowest + 4)
    answer: groups
solution: |
  Without the frame and the {{ 'driver' if drivers == 1 else 'drivers' }}, {{ 2 * groups }} links remain. In a class II
  mechanism every group has two links, which makes {{ plural(groups, 'group') }}.

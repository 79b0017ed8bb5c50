title: Matching mechanisms to their uses
difficulty: easy
minutes: 2
given:
  asked: {some_of: machines, count: 3}
let:
  machines:
    trammel: {name: Elliptic trammel, use: Drawing ovals of chosen sizes}
    oldham: {name: Oldham coupling, use: Joining slightly offset shafts}
    whitworth: {name: Whitworth mechanism, use: Giving a tool a quick return}
    indicator: {name: Watt's indicator, use: Recording the pressure in a cylinder}
    coupling-rod: {name: Locomotive coupling rod, use: Making two wheels drive together}
text: Each of these mechanisms is an inversion of a four-link chain.
parts:
  choice:
    ask: Match each to the use for which it is known.
    type: matching
    items: column(only(machines, asked), 'name')
    options: column(machines, 'use')
    show: 4
    answer: table(asked, asked)
solution: |
  {% for name in asked %}
  - {{ machines[name].name }}: {{ lower(machines[name].use) }}.
  {% endfor %}

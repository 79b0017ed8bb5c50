title: Structure, chain, mechanism and pair
difficulty: easy
minutes: 1
given:
  term: {one_of: terms}
let:
  terms:
    structure: {name: A structure, is: 'an assembly of members that carries load, with no relative motion between them'}
    mechanism: {name: A mechanism, is: a movable chain of links in which one link has been fixed}
    pair: {name: A kinematic pair, is: two elements that stay in contact while one moves relative to the other}
    link: {name: A kinematic link, is: 'one resistant body, or rigid assembly, that moves relative to the other parts'}
text: A term is defined as “{{ terms[term].is }}”.
parts:
  choice:
    ask: Which term is it?
    type: choice
    options: column(terms, 'name')
    answer: term
solution: |
  {% for t in values(terms) %}
  - {{ t.name }} is {{ t.is }}.
  {% endfor %}

title: Naming a link by its pairing elements
difficulty: easy
minutes: 1
given:
  elements: {from: 1, to: 4}
let:
  names: [singular, binary, ternary, quaternary]
text: A rigid link carries {{ plural(elements, 'pairing element') }}.
parts:
  choice:
    ask: What is such a link called?
    type: choice
    options:
      singular: A singular link
      binary: A binary link
      ternary: A ternary link
      quaternary: A quaternary link
    answer: names[elements - 1]
solution: |
  A link is named by its number of pairing elements, whatever its shape: singular 1, binary 2, ternary 3,
  quaternary 4. This one is **{{ names[elements - 1] }}**.

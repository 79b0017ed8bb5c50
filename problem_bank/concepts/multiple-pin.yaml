title: A pin through several links
difficulty: easy
minutes: 1
given:
  links: {from: 3, to: 6}
  lowest: {from: links - 3, to: links - 1}
require: lowest >= 1
text: One pin passes through {{ links }} links, and each of them can turn on it independently.
parts:
  choice:
    ask: For how many revolute pairs does this joint count?
    type: choice
    options: range(lowest, lowest + 4)
    answer: links - 1
    mistakes:
      - {answer: 1, when: lowest == 1, say: You counted the multiple pin once.}
solution: |
  Take one link as carrying the pin. Each of the other {{ links - 1 }} makes one pair with it, so a pin
  through $k$ links counts as $k - 1$ pairs.

title: A loop that is no part of a valid chain
difficulty: medium
minutes: 1
given:
  sides: {from: 3, to: 6}
text: |
  In a planar chain with simple pins, {{ sides }} links form one closed loop. Take this loop alone, hold one of its
  links, and suppose that its dimensions are in no way special.
parts:
  choice:
    ask: How does the loop behave?
    type: choice
    options:
      '3': It is rigid, and acts as a single link
      '4': It moves, and has exactly one freedom
      '5': It moves, and has exactly two freedoms
      '6': It moves, and has exactly three freedoms
    answer: sides
solution: |
  Its mobility is $3 \times {{ sides - 1 }} - 2 \times {{ sides }} = {{ sides - 3 }}$. A loop of three links is
  rigid, which is why number synthesis rejects every chain that holds one.

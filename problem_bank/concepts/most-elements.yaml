title: The most pairs that one link can carry
difficulty: hard
minutes: 1.5
given:
  links: {from: 6, to: 14, step: 2}
  lowest: {from: 'max(2, links / 2 - 3)', to: links / 2}
text: A closed planar chain of {{ links }} links in all has simple pins, a mobility of one and no rigid sub-chain.
parts:
  choice:
    ask: What is the greatest number of pins that one of its links can carry?
    type: choice
    options: range(lowest, lowest + 4)
    answer: links // 2
solution: |
  The chain has {{ 3 * links // 2 - 2 }} pins and so {{ links // 2 - 1 }} independent loops. A link with $k$ pins lies in
  at least $k - 1$ of them, so $k$ is at most {{ links // 2 }}: half the number of links.

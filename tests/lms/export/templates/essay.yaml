title: Explain
text: Think of a four-bar linkage.
parts:
  why: {ask: 'Why does it move?', type: written, points: 2, answer: It has one degree of freedom.}

title: Reading the formula in another book's symbols
difficulty: medium
minutes: 1
given:
  book: {one_of: books}
  symbol: {from: 1, to: 3}  # the text gives away the first
let:
  books:
    default: {formula: F = 3(n - 1) - 2l - h, symbols: [F, n, l, h], links: all}
    khurmi: {formula: n = 3(l - 1) - 2j - h, symbols: [n, l, j, h], links: all}
    norton: {formula: M = 3(L - 1) - 2J_1 - J_2, symbols: [M, L, J_1, J_2], links: all}
    artobolevsky: {formula: W = 3n - 2p_5 - p_4, symbols: [W, n, p_5, p_4], links: moving}
  b: books[book]
  meaning: "['mobility', b.links, 'lower', 'higher'][symbol]"
text: Books use different symbols for the mobility of a planar mechanism. One writes ${{ b.formula }}$.
parts:
  choice:
    ask: What does ${{ b.symbols[symbol] }}$ count in that book?
    type: choice
    options:
      mobility: The freedoms of the mechanism
      all: The links, including the frame
      moving: The links, without the frame
      lower: The pairs with one freedom
      higher: The pairs with two freedoms
    answer: meaning
solution: |
  The place of a symbol tells its meaning. The mobility stands on the left. The number of moving links is multiplied
  by 3, so a symbol includes the frame only if 1 is first taken from it. Pairs with one freedom are multiplied by 2,
  and pairs with two by 1.

title: The Assur group of a well-known mechanism
difficulty: medium
minutes: 1.5
given:
  machine: {one_of: machines}
let:
  machines:
    four-bar: {type: RRR, is: a crank-rocker, links: the coupler and the rocker}
    compressor: {type: RRP, is: a reciprocating compressor, links: the connecting rod and the piston}
    oscillating: {type: RPR, is: an oscillating cylinder pump, links: the piston and the cylinder}
    yoke: {type: RPP, is: a Scotch yoke, links: the block and the yoke}
  m: machines[machine]
text: |
  The crank of {{ m.is }} is its driver. The other two moving links form an Assur group. Its type lists
  its pairs in the order outer, inner, outer, with R for revolute and P for prismatic.
parts:
  choice:
    ask: What is its type?
    type: choice
    options: [RRR, RRP, RPR, PRP, RPP]
    shuffle: false
    answer: m.type
solution: |
  The group is {{ m.links }}. From the crank's pin to the frame, its pairs read **{{ m.type }}**.

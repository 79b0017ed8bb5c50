title: Form-closed and force-closed pairs
difficulty: easy
minutes: 1
given:
  wanted: {one_of: [form, force]}
  right: {one_of: 'where(pairs, "by", wanted)'}
let:
  pairs:
    groove: {by: form, is: A roller captive in a cam's groove}
    hinge: {by: form, is: A pin passing through a closed eye}
    nut: {by: form, is: A lead screw running in a full nut}
    dovetail: {by: form, is: A slide held in a dovetail guide}
    spring: {by: force, is: A follower sprung against its cam}
    wheel: {by: force, is: A wagon's wheel standing on a rail}
    knife: {by: force, is: A balance beam on its knife edge}
    weight: {by: force, is: A weighted lever lying on a cam}
  others: without(pairs, where(pairs, 'by', wanted))
text: Pairs are classed by what keeps their two elements together.
parts:
  choice:
    ask: Which of these is {{ wanted }}-closed?
    type: choice
    options: column(only(pairs, [right] + others), 'is')
    show: 4
    answer: right
solution: |
  In a form-closed pair the shapes themselves prevent parting. A force-closed pair needs a spring or gravity.
  {{ pairs[right].is }} is **{{ wanted }}-closed**.

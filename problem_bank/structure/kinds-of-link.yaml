title: Binary, ternary and quaternary links
difficulty: easy
minutes: 3
given:
  m: {random: {mode: pins, links: [8, 11], mobility: [1, 2], allow: [ternary, quaternary]}}
let:
  binary_links: without(m.binary_links, [m.frame])
  ternary_links: without(m.ternary_links, [m.frame])
  quaternary_links: without(m.quaternary_links, [m.frame])
text: |
  Link {{ m.frame }} of this pin-jointed mechanism is the frame. Sort the **moving** links by their number of pairing
  elements, and give each kind's link numbers. {{ conventions(m) }}
figure: mechanism_figure(m, numbers=true)
room: 0
parts:
  binary:
    ask: Which moving links are binary?
    type: set
    answer: binary_links
    mistakes:
      - answer: m.binary_links
        when: m.frame in m.binary_links
        credit: 0.5
        say: The frame is binary, but only the moving links were asked for.
  ternary:
    ask: Which moving links are ternary?
    type: set
    answer: ternary_links
    mistakes:
      - answer: m.ternary_links
        when: m.frame in m.ternary_links
        credit: 0.5
        say: The frame is ternary, but only the moving links were asked for.
      - answer: m.plates
        when: quaternary_links
        say: A plate with four pins is quaternary, not ternary.
  frame_elements:
    ask: Number of pairing elements on the frame
    type: integer
    answer: m.elements[m.frame]
solution: |
  A link has one pairing element for each pin that it carries: a binary link two, a ternary link three and a quaternary
  link four.

  - Binary: {{ listed(binary_links) or 'none' }}.
  - Ternary: {{ listed(ternary_links) or 'none' }}.
  - Quaternary: {{ listed(quaternary_links) or 'none' }}.

  All the fixed pivots belong to one link, the frame, so it has {{ m.elements[m.frame] }} elements.

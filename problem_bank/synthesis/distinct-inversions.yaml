title: Distinct inversions of a chain
difficulty: hard
minutes: 7
given:
  family: {one_of: [[6, 1], [7, 2], [8, 1], [8, 1], [8, 1], [8, 1]]}
  number: {from: 1, to: atlas.count}
  alike: {one_of: chain.alike}
  link: {one_of: alike}
let:
  atlas: chains(family[0], family[1])
  chain: atlas.chains[number - 1]
text: |
  Each bar and each shaded plate of this pin-jointed chain is one link, and any link may be fixed. Two inversions count as
  the same if they differ only in their dimensions and in the numbering of their links.
figure: chain_figure(chain, numbers=true)
room: 15
parts:
  same:
    ask: All the links that, when fixed, give the same inversion as link {{ link }}, including link {{ link }} itself
    type: set
    answer: alike
    mistakes:
      - answer: range(chain.links - chain.assortment.binary + 1, chain.links + 1)
        when: link > chain.links - chain.assortment.binary and len(alike) < chain.assortment.binary
        say: Those are all the binary links, but they are not all joined to the rest of the chain in the same way.
  inversions:
    ask: Number of different inversions of the chain
    type: integer
    points: 2
    answer: chain.inversions
    mistakes:
      - answer: chain.links
        when: chain.inversions < chain.links
        say: Links that are placed alike in the chain give the same inversion.
solution: |
  Two links give the same inversion if the chain can be renumbered so that one takes the other's place, with every pin still
  joining the same numbers. Comparing each link's kind, its neighbours' kinds and the loops through it sorts the links into
  these sets: {% for links in chain.alike %}({{ links }}){{ ', ' if not loop.last }}{% endfor %}.

  Each set is one inversion, so there are **{{ chain.inversions }}**.
examples:
  - {given: {family: [6, 1], number: 1}, expect: {inversions: 2}}
  - {given: {family: [6, 1], number: 2}, expect: {inversions: 3}}

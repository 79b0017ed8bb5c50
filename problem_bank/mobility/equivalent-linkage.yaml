title: The equivalent linkage of a mechanism with higher pairs or a spring
difficulty: medium
minutes: 7
given:
  m: {random: {links: [5, 8], mobility: [1, 3], allow: [ternary, slot, cam, gear, spring], complications: [1, 3]}}
let:
  linkage: equivalent_linkage(m).mechanism
  n: linkage.moving_link_count + notation.frame
  kinds:
    cam: The cam contact NAME becomes one link, pinned at the two centres of curvature
    gear: The gear teeth at NAME become one link, pinned at the two centres of curvature
    pin-slot: The pin in the slot at NAME gets a block, with a revolute and a sliding pair
text: |
  In this planar mechanism, replace {{ listed((['each higher pair'] if m.higher_pairs else []) + (['each spring' if m.spring_count > 1 else 'the spring'] if m.springs else [])) }}
  by the fewest binary links (at least one), joined by lower pairs, that leave the mobility unchanged.
  {{ conventions(m) }} Give the counts for the **equivalent linkage**.
figure: m
room: 20
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - {answer: m.moving_link_count + notation.frame, say: That is the count before anything is replaced.}
      - {answer: n - 1, when: m.springs, say: 'You are one short. A spring needs two links, since one would be a rigid strut.'}
  pairs:
    ask: Number ${{ notation.lower }}$ of lower pairs
    type: integer
    answer: linkage.lower_pairs
    mistakes:
      - {answer: m.lower_pairs, say: That is the count before anything is replaced.}
      - answer: linkage.lower_pairs - m.higher_pairs
        when: m.higher_pairs
        say: The link that replaces a higher pair brings two lower pairs, not one.
  mobility:
    ask: Mobility ${{ notation.mobility }}$ by the formula
    type: integer
    answer: linkage.kutzbach
    follow: 3 * (links - notation.frame) - 2 * pairs
    follow_if: abs(links - n) <= 2 and abs(pairs - linkage.lower_pairs) <= 3 and [links, pairs] != [3 + notation.frame, 4]
    mistakes:
      - answer: linkage.kutzbach + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
solution: |
  As drawn there are {{ m.moving_link_count + notation.frame }} {{ notation.counted }}, and {{ m.lower_pairs }} lower pairs.

  {% for j in m.joints if not j.is_lower %}
  - {{ replace(kinds[j.kind], 'NAME', j.name) }}: one more link and two more pairs.
  {% endfor %}
  {% for spring in m.springs %}
  - The spring becomes two binary links with three pins, which constrain nothing: two more links and three more pairs.
  {% endfor %}

  So ${{ notation.links }} = {{ n }}$, ${{ notation.lower }} = {{ linkage.lower_pairs }}$ and
  $${{ notation.mobility }} = 3 \times {{ linkage.moving_link_count }} - 2 \times {{ linkage.lower_pairs }} = {{ linkage.kutzbach }}$$
  as for the mechanism itself.

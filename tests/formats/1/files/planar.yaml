title: Mobility of a planar mechanism
difficulty: medium
minutes: 6
given:
  mechanism: {random: {}}
let:
  m: mechanism
  n: m.moving_link_count + notation.frame
  kinds:
    revolute: pin
    prismatic: sliding pair
    rolling: rolling without slip
    cam: contact that rolls and slides
    gear: gear teeth
    pin-slot: pin in a slot
text: |
  Count the links and pairs of this planar assembly, and find its mobility from
  ${{ notation.formula }}$. {{ conventions(m) }}
  {%- if m.springs or m.higher_pairs %} Do not replace anything by equivalent links.{% endif %}
figure: m
room: 15
parts:
  links:
    ask: Number ${{ notation.links }}$ of {{ notation.counted }}
    type: integer
    answer: n
    mistakes:
      - answer: n - 1
        when: notation.counts_frame and not m.sliders
        say: You seem to have left out the frame, which is one of the links.
      - answer: n - 1
        when: notation.counts_frame and m.slider_count == 1
        say: 'You are one short: the frame is a link, and so is the slider.'
      - answer: n - 1
        when: notation.counts_frame and m.slider_count > 1
        say: 'You are one short: the frame is a link, and so is each slider.'
      - answer: n - m.slider_count
        when: m.slider_count > notation.frame
        say: You seem to have left out the sliders. Each block is a link.
      - answer: n + m.spring_count
        when: m.springs
        say: You seem to have counted the spring{{ '' if notation.counts_frame else ' or the frame' }}. A spring is no link.
      - answer: n + 1
        when: not notation.counts_frame and not m.springs
        say: You seem to have counted the frame. Here only the moving links count.
      - answer: n + 2
        when: m.plates
        say: You seem to have counted a plate as three links. A rigid plate is one link.
  lower_pairs:
    ask: Number ${{ notation.lower }}$ of pairs with one freedom (lower pairs)
    type: integer
    answer: m.lower_pairs
    mistakes:
      - answer: m.lower_pairs - m.extra_pairs
        when: m.extra_pairs and m.extra_pairs != m.prismatic_pairs
        say: You seem to have counted a multiple pin once. A pin through $k$ links is $k - 1$ pairs.
      - answer: m.lower_pairs - m.prismatic_pairs
        when: m.prismatic_pairs and m.extra_pairs != m.prismatic_pairs
        say: You seem to have missed a slider's sliding pair, which counts as well as its pin.
      - answer: m.lower_pairs - m.extra_pairs
        when: m.extra_pairs and m.extra_pairs == m.prismatic_pairs
        say: You seem to have counted a multiple pin once, or missed a slider's sliding pair.
  higher_pairs:
    ask: Number ${{ notation.higher }}$ of pairs with two freedoms (higher pairs)
    type: integer
    answer: m.higher_pairs
    mistakes:
      - answer: m.higher_pairs + m.rolling_pairs
        when: m.rolling_pairs
        say: Rolling without slip leaves one freedom, so it counts with the lower pairs.
  mobility:
    ask: Mobility ${{ notation.mobility }}$ by the formula
    type: integer
    points: 2
    answer: m.kutzbach
    follow: 3 * (links - notation.frame) - 2 * lower_pairs - higher_pairs
    # A slip or two in counting is carried forward; the counts of a plain four-bar, typed blind, are not.
    follow_if: >-
      abs(links - n) <= 2 and abs(lower_pairs - m.lower_pairs) <= 3 and 0 <= higher_pairs <= m.higher_pairs + 2
      and links > 2 and [links, lower_pairs, higher_pairs] != [3 + notation.frame, 4, 0]
    mistakes:
      - answer: m.kutzbach + 3
        say: You seem to have given the frame three freedoms too. Only the moving links have them.
      - answer: m.kutzbach - m.higher_pairs
        when: m.higher_pairs
        say: You seem to have taken a higher pair as two constraints. It removes only one freedom.
solution: |
  The figure numbers the links. There are ${{ notation.links }} = {{ n }}$ {{ notation.counted }}.
  {%- if m.plates %} A rigid plate is one link.{% endif %}
  {%- if m.sliders %} Each sliding block is a link.{% endif %}
  {%- if m.springs %} A spring is no link, and its ends are no pairs.{% endif %}

  Pairs with one freedom, by the links that they join:
  {% for j in m.joints if j.is_lower -%}
  {{ j.name }} ({{ join(j.links, '–') }}{{ ', ' ~ kinds[j.kind] if j.kind != 'revolute' }}{{ ', one pin that counts as ' ~ j.pairs if j.pairs > 1 }}){{ '.' if loop.last else ',' }}
  {% endfor -%}
  So ${{ notation.lower }} = {{ m.lower_pairs }}$.

  Pairs with two freedoms:
  {% for j in m.joints if not j.is_lower -%}
  {{ j.name }} ({{ join(j.links, '–') }}, {{ kinds[j.kind] }}){{ '.' if loop.last else ',' }}
  {% else -%}
  {{ 'those of the belts.' if m.belts else 'none.' }}
  {% endfor -%}
  {% if m.belts %}Each belt is one more link, with four higher pairs. {% endif -%}
  So ${{ notation.higher }} = {{ m.higher_pairs }}$.

  $${{ notation.formula }} = 3 \times {{ m.moving_link_count }} - 2 \times {{ m.lower_pairs }} - {{ m.higher_pairs }} = {{ m.kutzbach }}$$

  {% if m.kutzbach < 0 %}It is a statically indeterminate structure: it cannot move, and has a constraint to spare.
  {%- elif m.kutzbach == 0 %}It is a statically determinate structure: it cannot move.
  {%- else %}It needs {{ plural(m.kutzbach, 'independent input') }}.{% endif %}

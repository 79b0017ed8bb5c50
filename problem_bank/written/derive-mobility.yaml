title: Derive the mobility formula
difficulty: medium
minutes: 6
given:
  case: {one_of: [planar, spatial, even]}
let:
  asks:
    planar: Derive the formula for the mobility of a planar mechanism with lower and higher pairs.
    spatial: Derive the formula for the mobility of a spatial mechanism with pairs of all five classes.
    even: Show that a planar mechanism with only lower pairs, for which the mobility formula gives 1, has an even number of links, counting the frame.
  steps:
    planar:
      - A free body has 3 freedoms in the plane, so the moving links have $3MOVING$ before they are joined
      - Each lower pair takes away 2 freedoms, and each higher pair 1
      - So $FORMULA$
    spatial:
      - A free body has 6 freedoms in space, so the moving links have $6MOVING$ before they are joined
      - A pair of class $k$ takes away $k$ freedoms
      - So $MOBILITY = 6MOVING - 5p_5 - 4p_4 - 3p_3 - 2p_2 - p_1$
    even:
      - With no higher pair, the formula reads $1 = 3MOVING - 2LOWER$
      - So $3MOVING = 2LOWER + 1$, which is odd
      - The number of moving links is therefore odd, and with the frame the number of links is even
  own: >-
    replace(replace(replace(replace(join(steps[case], '. '), 'MOVING', notation.moving), 'FORMULA', notation.formula),
    'MOBILITY', notation.mobility), 'LOWER', notation.lower)
text: |
  Write ${{ notation.mobility }}$ for the mobility and ${{ notation.links }}$ for the number of {{ notation.counted }}.
  {% if case != 'spatial' %}
  Write ${{ notation.lower }}$ for the number of lower pairs{% if case == 'planar' %} and ${{ notation.higher }}$ for that of higher pairs{% endif %}.
  {% else %}
  Write $p_k$ for the number of pairs of class $k$, where a revolute pair is of class 5.
  {% endif %}
parts:
  derivation:
    ask: '{{ asks[case] }}'
    type: written
    points: 3
    lines: 6
    answer: '{{ own }}.'
    scheme:
      - 1 mark for each of the three steps of the model answer.
      - A result that is only quoted earns at most 1 mark.

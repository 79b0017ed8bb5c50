title: Explain and sketch a kind of constrained motion
difficulty: easy
minutes: 4
given:
  kind: {one_of: kinds}
let:
  kinds:
    completely:
      meaning: The shape of the pair alone allows just one motion, whatever the forces are
      example: a square bar in a square hole, which can only slide
      picture: prismatic
    incompletely:
      meaning: The pair allows more than one independent motion, so the forces decide which takes place
      example: a plain round shaft in a round hole, which can both turn and slide
      picture: cylindrical
    successfully:
      meaning: The shape of the pair allows more than one motion, but an outside force prevents the unwanted one
      example: 'a shaft in a footstep bearing, which could turn and lift, but is held down by its load and only turns'
      picture: force-closed
  k: kinds[kind]
text: Answer with a labelled sketch and two or three sentences.
solution_figure: pair_drawing(k.picture)
parts:
  explanation:
    ask: What is **{{ kind }} constrained** motion? Sketch an example, and mark the motions that it allows.
    type: written
    points: 3
    lines: 8
    answer: '{{ k.meaning }}. An example is {{ k.example }}.'
    scheme:
      - '1 mark: {{ lower(k.meaning) }}.'
      - '1 mark: a recognisable sketch of any correct example.'
      - '1 mark: its motions are marked correctly.'
solution: |
  {% if kind == 'successfully' %}
  The figure shows another example: a follower that could lift off its cam, but is held on it by a spring.
  {% else %}
  The figure shows the example of the model answer.
  {% endif %}

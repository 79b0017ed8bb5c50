title: Why a shaper has a quick return
difficulty: easy
minutes: 1
text: A shaping machine cuts in one direction only, and its ram is driven by a quick-return mechanism.
parts:
  choice:
    ask: What is the purpose of the quick return?
    type: choice
    options:
      idle: To spend less of each cycle on the idle stroke
      steady: To keep the ram's speed constant in both strokes
      longer: To make the tool travel further out than back
      motor: To let the motor slow down for the cutting stroke
      force: To give the greater force on the return stroke
    show: 4
    answer: idle
solution: |
  The cutting speed is limited by the tool, but the return does no work. Making it quicker saves time, with the
  crank still turning steadily. The two strokes always cover the same distance.

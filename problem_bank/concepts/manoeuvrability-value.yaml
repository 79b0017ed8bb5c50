title: Manoeuvrability from mobility
difficulty: medium
minutes: 1
given:
  mobility: {from: 6, to: 9}
text: |
  A spatial manipulator has a mobility of {{ mobility }}, and can give its gripper any position and orientation within
  its reach. Away from any singular position, the gripper is now clamped so that it can neither shift nor turn.
parts:
  choice:
    ask: How many freedoms does the arm keep?
    type: choice
    options: range(0, 5)
    answer: mobility - 6
    mistakes:
      - {answer: mobility - 3, when: mobility <= 7, say: 'A body in space has six freedoms, not three.'}
solution: Clamping the gripper takes away its six freedoms, so the manoeuvrability is ${{ mobility }} - 6 = {{ mobility - 6 }}$.

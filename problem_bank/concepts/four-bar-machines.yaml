title: Machines that come from the four-bar chain
difficulty: medium
minutes: 1
given:
  name: {one_of: machines}
let:
  machines:
    locomotive-coupling-rod: {cranks: 2, why: 'Both wheels turn fully, so it is a double crank.'}
    beam-engine: {cranks: 1, why: 'The crank turns fully while the beam rocks, so it is a crank-rocker.'}
    watts-indicator: {cranks: 0, why: 'Both levers only swing to and fro, so it is a double rocker.'}
  drawing: machine_drawing(name)
text: The figure shows {{ 'a ' if name != 'watts-indicator' }}{{ drawing.title }}, which is built on a four-bar chain.
figure: drawing
parts:
  choice:
    ask: In its normal work, how do the two links that are pivoted on the frame move?
    type: choice
    options:
      '2': Both of them turn full circles
      '1': One turns fully and one rocks
      '0': Both of them rock to and fro
    answer: machines[name].cranks
solution: '{{ machines[name].why }}'

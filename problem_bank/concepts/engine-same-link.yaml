title: Parts of a steam engine that make one link
difficulty: easy
minutes: 1
given:
  part: {one_of: assemblies}
  shift: {from: 0, to: 1}
let:
  assemblies:
    cylinder: {mates: [the main bearings, the crosshead guides]}
    flywheel: {mates: [the crankshaft, the crank web]}
    piston: {mates: [the crosshead, the piston rod]}
text: In a reciprocating steam engine, parts that cannot move relative to one another make one link.
parts:
  choice:
    ask: Which part belongs to the same link as the {{ part }}?
    type: choice
    options:
      cylinder: '{{ capitalize(assemblies.cylinder.mates[shift]) }}'
      flywheel: '{{ capitalize(assemblies.flywheel.mates[shift]) }}'
      piston: '{{ capitalize(assemblies.piston.mates[shift]) }}'
      rod: The connecting rod
    answer: part
solution: |
  The four links are: the frame with cylinder, guides and main bearings; the crank with its shaft and
  flywheel; the connecting rod; and the piston with its rod and crosshead. So the {{ part }} goes with
  **{{ assemblies[part].mates[shift] }}**.

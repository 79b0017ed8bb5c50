title: Statics, kinematics and kinetics
difficulty: easy
minutes: 1
given:
  task: {one_of: tasks}
let:
  tasks:
    velocity: {branch: kinematics, is: "a piston's velocity from the crank's speed and the links' lengths"}
    path: {branch: kinematics, is: the path that a point on a coupler traces}
    truss: {branch: statics, is: the pin forces in a loaded truss that stands still}
    clamp: {branch: statics, is: the force that holds a toggle clamp at rest}
    inertia: {branch: kinetics, is: the force needed to accelerate a piston of known mass}
    flywheel: {branch: kinetics, is: how fast a known torque speeds up a flywheel}
  t: tasks[task]
text: An engineer works out {{ t.is }}.
parts:
  choice:
    ask: To which branch of mechanics does this task belong?
    type: choice
    options: {statics: Statics, kinematics: Kinematics, kinetics: Kinetics}
    answer: t.branch
solution: |
  Statics treats forces on bodies at rest. Kinematics treats motion without regard to force or mass.
  Kinetics relates forces to the accelerations of masses. This task belongs to **{{ t.branch }}**.

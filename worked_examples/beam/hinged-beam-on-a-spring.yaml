kind: beam
title: A stepped beam with a hinge and a spring
length: 18 ft
supports:
  - {type: fixed, at: 0}
  - {type: spring, at: 18 ft, stiffness: 10 kip/in}
hinges: [6 ft]
loads:
  - {force: 6 kip, at: 12 ft}
EI:
  - {from: 0, to: 6 ft, value: 12000 kip*ft^2}
  - {from: 6 ft, to: 18 ft, value: 6000 kip*ft^2}
find: [deflection]

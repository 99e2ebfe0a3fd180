kind: forces
forces: [{force: P, direction: θ}, {force: Q, direction: 0}, {force: S, direction: 0}]
given: {P: 5 kN, θ: 30°, Q: 1 kN, S: 2 kN}
vary: {θ: [20°, 135°], Q: [1 kN, 2 kN], S: [1 kN, 2 kN]}

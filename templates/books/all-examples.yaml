kind: book
title: Worked examples in statics
notes: |
  Every solution in this book was derived, drawn and checked by tutor from a short problem file. Arithmetic is
  exact, and only the printing rounds.

  A reaction is what a support does to the structure. On the part left of a cut, positive $V$ points down,
  positive $M$ makes the member sag, and positive $N$ is tension.
chapters:
  - title: Forces
    problems:
      - components-of-a-force
      - force-from-its-components
      - three-forces-in-one-quadrant
      - resultant-in-the-third-quadrant
      - line-of-action
      - lamp-on-two-cables
  - title: Reactions
    problems:
      - overhang-reactions
      - third-point-loads-reactions
      - part-loaded-span-reactions
      - sloping-roller-reactions
      - four-beams-reactions
  - title: Shear and moment in numbers
    problems:
      - two-point-loads
      - cantilever-with-end-couple
      - partial-uniform-load
      - two-couples
      - loads-on-arms
      - hinged-beam-on-three-supports
      - cantilever-with-hinged-span
      - overhang-with-trapezoidal-load
      - quiz-on-an-overhang
      - diagrams-by-areas
  - title: Shear and moment in symbols
    problems:
      - overhang-diagrams
      - third-point-loads-diagrams
      - part-loaded-span-diagrams
      - sloping-roller-diagrams
      - four-beams-diagrams
  - title: Frames
    problems:
      - portal-frame
      - bracket-with-a-strut
      - three-hinged-gable
  - title: Trusses
    problems: [roof-truss, pratt-bridge-by-sections, k-truss]
  - title: Cables and arches
    problems: [cable-with-three-loads, footbridge-cable, half-loaded-arch, circular-arch]
  - title: Deflection
    problems: [simple-span-deflection, deflection-by-brackets, hinged-beam-on-a-spring]
  - title: Indeterminate structures
    problems:
      - propped-cantilever
      - settling-support
      - three-spans-by-distribution
      - two-hinged-portal
      - frame-without-sway
      - portal-stiffness-ratio
      - cross-braced-panel
  - title: Sections, stresses and columns
    problems: [angle-with-a-hole, stresses-in-a-tee, tubular-column]

kind: book
title: Worked examples in statics
notes: |
  Every solution in this book was derived, drawn and checked by tutor from a short problem file. Arithmetic is
  exact, and only the printing rounds.

  A reaction is what a support does to the structure. On the part left of a cut, positive $V$ points down,
  positive $M$ makes the member sag, and positive $N$ is tension.

# Made-up answers with model-labelled verdicts. A key is a bundled problem, then @ and a position,
# then : and a member. Under it, each verdict or mistake has one answer to a line.
two-point-loads:
  correct: |
    R_A = 10 kip
    Ay=10k
    ra = 10
    r_a=10 kips
    A_y = 10 K
    R_Ay = 10.0 kip ↑
    RAy=10k↑
    R_{A} = 10
    R_{A,y} = 10
    $R_A = 10\,\text{kip}$
    R_A = 10 kip (up)
    R_A = 10 kips, upward
    R_A = 10 up.
    10 = R_A
    R_A == 10
    R_A ≈ 10
    R_A＝１０
    𝑅_𝐴 = 10
    R1 = 10
    R_A = -10 down
    R_A = ↑10 kip
    R_A,y is 10 000 lb
    Therefore, RB = 5
    RB(15') = 9k(3') + 6k(8')
    M(x = 8) = 35
    V(3-) = 10
    V(3+) = 1
    V_A = 10
    R_A = 44.48 kN
    R_A = 44.5kN
    R_A = 10,000 lb
    R_A = 1e4 lbs
    R_A = 150/15 = 10 kip
    R_A = 15 - R_B = 15 - 5 = 10
    R_A = (9*12 + 6*7)/15
    R_A = 10, R_B = 5
    R_A = 10 kip and R_B = 5 kip
    R_A=10;R_B=5
    A_x = 0
    R_A + R_B - 9 - 6 = 0
    R_A+R_B=15
    R_A + R_B = 66.7 kN
    R_A + R_B - 66.7 kN = 0
    RA   +RB-9   -6=0
    -15R_A + 9(12) + 6(7) = 0
    15RB − 9×3 − 6×8 = 0
    15 RB - 9x3 - 6x8 = 0
    RB x 15 = 9 x 3 + 6 x 8
    R_B(15) - (9)3 - (6)8 = 0
    R_B*15 ft - 9 kip*3 ft - 6 kip*8 ft = 0
    (15 ft)R_B = 75 kip-ft
    ΣM_A = 0: 15R_B - 27 - 48 = 0
    +↺ ΣM_A = 0: 15R_B - 27 - 48 = 0
    ΣM_A = 15R_B - 27 - 48 = 0
    ΣMA = 0 = 15R_B - 75
    sum M_A = 0 => 15RB = 75 => RB = 5
    sum of moments about A: 15RB - 75 = 0
    ΣFy: RA + RB - 15
    ∑F_y = 0 → R_A + R_B = 15
    \sum M_A = 0: 15 R_B - 9 \cdot 3 - 6 \times 8 = 0
    15RB = 75, so RB = 5
    -3R_A - 6(5) + 12R_B = 0
    R_A = 2R_B
    Mmax = 35
    M_max = 35 kip-ft
    M_{\max} = 35 k-ft
    mmax = 35 ft-k
    max M = 35 kft
    |M|max = 420 kip·in
    Mmax = 35 kip ft at x = 8 ft
    Mmax = 35 @ 8
    Mmax = M(8) = 35
    M(8) = 35
    M(8 ft) = 35 kip·ft
    M = 30 at x = 3
    V(3) = 10
    V(3) = 1
    Vmax = 10 kip
    M = x + 27 for 3 < x < 8
    3 ft < x < 8 ft: V = 1
    M3 = 75 - 5x
  no-progress: |
    0 = 0
    R_A = R_A
    9 + 6 = 15
    R_A - R_A = 0
    R_A*R_B = R_B*R_A
    R_A^2 = R_A^2
    M(8) = M(8)
    ΣFy = 0
  force-left-out: |
    R_A + R_B - 9 = 0
    R_A - 9 - 6 = 0
    15R_B - 9*3 = 0
    R_B = 1.8
    R_A = 15
  force-sign: |
    R_A + R_B + 9 - 6 = 0
    R_A - R_B - 15 = 0
    R_A = -10
    R_A = 10 kip down
  moment-sign: |
    15R_B - 9*3 + 6*8 = 0
    15R_B + 27 + 48 = 0
  arm-left-out: |
    15R_B - 9 - 6*8 = 0
    R_B - 9*3 - 6*8 = 0
    15R_B - 9 - 6 = 0
  arm-wrong-origin: |
    15R_B - 9*3 - 6*5 = 0
    15R_B - 9*12 - 6*8 = 0
    15R_A - 9*3 - 6*8 = 0
    R_A = 5
  unit-slip: |
    R_A = 10 kN
    R_A = 10 lb
    R_A = 10000
    R_A = 10 kip-ft
    R_A + R_B - 9 kN - 6 kN = 0
    Mmax = 35 kip-in
    Mmax = 420
    15R_B - 9*36 - 6*96 = 0
  peak-misplaced: |
    Mmax = 34.5
    Mmax = 30 kip-ft
    Mmax = 35 at x = 7.5
  incorrect: |
    R_A = 10.2
    R_A = 10 = 11
    R_A = 10, R_B = 6
    1000R_A = 999R_A + 15
    R_A + 99 = 110
    R_A + R_B = 15 ft
    V(3+) = 10
    R_A*R_B = 49
    9 + 6 = 14
  unreadable: |
    R_A
    R_A =
    = 10
    R_A = ten
    R_A = 10 kipz
    R_A = 44,48 kN
    R_A = 10 ←
    R_A = 10/0
    R_Z = 10
    R_A = 10Pa
    R_A = 9^9^9^9
    R_A = 1e999
    R_A = 10**400
    R_A = sqrt(-1)
    R_A = __import__('math').floor(10.5)
    R_A = (lambda: 10)()
    R_A = [10 for _ in range(1)][0]
    R_A = 10 if True else 0
    R_A = {{ 10 }} {% x %}
    R_A = \input{secret}
    R_A > 5
    R_A = 10 ± 1
    R_A = Ω0
    M = x + 27
    I don't know
two-point-loads@5:
  correct: |
    M = 10x - 9(x-3)
    M = 5(15-x) - 6(8-x)
    −(10 kip)x + (9 kip)(x − 3 ft) + M = 0
    M(x) = x + 27
    m(x)=x+27
    m + 9(x-3) - 10x = 0
    M = 10X - 9(X-3)
    M_x = 27 + x
    Mx = 27 + x
    M_2(x) = x + 27
    M = (x + 27) kip·ft
    M = x + 27 kip-ft
    M = 10*x - (x-3)9
    M = R_A x - 9(x-3)
    M = R_Ax - 9(x - 3)
    M = RA*x-9*[x-3]
    M = R_{A}x - 9\left(x - 3\right)
    M - Vx - 27 = 0
    M = x + 27 for 3<x<8
    M = x + 27, 3 ≤ x ≤ 8
    M = x + 27 (3 <= x <= 8)
    V = 1
    v=1k
    shear = 1
    V(x) = 10 - 9 = 1 kip
    10 - 9 - V = 0
    V + 5 - 6 = 0
    V = 1, M = x + 27
    M(5) = 32
    N = 0
  no-progress: |
    R_A = 10
    x = x
    M = M
  cut-convention: |
    V = -1
    M = -x - 27
    10 - 9 + V = 0
    V + 1.004 = 0
    M = -10x + 9(x-3)
  arm-wrong-origin: |
    M = 10x - 9x
    M = x
    M = 10x - 9*3
  arm-left-out: M = 10x - 9
  moment-sign: |
    M = 10x + 9(x-3)
    M = 19x - 27
  force-sign: V = 19
  force-from-other-part: |
    V = 10 - 9 - 6
    M = 10x - 9(x-3) - 6(x-8)
    M = 10x - 9(x-3) - 6(8-x)
  wrong-segment: |
    M = 10x
    M = 75 - 5x
    V = -5
    M(5) = 50
  force-left-out: |
    V = 10
    M = -9(x-3)
  incorrect: |
    M = 32
    M = 6.4x
  unreadable: |
    M = 10x -
    M = 10x - 9(x-3
    M = 10x - 9(y-3)
    M = x^x
    M = (x+1)^999
cantilever-with-end-couple:
  correct: |
    M_A = 176 N·m
    MA = 176 Nm ccw
    M_A = 176 N-m (counterclockwise)
    ma = 0.176 kN.m
    M_A - 2(14)(7) + 20 = 0
    M_A - 2*14^2/2 + 20 = 0
    R_A = 28N
    M = -x^2 + 28x - 176
    Mmax = 176
    Mmin = -176
    Mmax = -176 N m
    Mmax = 176 hogging
  couple-times-distance: M_A - 28*7 + 20*14 = 0
  couple-in-force-sum: R_A - 28 + 20 = 0
  intensity-as-force: |
    R_A = 2
    M_A - 2*7 + 20 = 0
  moment-sign: |
    M_A = 216
    M_A = 176 cw
  force-left-out: M_A = 196
  wrong-centroid: M_A - 28*14 + 20 = 0
cantilever-with-end-couple@5:
  correct: |
    M = 28x − x² − 176
    M = 28x - 2x(x/2) - 176
    M = 20 - (14-x)**2
    V = 28 - 2x N
    V = 2(14 - x)
  reaction-couple-left-out: M = 28x - x^2
  wrong-centroid: M = 28x - 2x^2 - 176
  whole-load-at-cut: |
    M = 28x - 28(x-7) - 176
    V = 28 - 28
  intensity-as-force: V = 28 - 2
  force-from-other-part: M = 28x - x^2 - 176 - 20
partial-uniform-load@10:
  correct: |
    M = 40x - \frac{10(x-7)^2}{2}
    M = 40x - \dfrac12 \cdot 10 (x-7)^{2}
    M = 40x - 1/2(10)(x-7)^2
    M = 40x - 10/2(x-7)^2
    M = 40x - ½·10(x−7)²
    M = -5x^2+110x-245
    V = 110 - 10x
    x = 11
    110 - 10x = 0
    V = 0 at x = 11 ft
    Mmax = 360 lb-ft
  whole-load-at-cut: |
    M = 40x - 100(x - 12)
    V = 40 - 100
  arm-wrong-origin: |
    V = 40 - 10x
    M = 40x - 5x^2
    M = 40x - 10(x-7)(x/2)
  wrong-centroid: M = 40x - 10(x-7)^2
  peak-misplaced: Mmax = 355
  incorrect: x = 10
two-couples@5:
  correct: M = -3x + 27
  couple-times-distance: M = -3x + 27(x-3)
  couple-in-force-sum: V = -3 + 27
  moment-sign: M = -3x - 27
loads-on-arms@5:
  correct: M = 8
  arm-wrong-origin: M = 4x - 4(x-4)
hinged-beam-on-three-supports:
  correct: |
    4R_C - 8*2 = 0
    4R_A + 2R_B = 0
    R_A = 8 kN down
    R_A = -8 kN (down)
    R_A = −8 kN = 8 kN ↓
    M_B = -16
  force-from-other-part: 4R_C - 8*2 - 2R_B = 0
  force-sign: R_A = 8 kN
overhang-with-trapezoidal-load:
  correct: |
    R_A + R_B - 2(12) - 1/2(12)(2) = 0
    R_A + R_B = F1 + F2
    F2 = 12 kN
  triangle-as-rectangle: |
    R_A + R_B - 24 - 24 = 0
    F2 = 24
  force-left-out: R_A + R_B - F1 = 0
  wrong-centroid: |
    6R_B + 12*2 = 0
    x2 = 4
overhang-with-trapezoidal-load@3:
  correct: |
    V = -2x - x^2/12
    M = -x^2 - 0.0278x^3
  peak-intensity-at-cut: V = -2x - (1/2)(2)x
  triangle-as-rectangle: V = -2x - x^2/6
  wrong-centroid: M = -x^2 - (x^2/12)(2x/3)
part-loaded-span-diagrams:
  correct: |
    R_A = 0.278wL
    R_A = 5wL/18
    R_A = 5/18 wL
    R_A = 5/18wL
    ra = 5wl/18
    R_A = \frac{5}{18}wL
    R_B L - (wL/3)(L/6) = 0
    Mmax = 0.0386wL^2 at x = 0.278L
    V = 0 at x = 0.278L
    x = 5L/18
  intensity-as-force: R_A + R_B - w = 0
  incorrect: R_A = 0.278
sloping-roller-diagrams:
  correct: N = -wL/2
sloping-roller-reactions:
  correct: |
    R_B = wL/√2
    R_B = 0.707wL
    R_By = wL/2
    R_Bx = wL/2 left
    R_B cos45 L - wL^2/2 = 0
    R_Ax - R_B*sin(45°) = 0
  force-not-resolved: |
    R_B = wL/2
    R_By = 0.707wL
components-of-a-force:
  correct: |
    F1x = 0.26P
    Fx = P cos75
    Px = Pcos(75)
    F_y = P*sin(75 deg)
    Fy = P \sin 75^\circ
    Fy = P Cos(15)
    Fy = P sin(5pi/12)
  sin-for-cos: |
    F1x = 0.97P
    F1x = P sin 75°
  force-not-resolved: F1x = P
  radians-for-degrees: F1x = 0.922P
  force-sign: F1x = -0.259P
force-from-its-components:
  correct: |
    F = 1.58P
    R = sqrt(0.5^2 + 1.5^2)P
    R = sqrt(Rx^2 + Ry^2)
    theta = 71.6
    θ = tan^-1(1.5/0.5)
    θ = atan(Ry/Rx)
    θ = 1.249 rad
    R = 1.58P at 71.6°
  sin-for-cos: θ = 18.4°
  radians-for-degrees: θ = 1.249
three-forces-in-one-quadrant:
  correct: |
    Rx = P cos30 + P cos45 + P cos60
    ΣFx = 2.07P
    Rx = F1x + F2x + F3x
    Rx = F1 cos30 + F2 cos45 + F3 cos60
  force-left-out: Rx = P cos30 + P cos45
  force-not-resolved: Rx = 3P
  sin-for-cos: Rx = P sin30 + P cos45 + P cos60
resultant-in-the-third-quadrant:
  correct: |
    Rx = -1.29P
    Ry = 0.293P down
    θ = -167.2°
  force-sign: Rx = 2.707P
  force-left-out: Ry = 0.707P
lamp-on-two-cables:
  correct: T1(4/5) + T2 sin30 = 20*9.81
  unit-slip: T1(4/5) + T2 sin30 - 20 = 0
  sin-for-cos: T1(4/5) + T2 cos30 - 196.2 = 0
portal-frame:
  correct: |
    RAx = -9
    Ax = 9 kN to the left
    H_A = 9 kN <-
    6Dy - 9*4 - 24*3 = 0
  force-sign: RAx = 9
portal-frame@2:B-C:
  correct: M = 36 + 6x - 2x^2
  cut-convention: V = 4x - 6
bracket-with-a-strut:
  correct: |
    F_DB = -15
    DB = 15 kN C
    BD = 15C
    F_BD = 15 kN (compression)
    F_DB = -15 kN (C)
  tension-for-compression: |
    DB = 15 T
    F_DB = 15
  member-left-out: R_Ay - 6 = 0

"""Questions as people write them. None may be read as a different one."""

import pytest

from tutor.model.question_text import Worded, worded


def value(quantity, where, side=0, on=""):
    return Worded("value", quantity, where, side, on)


def force(part, where, on=""):
    return Worded("force", part, where, on=on)


def greatest(quantity, on=""):
    return Worded("greatest", quantity, on=on)


SPELLINGS = {
    value("M", "C"): "M at C; moment at C; Bending Moment at point C; BM at C; B.M. at C; M_C; MC; M_{C}; "
    "$M_C$; M(C); M @ C; Find the internal bending moment at C.; What is the moment at section C?; "
    "the value of M at C; moment  at   C; moment in the arch at C",
    value("V", "C"): "V at C; shear at C; shearing force at C; SF at C; Q at C; V_C; radial shear at C",
    value("N", "C"): "N at C; axial force at C; normal force at C; N_C; normal thrust at C",
    value("V", "4 m"): "V at 4 m; V at x = 4 m; V(4 m); V(x = 4 m); shear force at x=4 m",
    value("M", "2L/3"): "M at 2L/3; M(2L/3)",
    value("M", "L - a"): "M at L - a; M(L - a)",
    value("V", "end"): "V at end; shear at the end",
    value("V", "left end"): "shear at the left end",
    value("V", "4", -1): "V(4-); V(4⁻); V(4^-); V at 4-; V just left of x = 4",
    value("V", "4", 1): "V(4+); V(4⁺); V at 4+",
    value("V", "B", 1): "shear just right of B; V right of B; shear immediately to the right of support B; "
    "V just after B; V_B+; V_B^+; V_B^{+}; V_B⁺; V at B+; V at B (right); V at just right of B",
    value("V", "B", -1): "shear just left of B; V before B; V_B-; V at B, left; shear on the left of B",
    value("M", "A + (2 m)"): "M at 2 m right of A; moment at 2 m to the right of A",
    value("M", "B - (2 m)"): "M at 2 m left of B",
    value("M", "2 m from right"): "M at 2 m from the right",
    value("M", "midspan"): "moment at midspan; midspan moment; Midspan bending moment",
    value(
        "slope", "A"
    ): "slope at A; rotation at A; angle of rotation at A; θ_A; theta_A; \\theta_A; slope of A",
    value(
        "deflection", "C"
    ): "deflection at C; v at C; δ_C; Δ_C; delta_C; \\Delta_C; v(C); deflection of point C",
    value("deflection", "tip"): "tip deflection; deflection at the tip; deflection of the tip",
    value("deflection", "C", on="beam"): "deflection of the beam at C",
    value("M", "B", on="B-C"): "M at B in B-C; moment in member B-C at B; M_B in B-C; M(B) in B-C",
    value("M", "B", on="BC"): "moment in BC at B; moment at joint B of BC",
    value("V", "2 m", on="B-C"): "V at 2 m in B-C; V at 2 m along B-C; V(2 m) in B-C",
    value("M", "BC"): "M_BC",
    value("tension", "C"): "tension at C; T at C; T_C; tension in the cable at C; cable tension at C",
    value("y", "C"): "y at C; y_C; height at C; elevation of C; height of the cable at C",
    greatest("M"): "greatest M; max moment; Maximum bending moment; M_max; Mmax; M_{max}; max. BM; "
    "absolute maximum moment; largest value of M; max moment in the frame",
    greatest("M", "B-C"): "max M in B-C; M_max in member B-C",
    greatest("M", "beam"): "maximum moment in the beam",
    greatest("V"): "greatest V; peak shear; V_max",
    greatest("N"): "greatest N; max axial force",
    greatest("sagging"): "max sagging moment; maximum positive moment",
    greatest("hogging"): "greatest hogging; maximum negative bending moment",
    greatest("deflection"): "max deflection; v_max; y_max; δ_max; \\delta_{max}",
    greatest("y"): "greatest height",
    greatest("tension"): "T_max; Tmax; max tension; maximum tension in the cable",
    force("force", "A"): "force at A; R_A; RA; pin force at A; reaction force at support A",
    force("whole", "A"): "reaction at A; the reactions at pin A",
    force("x", "A"): "horizontal reaction at A; R_Ax; A_x; Ax; R_{A,x}",
    force("y", "A"): "vertical reaction at A; R_Ay; A_y",
    force("moment", "A"): "couple at A; fixing moment at A; moment reaction at A",
    force("force", "C", "left"): "force at C on left; force at hinge C on the Left side; "
    "force on the left part at C",
    force("force", "C", "A-C"): "force at C on A-C; force on member A-C at C",
    Worded("member", on="BD"): "force in BD; F_BD; FBD; F_{BD}; tension in BD; axial force in member BD",
    Worded("member", on="B-D"): "B-D; member B-D; force in link B-D",
    Worded("end moments"): "end moments; support moments; moments at the supports",
    Worded("stability"): "stability; determinacy; degree of indeterminacy; Is it stable?",
}
# They are left as names, which a topic refuses unless it has a result of that name.
NONE_OF_THOSE = (
    "sag at C; dip at C; stress at C; shear stress at C; stress at C height 50 mm; movement at C; "
    "horizontal movement at C; displacement at C; horizontal deflection at C; influence of M at C; "
    "influence of R_A; influence of B-D; moment about A; moment of A; V and M at C; max M at C; T_min; "
    "minimum tension; max sag; max stress; M just below B; V 2 m left of B; V just left of B+; "
    "M in A-B at B in B-C; F_Bx; H; centroid"
)


@pytest.mark.parametrize(
    ("typed", "meant"), [(typed, meant) for meant, ways in SPELLINGS.items() for typed in ways.split("; ")]
)
def test_a_question_is_read_as_it_is_meant(typed, meant):
    assert worded(typed) == meant


@pytest.mark.parametrize("typed", NONE_OF_THOSE.split("; "))
def test_what_is_not_understood_is_not_taken_for_another_question(typed):
    assert worded(typed).sort == "name"

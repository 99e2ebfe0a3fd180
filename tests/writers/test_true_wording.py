"""Arrows, sentences and summaries that a reader would act on."""

import pytest

import tutor
from tests.support.deforming import circle, column, rectangle, section
from tests.support.solving import beam, cantilever, frame, simple


def text_of(problem, **options):
    return " ".join(tutor.render(tutor.solve(tutor.load(problem)), width=200, **options).split())


def summary_of(problem):
    return text_of(problem, style="manual").partition("Summary")[2]


BRACKET = frame(
    {"A": [0, 0], "B": [0, 3], "C": [4, 3], "D": [0, 6]},
    "A-B-D B-C C-D",
    {"A": "fixed"},
    {"force": 12, "member": "B-C", "at": 2},
    hinges=["B", "C", "D"],
    find="reactions",
)


def test_a_post_deflects_sideways():
    post = frame(
        {"A": [0, 0], "B": [0, 3]}, "A-B", {"A": "fixed"}, {"force": 1, "at": "B", "direction": "right"}
    )
    assert "v_max,AB = 9 →" in summary_of(post | {"EI": 1, "find": "deflection"})


def test_a_summary_has_the_forces_at_pins_and_in_links():
    summary = summary_of(BRACKET)
    assert "F_CD = 10 (T)" in summary
    assert "F_Bx" in summary
    assert "F_By" in summary


def test_the_arrow_of_a_pin_force_follows_the_free_body_of_its_piece():
    before, found, _ = text_of(BRACKET).partition("Solve for F_CD, F_Bx and F_By")
    assert found
    assert before.rpartition("Draw ")[2].startswith("BC as a free body")


def test_a_summary_warns_of_yielding():
    stub = column(ends="pinned-pinned", I="9e6 mm^4", A="2000 mm^2")
    assert "P_Y = 500 kN The column yields" in summary_of(stub | {"yield": "250 MPa"})
    assert "yields" not in summary_of(stub)


@pytest.mark.parametrize(("limit", "is_over"), [("17 MPa", True), ("19 MPa", False)])
def test_a_summary_warns_of_overstress(limit, is_over):
    # M = 12 kN·m on S = 667000 mm³ gives 18 MPa.
    keys = {"cross_section": [rectangle("100 mm", "200 mm")], "allowable": limit, "find": "stress"}
    assert ("exceeded" in summary_of(simple("4 m", {"force": "12 kN", "at": 2}, **keys))) is is_over


def test_feet_become_inches_before_a_stress():
    keys = {"cross_section": [rectangle("6 in", "12 in")], "find": "stress"}
    assert "12 kip·ft = 144 kip·in" in text_of(simple("12 ft", {"force": "4 kip", "at": 6}, **keys))


def test_unlike_stiffnesses_are_not_both_called_ei():
    steps = [{"to": 1, "value": 200}, {"from": 1, "value": 100}]
    text = text_of(cantilever(2, {"force": 1, "at": 2}, EI=steps, find="deflection"))
    assert "200θ =" in text
    assert "EIθ" not in text


def test_the_area_method_finds_a_peak_by_triangles():
    text = text_of(simple("6 m", {"distributed": "4 kN/m"}, method="areas"))
    assert "M(3 m) = (1/2)(12 kN)(3 m) = 18 kN·m" in text
    assert "M(6 m) = 18 kN·m − (1/2)(12 kN)(3 m) = 0" in text


def test_a_distribution_leaves_its_joint_balanced():
    loads = {"distributed": [0, 18], "to": 4}, {"force": 60, "at": 6}, {"force": 20, "at": 12}
    steps = [{"to": 4, "value": "EI"}, {"from": 4, "value": "2EI"}]
    supports = [("fixed", 0), ("roller", 4), ("roller", 10)]
    text = text_of(beam(12, supports, *loads, EI=steps, method="moment-distribution"))
    assert "Total 1.53 −30.53 30.53 −40.00" in text


def test_a_moment_centre_is_not_named_as_a_force_is():
    places = {"N_A": ("up", [0, 0]), "F_A": ("left", [0, 0]), "N_B": ("left", [6, 16])}
    forces = [{"name": n, "force": "unknown", "direction": way, "at": at} for n, (way, at) in places.items()]
    text = text_of({"kind": "forces", "forces": [*forces, {"force": 40, "direction": "down", "at": [3, 8]}]})
    assert "ΣM_C = 0" in text
    assert "● C" in text


@pytest.mark.parametrize("assume", [[], ["theta < 90 deg"]])
def test_an_angle_inside_a_function_is_drawn_acute(assume):
    joints = {"A": [0, 0], "B": ["L*cos(theta)", "L*sin(theta)"]}
    text = text_of(
        frame(joints, "A-B", {"A": "fixed"}, {"force": "W", "at": "B"}, find="reactions", assume=assume)
    )
    assert "L sin θ" in text
    assert "−L" not in text


@pytest.mark.parametrize(
    ("problem", "printed"),
    [
        (cantilever(4, {"distributed": "3sqrt(x)"}), "2x^(3/2)"),
        (simple("L", {"force": "P", "at": "L/2", "direction": "-theta"}), "− P sin θ"),
        (simple("L", {"couple": "M", "at": "L/3", "direction": "ccw"}), "R_B = −M/L, so M/L ↓"),
        (section(rectangle("120 mm", "100 mm")), "= 10×10⁶ mm⁴"),
        (simple(16, {"force": 91, "at": 1}), "= 85.3 ↑"),
    ],
)
def test_forms_that_books_print(problem, printed):
    assert printed in text_of(problem)


def test_circles_with_no_centres_make_a_tube():
    tube = section({"shape": "circle", "diameter": 10}, {"shape": "circle", "diameter": 6, "hole": True})
    placed = section(circle(10), circle(6, hole=True))
    assert tutor.solve(tutor.load(tube)).answers == tutor.solve(tutor.load(placed)).answers

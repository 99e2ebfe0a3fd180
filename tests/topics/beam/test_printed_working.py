"""Each number on a beam's page has a source there, and nothing is said twice."""

import tutor
from tests.support.solving import beam, cantilever, reasons, simple, solved
from tutor.trace.equations import USUAL

STIFF = {"units": {"force": "kN", "length": "m"}, "EI": "7600 kN*m^2"}
FIVE_SEGMENTS = (
    STIFF
    | beam(
        8.4,
        [("pin", 0), ("roller", 6.5)],
        {"distributed": 11.5, "from": 1.2, "to": 4.7},
        {"couple": 17, "at": 5.4, "direction": "ccw"},
        {"force": 13.5, "at": 8.4},
    )
    | {"find": "deflection"}
)
WELDED = simple("4 m", {"distributed": "13.7 kN/m"}) | {
    "cross_section": [
        {"shape": "rectangle", "width": "175 mm", "height": "14 mm", "at": ["-87.5 mm", 0]},
        {"shape": "rectangle", "width": "9 mm", "height": "230 mm", "at": ["-4.5 mm", "14 mm"]},
        {"shape": "rectangle", "width": "115 mm", "height": "12 mm", "at": ["-57.5 mm", "244 mm"]},
    ],
    "find": "stress",
}
TIP_LOAD = cantilever(3.7, {"force": 12.5, "at": 3.7}) | STIFF | {"find": ["deflection at end"]}


def text_of(problem, style="manual"):
    text = tutor.render(tutor.solve(tutor.load(problem)), "terminal", style=style, width=160)
    return " ".join(text.split())


def test_a_manual_divides_by_the_stiffness_and_changes_the_unit_in_sight():
    assert "/7600 = −0.02777 m = −27.8 mm" in text_of(TIP_LOAD)


def test_a_change_of_stiffness_gives_its_factor_before_using_it():
    stretches = [{"from": 0, "to": 2.1, "value": 18400}, {"from": 2.1, "to": 3.7, "value": 7600}]
    text = text_of(TIP_LOAD | {"EI": stretches})
    assert "gains a factor of 18400/7600 at x = 2.1 m" in text
    assert "= 2.421[6.25(2.1)² − 46.25(2.1)] + 2.421C₃" in text
    assert "2.421(2.1)C₃" in text


def test_brackets_are_multiplied_out_only_where_a_value_is_read():
    steps = [step for step in solved(FIVE_SEGMENTS).steps() if step.reason.id == "curve_multiplied_out"]
    assert [step.depth == USUAL for step in steps] == [False, True, False, False, True]


def test_the_curve_in_brackets_is_the_answer():
    text = text_of(FIVE_SEGMENTS, "textbook")
    assert "− 86.45 ←Ans." in text
    assert "− 86.45x ←Ans." in text


def test_a_cross_section_is_drawn_straight_after_the_statement():
    assert reasons(solved(WELDED).pages[0])[0] == "section"


def test_the_first_moment_is_measured_from_the_centroid_that_was_found():
    text = text_of(WELDED)
    assert "(1/2)(9 mm)(244 mm − 106.6" in text
    assert "(115 mm)(12 mm)(250 mm − 106.6" in text


def test_signs_are_given_once_and_only_where_they_are_used():
    asked = simple(6, {"distributed": 4}, {"force": 5, "at": 1}) | {
        "find": ["V at 2", "M at 2", "greatest M"]
    }
    assert text_of(asked).count("points down on the part left") == 1
    free_at_left = beam(3, [("fixed", 3)], {"force": 2, "at": 0}, {"force": 5, "at": 1})
    text = text_of(
        free_at_left | {"E": "200 GPa", "I": "8e6 mm^4", "units": STIFF["units"], "find": ["slope at 0"]}
    )
    assert "forces to the right" not in text


def test_a_point_of_inflection_is_explained_only_by_the_way_that_it_is_found():
    text = text_of(beam(10, [("pin", 0), ("roller", 4), ("roller", 10)], {"distributed": 4}))
    assert "along the parabola from its peak" in text
    assert "Where V is constant" not in text

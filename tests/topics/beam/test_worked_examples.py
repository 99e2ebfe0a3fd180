import pytest

from tests.support.solving import assert_answers, reasons, route, solved
from tutor.resources import worked_examples
from tutor.topics.beam import TOPIC
from tutor.trace.equations import USUAL
from tutor.trace.steps import Balance, Cut

ANSWERS = {
    "quiz-on-an-overhang": {"reactions.A.y": 9, "reactions.B.y": 24, "extremes.M.value": -18},
    "diagrams-by-areas": {"V": ["14 - 6*x", -10, -10, 8], "M": ["14*x - 3*x**2", "48 - 10*x", "64 - 10*x",
    "8*x - 80"]},
    "two-point-loads": {
        "reactions.A.y": 10, "reactions.B.y": 5, "to": [3, 8, 15],
        "V": [10, 1, -5], "M": ["10*x", "x + 27", "75 - 5*x"],
        "extremes.M.value": 35, "extremes.M.at": 8, "zero_shear": [8], "inflection": [],
    },
    "cantilever-with-end-couple": {
        "reactions.A.y": 28, "reactions.A.moment": 176, "V": ["28 - 2*x"], "M": ["-x**2 + 28*x - 176"],
        "extremes.M.value": -176, "extremes.sagging.value": 20,
        "zero_shear": [], "inflection": ["14 - sqrt(20)"],
    },
    "partial-uniform-load": {
        "reactions.A.y": 40, "reactions.B.y": 60, "to": [7, 17, 20],
        "V": [40, "110 - 10*x", -60], "M": ["40*x", "-5*x**2 + 110*x - 245", "1200 - 60*x"],
        "extremes.M.value": 360, "extremes.M.at": 11, "extremes.V.value": -60, "extremes.V.at": 17,
    },
    "two-couples": {
        "reactions.A.y": -3, "reactions.B.y": 3, "V": [-3, -3, -3], "M": ["-3*x", "27 - 3*x", "45 - 3*x"],
        "extremes.M.value": 21, "extremes.hogging.value": -9, "inflection": [3],
    },
    "loads-on-arms": {
        "reactions.A.y": 4, "reactions.B.y": 4, "to": [4, 8, 12],
        "V": [4, 0, -4], "M": ["4*x", 8, "48 - 4*x"],
        "extremes.M.value": 16, "extremes.M.at": 4, "zero_shear": [],
    },
    "hinged-beam-on-three-supports": {
        "reactions.A.y": -8, "reactions.B.y": 16, "reactions.C.y": 4,
        "V": [-8, 8, 4, -4], "M": ["-8*x", "8*x - 32", "4*x - 16", "32 - 4*x"],
        "zero_shear": [2, 6], "inflection": [4],
    },
    "cantilever-with-hinged-span": {
        "reactions.A.y": 36, "reactions.A.moment": 260, "reactions.B.y": 16,
        "V": [36, 16, "56 - 4*x"], "M": ["36*x - 260", "16*x - 160", "-2*x**2 + 56*x - 360"],
        "extremes.sagging.value": 32, "extremes.sagging.at": 14,
    },
    "overhang-with-trapezoidal-load": {
        "reactions.A.y": 32, "reactions.B.y": 4, "V": ["-x**2/12 - 2*x", "-x**2/12 - 2*x + 32"],
        "M": ["-x**3/36 - x**2", "-x**3/36 - x**2 + 32*x - 192"],
        "extremes.M.value": -42, "zero_shear": [6, "sqrt(528) - 12"],
    },
}  # fmt: skip

REACTIONS = "whole_beam nothing_along whole_beam reactions equilibrium"
CUT = "segment left_of_cut cut cut"
CUT_IN_LOAD = "segment cut_rectangle left_of_cut cut cut"
HINGE = "hinge hinge hinge hinge_force_sum reactions equilibrium"
NO_ROOTS = "segments closing zero_shear_between inflection_between key_values greatest greatest"
PEAK = "segments closing zero_shear inflection_between peaks_M key_values greatest greatest"
ROUTES = {
    "diagrams-by-areas": [
        "rectangle whole_beam nothing_along whole_beam reactions equilibrium",
        "signs shear_ordinates moment_ordinates ordinates",
        "inflections greatest greatest greatest diagrams results",
    ],
    "quiz-on-an-overhang": [
        "given rectangle whole_beam nothing_along whole_beam reactions equilibrium",
        "signs segment cut_rectangle left_of_cut cut cut",
        "segment right_of_cut cut cut",
        "segments both_sides zero_shear zero_shear_between inflection peaks_M key_values" + " greatest" * 3,
        "diagrams results",
    ],
    "two-point-loads": [REACTIONS, f"signs {CUT}", CUT, CUT, NO_ROOTS, "diagrams results"],
    "cantilever-with-end-couple": [
        "rectangle whole_beam support_fixed nothing_along whole_beam reactions equilibrium",
        f"signs {CUT_IN_LOAD} closing",
        "zero_shear_between inflection key_values greatest greatest greatest diagrams results",
    ],
    "partial-uniform-load": [
        f"rectangle {REACTIONS}",
        f"signs {CUT}",
        CUT_IN_LOAD,
        CUT,
        PEAK,
        "diagrams results",
    ],
    "two-couples": [REACTIONS, f"signs {CUT}", CUT, CUT, f"{NO_ROOTS} greatest", "diagrams results"],
    "loads-on-arms": [
        "whole_beam arms nothing_along whole_beam reactions equilibrium",
        "signs segment left_of_cut arm_not_on_body cut cut",
        *["segment left_of_cut arm_on_body cut cut"] * 2,
        NO_ROOTS,
        "diagrams results",
    ],
    "hinged-beam-on-three-supports": [
        "whole_beam nothing_along whole_beam count",
        *[HINGE, f"signs {CUT}", CUT, CUT, CUT, f"{NO_ROOTS} greatest", "diagrams results"],
    ],
    "cantilever-with-hinged-span": [
        "rectangle whole_beam support_fixed nothing_along whole_beam count",
        *[HINGE, f"signs {CUT}", CUT, CUT_IN_LOAD, f"{PEAK} greatest", "diagrams results"],
    ],
    "overhang-with-trapezoidal-load": [
        f"trapezoid {REACTIONS}",
        "signs segment intensity cut_trapezoid left_of_cut cut cut",
        "segment left_of_cut build_on_force",
        "segments closing zero_shear zero_shear_between inflection peaks_M key_values" + " greatest" * 3,
        "diagrams results",
    ],
}


def test_every_bundled_beam_in_numbers_is_listed_here():
    bundled = {name for name, path in worked_examples().items() if path.parent.name == "beam"}
    other_chapters = [chapter for chapter in TOPIC.chapters if chapter.title != "Shear and moment in numbers"]
    elsewhere = {name for chapter in other_chapters for name in chapter.examples}
    assert bundled - elsewhere == set(ANSWERS) == set(ROUTES)


@pytest.mark.parametrize("name", ANSWERS)
def test_answers(name):
    assert_answers(solved(name).answers, ANSWERS[name])


@pytest.mark.parametrize("name", ROUTES)
def test_steps_page_by_page(name):
    assert route(solved(name)) == ROUTES[name]


def test_each_segment_is_evaluated_at_its_ends_in_the_finer_working():
    finer = [[step for step in page if step.depth > USUAL] for page in solved("two-couples").pages]
    both = ["at_position"] * 2
    # The beam's far end is left to the closing check.
    assert [reasons(steps) for steps in finer] == [[], both, both, ["at_position"], [], []]


@pytest.mark.parametrize(
    ("name", "centres"), [("two-point-loads", ["A"]), ("cantilever-with-hinged-span", ["A", "H"])]
)
def test_reactions_come_from_moments_about_the_busiest_support_and_the_hinge(name, centres):
    steps = [step for step in solved(name).steps() if isinstance(step, Balance) and step.reason.id != "cut"]
    equations = [equation for step in steps for equation in step.equations]
    assert [equation.about for equation in equations if equation.axis == "moment"] == centres


def test_the_simpler_side_of_a_hinge_is_kept():
    cut = next(step for step in solved("cantilever-with-hinged-span").steps() if isinstance(step, Cut))
    assert (cut.reason.side, cut.reason.has_fewer_unknowns) == ("right", True)

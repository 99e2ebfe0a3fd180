"""The bundled forces, frames and questions of the solutions manual."""

import pytest

from tests.support.solving import assert_answers, exact, route, solved
from tutor.topic_table import all_topics
from tutor.trace.steps import Balance

OVERHANG = {"reactions.A.y": "P/2", "reactions.B.y": "5*P/2"}
THIRD_POINTS = {"reactions.A.y": "10*P/3", "reactions.B.y": "8*P/3"}
PART_LOADED = {"reactions.A.y": "5*w*L/18", "reactions.B.y": "w*L/18"}
SLOPING = {
    "reactions.A.x": "w*L/2",
    "reactions.A.y": "w*L/2",
    "reactions.B.x": "-w*L/2",
    "reactions.B.y": "w*L/2",
}
FOUR = {
    **{f"parts.{part}.reactions.{joint}.y": "P/2" for part in "abd" for joint in "AB"},
    "parts.c.reactions.A.x": "P*L/(2*h)",
    "parts.c.reactions.B.x": "-P*L/(2*h)",
    "parts.c.reactions.B.y": "P",
}
ANSWERS = {
    "components-of-a-force": {"forces.P.x": "P*cos(5*pi/12)", "forces.P.y": "P*sin(5*pi/12)"},
    "force-from-its-components": {"resultant.magnitude": "sqrt(10)*P/2", "resultant.angle": "atan(3)*180/pi"},
    "three-forces-in-one-quadrant": {
        "resultant.x": "P*(1 + sqrt(2) + sqrt(3))/2", "resultant.angle": 45,
    },
    "resultant-in-the-third-quadrant": {
        "resultant.x": "P*(sqrt(2)/2 - 2)", "resultant.y": "P*(sqrt(2)/2 - 1)",
        "resultant.magnitude": "P*sqrt(6 - 3*sqrt(2))",
        "resultant.angle": "180 + atan((3 - sqrt(2))/7)*180/pi",
    },
    "overhang-reactions": OVERHANG,
    "overhang-diagrams": OVERHANG | {"V": ["P/2", "-3*P/2", "P"], "extremes.M.value": "-P*L"},
    "third-point-loads-reactions": THIRD_POINTS,
    "third-point-loads-diagrams": THIRD_POINTS | {"extremes.M.value": "10*P*L/9", "extremes.M.at": "L/3"},
    "part-loaded-span-reactions": PART_LOADED,
    "part-loaded-span-diagrams": PART_LOADED | {
        "extremes.M.value": "25*w*L**2/648", "zero_shear": ["5*L/18"],
    },
    "sloping-roller-reactions": SLOPING,
    "sloping-roller-diagrams": SLOPING | {"N": ["-w*L/2"], "extremes.M.value": "w*L**2/8"},
    "four-beams-reactions": FOUR,
    "four-beams-diagrams": FOUR | {
        "parts.b.members.A-B.length": "sqrt(2)*L",
        "parts.b.members.A-B.V": ["sqrt(2)*P/4", "-sqrt(2)*P/4"],
        "parts.b.members.A-B.N": ["sqrt(2)*P/4", "-sqrt(2)*P/4"],
    },
    "lamp-on-two-cables": {
        "forces.T1.magnitude": "981*sqrt(3)/(3 + 4*sqrt(3))", "forces.T2.magnitude": "1177.2/(3 + 4*sqrt(3))",
    },
    "line-of-action": {"resultant.x": 4, "resultant.y": -13, "resultant.moment": -37},
    "portal-frame": {
        "reactions.A.x": -9, "reactions.A.y": 6, "reactions.D.y": 18, "members.A-B.M": ["9*x"],
        "members.B-C.M": ["36 + 6*x - 2*x**2"], "members.B-C.extremes.M.value": "81/2",
        "members.C-D.N": [-18],
    },
    "bracket-with-a-strut": {
        "reactions.A.x": -12, "reactions.A.y": -3, "reactions.D.x": 12, "reactions.D.y": 9,
        "members.D-B.N": [-15], "members.A-B.N": [12], "members.B-C.M": ["6*x - 12"],
    },
    "three-hinged-gable": {
        "reactions.A.x": "w*L**2/(8*(h + f))", "reactions.E.x": "-w*L**2/(8*(h + f))",
        "reactions.A.y": "w*L/2",
        "members.A-B.M": ["-w*L**2*x/(8*(h + f))"], "members.B-C.length": "sqrt(L**2 + 4*f**2)/2",
    },
}  # fmt: skip

RESULTANT = "sum_of_components magnitude acute_angle quadrant resultant"
MEMBER = "member member first_end"
OUTLINES = "diagram diagram diagram greatest_in_frame greatest_in_frame results"
ROUTES = {
    "components-of-a-force": ["signs_of_forces resolve components components results"],
    "force-from-its-components": ["signs_of_forces sum_of_components magnitude quadrant resultant results"],
    "three-forces-in-one-quadrant": [
        "signs_of_forces sum_of_components magnitude quadrant resultant results"
    ],
    "resultant-in-the-third-quadrant": [f"signs_of_forces {RESULTANT} results"],
    "lamp-on-two-cables": ["weight_of_mass signs_of_forces body forces unknowns results"],
    "line-of-action": [
        f"signs_of_forces {RESULTANT} moment_about_origin line_of_action line_of_action results"
    ],
    "sloping-roller-reactions": [
        "signs_of_reactions rectangle whole_beam support_roller whole_beam reactions components "
        "equilibrium results"
    ],
    "portal-frame": [
        "signs_of_reactions rectangle whole_frame piece frame equilibrium",
        f"signs_of_members {MEMBER} along_member {MEMBER} along_member {MEMBER} {OUTLINES}",
    ],
    "bracket-with-a-strut": [
        "signs_of_reactions whole_frame piece frame two_force_member exploded piece piece frame "
        "piece frame equilibrium",
        f"signs_of_members {MEMBER} along_member {MEMBER} along_member only_axial {OUTLINES}",
    ],
}


def test_every_one_is_listed_here():
    titles = ("Forces", "Frames", "Reactions", "Shear and moment in symbols")
    chapters = (chapter for topic in all_topics() for chapter in topic.chapters)
    assert {name for chapter in chapters if chapter.title in titles for name in chapter.examples} == set(
        ANSWERS
    )


@pytest.mark.parametrize("name", ANSWERS)
def test_answers(name):
    assert_answers(solved(name).answers, ANSWERS[name])


@pytest.mark.parametrize("name", ROUTES)
def test_steps_page_by_page(name):
    assert route(solved(name)) == ROUTES[name]


def test_an_inclined_member_is_measured_and_its_forces_resolved_before_its_diagrams():
    trace = solved("four-beams-diagrams")
    assert route(trace.parts["b"]) == [
        "angles_of_slopes signs_of_reactions whole_frame piece frame equilibrium",
        f"signs_of_members member member_length along_and_across member first_end along_member {OUTLINES}",
    ]
    name, moments = trace.pages[-1][-1].rows[-1]
    assert (name.letter, moments) == ("M", (exact("P*L/4"),) * 4)


def test_the_gable_takes_moments_about_a_foot_and_then_about_the_crown():
    steps = [each for each in solved("three-hinged-gable").steps() if isinstance(each, Balance)]
    sums = [each.about or each.axis for step in steps if step.reason.id == "piece" for each in step.equations]
    assert sums == ["A", "y", "C", "x", "y", "x"]

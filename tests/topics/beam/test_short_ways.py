"""The short ways that a teacher takes, and what the page then says."""

import random

import pytest

import tutor
from tests.support.beams import random_beam
from tests.support.seeds import seeds
from tests.support.solving import beam, cantilever, reasons, simple, solved
from tutor.trace.equations import USUAL
from tutor.trace.formula import Integral, value_of
from tutor.trace.rewriting import parts_of
from tutor.trace.roles import BENDING_MOMENT, REACTION, SHEAR_FORCE
from tutor.trace.steps import Balance, Working

UNIFORM = {"distributed": 4}
OVERHANG = beam(8, [("pin", 0), ("roller", 6)], UNIFORM, {"force": 5, "at": 2, "direction": [3, -4]})
TWO_SPANS = beam(10, [("fixed", 0), ("roller", 4), ("roller", 10)], UNIFORM)
TEE = [
    {"shape": "rectangle", "width": 2, "height": 15, "at": [6, 0]},
    {"shape": "rectangle", "width": 14, "height": 2, "at": [0, 15]},
]


def shown(problem):
    return [step for step in solved(problem).steps() if step.depth == USUAL]


def kept(problem):
    return [reason.partition("_")[0] for reason in reasons(shown(problem)) if reason.endswith("_of_cut")]


def found(problem, role):
    working = (step for step in shown(problem) if isinstance(step, Working))
    return [result for step in working for result in step.found.values() if result.name.role is role]


def within(formula):
    return [formula, *(inner for part in parts_of(formula) for inner in within(part))]


def text_of(problem):
    text = tutor.render(tutor.solve(tutor.load(problem)), "terminal", style="manual", width=120)
    return " ".join(text.split())


@pytest.mark.parametrize(
    ("problem", "sides"),
    [
        (OVERHANG, ["left", "right", "right"]),
        (OVERHANG | {"keep": "left"}, ["left", "left", "left"]),
        (cantilever(4, {"distributed": [6, 0]}), ["right"]),
        (beam(4, [("fixed", 4)], UNIFORM), ["left"]),
        (simple(4, {"distributed": [0, 6]}, {"force": 2, "at": 3}), ["left", "left"]),
    ],
)
def test_the_simpler_side_of_each_cut_is_kept(problem, sides):
    assert kept(problem) == sides


@pytest.mark.parametrize("seed", seeds(30, quick=2))
def test_every_way_gives_the_same_answers(seed):
    problem = random_beam(random.Random(seed), decimals=seed % 2 == 1)
    from_the_left = solved(problem | {"keep": "left"}).answers
    assert solved(problem).answers == from_the_left == solved(problem | {"method": "areas"}).answers


@pytest.mark.parametrize("seed", seeds(20, quick=2))
def test_each_case_of_the_force_method_is_written_truly(seed):
    chance = random.Random(seed)
    supports = [(chance.choice(("pin", "fixed")), 0), ("roller", 4), (chance.choice(("pin", "fixed")), 9)]
    loads = [
        {"distributed": chance.choice((1, 2.5, [1, 4])), "from": chance.choice((0, 2, 5)), "to": 7},
        {"force": chance.choice((1, 6)), "at": chance.randint(0, 9)},
        {"couple": 3, "at": chance.randint(0, 9), "direction": "ccw"},
    ]
    trace = solved(beam(9, supports, *loads, method="force", find="reactions"))
    sides = [side for working in trace.derivations() for line in working.lines for side in line.sides]
    integrals = [part for side in sides for part in within(side) if isinstance(part, Integral)]
    assert integrals
    assert all(value_of(integral.integrand, {}) == integral.primitive.derivative() for integral in integrals)
    cases = [step for step in trace.steps() if step.reason.id == "case_reactions"]
    pictures = [step.body for step in trace.steps() if step.reason.id == "case"]
    for step, picture in zip(cases, pictures, strict=True):
        drawn = {value_of(action.size, {}) * sign for action in picture.actions for sign in (1, -1, 0)}
        assert {working.lines[0].sides[-1].value for working in step.derivations} <= drawn


def test_a_cantilever_needs_no_reactions_for_its_greatest_moment():
    assert not found(cantilever(4, UNIFORM, find="greatest M"), REACTION)


def test_no_equation_is_written_for_a_normal_force_that_is_plainly_zero():
    cuts = [step for step in shown(OVERHANG) if isinstance(step, Balance) and step.reason.id == "cut"]
    assert [len(step.equations) for step in cuts] == [3, 2, 2]


def test_a_continuous_beam_is_drawn_from_its_ordinates():
    assert not kept(TWO_SPANS)
    assert not any(result.interval for result in found(TWO_SPANS, BENDING_MOMENT))
    assert [result.value for result in found(TWO_SPANS, SHEAR_FORCE)][::2] == [
        segment["V"].at(segment["from"]) for segment in solved(TWO_SPANS).answers["segments"]
    ]
    assert kept(TWO_SPANS | {"method": "sections"}) == ["left", "right"]


def test_only_a_span_with_a_ramp_has_its_functions_written():
    ramped = TWO_SPANS | {"loads": [{"distributed": [0, 6], "to": 4}, {"force": 9, "at": 7}]}
    functions = [
        result for role in (SHEAR_FORCE, BENDING_MOMENT) for result in found(ramped, role) if result.interval
    ]
    assert [function.interval.end for function in functions] == [4, 4]


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("V = 43/3 - 4(x - 4)", "correct"),
        ("V = 15 - 4(x - 4)", "incorrect"),
        ("M_B = -14", "correct"),
        ("M2 = -14", "correct"),
        ("F2 = 24", "correct"),
        ("14 - 24(3) + 6 Q_CB = 0", "correct"),
    ],
)
def test_the_tutor_knows_what_the_ordinates_leave_out(typed, verdict):
    solution = tutor.solve(tutor.load(beam(10, [("pin", 0), ("roller", 4), ("roller", 10)], UNIFORM)))
    assert tutor.check(solution, typed, at=5 if typed[0] == "V" else None).verdict == verdict


def test_the_tutor_knows_the_constants_of_each_segment():
    problem = simple(6, {"force": 6, "at": 2}, {"force": 3, "at": 4}, EI=900, find="deflection")
    in_segments = solved(problem | {"method": "sections"}).results
    (constant,) = (
        result.value for name, result in in_segments.items() if (name.letter, name.subscript) == ("C", "3")
    )
    assert tutor.check(tutor.solve(tutor.load(problem)), f"C3 = {constant.to_sympy()}")


def test_the_tutor_takes_either_side_of_a_cut():
    solution = tutor.solve(tutor.load(cantilever(4, UNIFORM)))
    assert tutor.check(solution, "V - 4(4 - x) = 0") and tutor.check(solution, "16 - 4x - V = 0")
    assert tutor.check(solution, "V + 4(4 - x) = 0").verdict == "incorrect"


@pytest.mark.parametrize(
    ("loads", "is_symmetric"),
    [
        ([UNIFORM, {"force": 3, "at": 2}, {"force": 3, "at": 4}], True),
        ([{"distributed": [0, 3], "to": 3}, {"distributed": [3, 0], "from": 3}], True),
        ([UNIFORM, {"couple": 3, "at": 3, "direction": "cw"}], False),
        ([{"force": 3, "at": 2}, {"force": 3, "at": 4, "direction": "up"}], False),
        ([{"distributed": [0, 3]}], False),
    ],
)
def test_symmetry_gives_the_reactions_only_where_it_holds(loads, is_symmetric):
    assert ("symmetric" in reasons(shown(simple(6, *loads)))) == is_symmetric


@pytest.mark.parametrize(
    ("asked", "needed"), [(["R_A"], ["A"]), (["R_B"], ["B"]), (["V at 5", "M at 5"], ["B"])]
)
def test_only_the_reaction_that_is_needed_is_found(asked, needed):
    problem = simple(6, {"force": 9, "at": 2}, {"force": 3, "at": 3}, find=asked)
    assert [result.name.subscript for result in found(problem, REACTION)] == needed


def test_a_cut_is_checked_without_the_other_reaction():
    assert "other_part" in reasons(shown(simple(6, {"force": 9, "at": 2}, find=["V at 5", "M at 5"])))


def test_reactions_in_a_symbol_are_not_found_again_for_the_diagrams():
    problem = simple(
        6, UNIFORM, {"force": "P", "at": 1}, solve_for="P", such_that="R_A = 2 R_B", find="diagrams"
    )
    assert reasons(shown(problem)).count("reactions") == reasons(shown(problem)).count("rectangle") == 1


@pytest.mark.parametrize(
    ("problem", "printed"),
    [
        (TWO_SPANS, "M′_A L_AB + 2M_B(L_AB + L_BC) + M_C L_BC = −T_BA − T_BC"),
        (TWO_SPANS | {"method": "force"}, "with each redundant as one more load"),
        (simple(6, {"distributed": 8, "from": 3}, method="singularity"), "M = 6⟨x⟩¹ − (8/2)⟨x − 3⟩²"),
        (simple(6, UNIFORM, EI=900, find="deflection"), "EIv′′ = M = "),
        (simple(6, UNIFORM, EI=900, find="slope at A"), "0.04 rad ↻"),
        (simple(6, UNIFORM, cross_section=TEE, find="stress"), "σ_bot = Mc_bot/I_x"),
        (simple(6, UNIFORM, cross_section=TEE, find="stress"), "all that lies below this level"),
        (OVERHANG, "a roller at B (x = 6)"),
        (OVERHANG, "ΣM_D"),
        (simple("6 m", {"force": "250 kg", "at": "2 m"}), "a mass of 250 kg at C"),
        (
            simple(6, UNIFORM, E=200, I=3, cross_section=TEE, find="deflection"),
            "area is I = 3. Find the reactions",
        ),
        (simple(6, UNIFORM, E=200, I=3, find="deflection", statement="Find $v$."), "area is I = 3."),
        (simple(6, UNIFORM, find=["R_A"]), "Support reactions"),
    ],
)
def test_what_is_printed(problem, printed):
    assert printed in text_of(problem)


def test_an_upright_reaction_is_not_given_a_magnitude_and_an_angle():
    assert "magnitude_and_angle" not in reasons(shown(simple(6, UNIFORM, find=["R_B", "diagrams"])))


def test_letters_avoid_those_that_the_teacher_uses():
    marks = solved(OVERHANG | {"statement": "Find the moment at C."}).opening.body.scene.marks
    assert [mark.name for mark in marks] == ["A", "B", "D", "E"]


def test_a_stepped_beam_is_drawn_stepped():
    stepped = [{"to": 2, "value": 800}, {"from": 2, "value": 400}]
    scene = solved(cantilever(4, UNIFORM, EI=stepped, find="deflection")).opening.body.scene
    assert [part.value for part in scene.rigidities] == [800, 400]

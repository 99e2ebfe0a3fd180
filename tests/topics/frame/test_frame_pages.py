"""What a frame's pages say and draw."""

import random

import pytest

import tutor
from tests.support import elastic
from tests.support.asked_frames import PORTAL, ROOF, SIMPLE, UNITS, WALLS, WIND, ell, leaning_portal
from tests.support.seeds import seeds
from tests.support.solving import frame, reasons, solved
from tutor.trace.body import Force
from tutor.trace.equations import USUAL
from tutor.trace.formula import value_of
from tutor.trace.steps import Balance, Depict, Isolate, Listing, Summarise, Working

A_FRAME = frame(
    {"A": [0, 0], "B": [1.2, 2], "C": [2.7, 4.5], "D": [4.2, 2], "E": [5.4, 0]},
    "A-B-C C-D-E B-D",
    {"A": "pin", "E": "roller"},
    {"force": 7.5, "at": "C"},
    {"force": 3.2, "member": "B-C", "at": 1.5, "direction": "right"},
    hinges=list("BCD"),
    units=UNITS,
)
UNEQUAL_LEGS = frame(
    {"A": [0, 0], "B": [0, 4.5], "C": [7.2, 4.5], "D": [7.2, 1]},
    "A-B B-C C-D",
    WALLS,
    WIND | {"force": 22},
    ROOF | {"distributed": 14.5},
    units=UNITS,
    method="slope-deflection",
)
TWO_STOREYS = frame(
    {"A": [0, 0], "B": [0, 4], "C": [0, 7], "D": [6, 7], "E": [6, 4], "F": [6, 0]},
    "A-B B-C C-D D-E E-F B-E",
    {"A": "fixed", "F": "pin"},
    WIND | {"force": 18},
    WIND | {"force": 9, "at": "C"},
    find=["end moments"],
)


def text_of(problem, **options):
    return " ".join(tutor.render(tutor.solve(tutor.load(problem)), "terminal", width=120, **options).split())


def shown(trace):
    return [step for step in trace.steps() if step.depth == USUAL]


def test_the_slope_deflection_equation_is_stated_once_and_then_applied():
    text = text_of(UNEQUAL_LEGS)
    assert text.count("M_NF = (2EI/L)(2θ_N + θ_F − 3ψ) + FEM_NF") == 1
    assert "FEM_BC = wL²/12 = (14.5 kN/m)(7.2 m)²/12 = 62.64 kN·m" in text
    assert "ψ_AB = −Δ/4.5" in text
    assert "M_AB = (2EI/4.5)[θ_B − 3(−Δ/4.5)]" in text


def test_upright_columns_give_the_sway_equation_by_their_shears():
    text = text_of(UNEQUAL_LEGS)
    assert "V_BA = (M_AB + M_BA)/4.5" in text
    assert "22 − V_BA − V_CD = 0" in text
    assert "virtual work" not in text


def test_each_storey_carries_all_the_loads_above_it():
    text = text_of(TWO_STOREYS)
    assert "18 + 9 − V_BA − V_EF = 0" in text
    assert " 9 − V_CB − V_DE = 0" in text


def test_a_sloping_leg_has_its_geometry_worked_out_and_takes_virtual_work():
    text = text_of(leaning_portal("end moments"))
    assert "Δ_By = −(1.8/4.2)Δ = −0.4286Δ" in text
    assert "ψ_BC = 0.4286Δ/5.5" in text
    assert "Σ(M_NF + M_FN)ψ + W = 0" in text


def test_symmetry_leaves_one_unknown():
    problem = frame(PORTAL, "A-B B-C C-D", WALLS, ROOF, method="slope-deflection")
    trace = solved(problem)
    (solving,) = (step for step in trace.steps() if step.reason.id == "movements")
    assert [name.subscript for name in solving.found] == ["B"]
    assert trace.answers == solved(problem | {"method": "force"}).answers


@pytest.mark.parametrize(
    "change",
    [
        {"loads": [ROOF, WIND]},
        {"loads": [ROOF | {"distributed": [0, 2]}]},
        {"loads": [{"couple": 3, "at": joint, "direction": "cw"} for joint in "BC"]},
        {"members": [{"name": "A-B", "EI": "2EI"}, "B-C", "C-D"]},
        {"members": ["A-B", {"name": "B-C", "pinned": ["B"]}, "C-D"]},
        {"supports": [{"at": "A", "type": "fixed"}, {"at": "D", "type": "pin"}]},
    ],
)
def test_a_frame_that_is_nearly_symmetric_is_worked_whole(change):
    trace = solved(frame(PORTAL, "A-B B-C C-D", WALLS, ROOF, method="slope-deflection") | change)
    assert not {"symmetric", "mirrored_members"} & set(reasons(trace.steps()))


@pytest.mark.parametrize("seed", seeds(20, quick=2))
def test_a_symmetric_gable_agrees_with_the_stiffness_method(seed):
    chance = random.Random(seed)
    half, height, rise = (chance.randint(20, 60) / 10 for _ in range(3))
    joints = {"A": [-half, 0], "B": [-half, height], "C": [0, height + chance.choice((0, rise))]}
    joints |= {"D": [half, height], "E": [half, 0]}
    loads = [
        {"distributed": [1, 3], "member": "B-C"},
        {"distributed": [3, 1], "member": "C-D"},
        {"force": 4, "at": "B", "direction": "right"},
        {"force": 4, "at": "D", "direction": "left"},
    ]
    supports = dict.fromkeys("AE", "fixed")
    problem = frame(
        joints, "A-B B-C C-D D-E", supports, *loads, EI=900, method="slope-deflection", find="deflection"
    )
    problem["hinges"] = chance.choice(([], ["C"]))
    problem["members"] = [{"name": name, "pinned": [], "EI": 900} for name in problem["members"]]
    elastic.assert_frame_agrees(problem, solved(problem).answers)


def test_only_what_is_asked_is_marked_and_summed_up():
    trace = solved(UNEQUAL_LEGS)
    marked = [
        name for step in shown(trace) if isinstance(step, Working) and step.is_answer for name in step.found
    ]
    (summary,) = (step for step in trace.steps() if isinstance(step, Summarise))
    assert len(marked) == 6 + 6 + 2
    assert set(marked) == {result.name for result in summary.results}


def test_a_load_on_a_rafter_is_dimensioned_as_given_and_then_located():
    scene = solved(A_FRAME).opening.body.scene
    assert [str(value_of(length.label, {}).to_sympy()) for length in scene.lengths] == ["3/2"]
    assert all(value_of(dimension.label, {}).rational for dimension in scene.dimensions)
    assert len(scene.ties) == 1
    assert "h_K = 2 m + (1.5 m)(5/√34) = 3.286 m" in text_of(A_FRAME)


def test_the_questions_of_an_a_frame_take_the_whole_and_one_member():
    trace = solved(A_FRAME | {"find": ["B-D", "force at C on B-C"]})
    balances = [step for step in trace.steps() if isinstance(step, Balance)]
    assert [len(step.equations) for step in balances] == [1, 3]
    assert "Draw CDE as a free body" in text_of(A_FRAME | {"find": ["B-D"]})


def test_a_tie_is_not_cut_like_a_beam():
    text = text_of(A_FRAME)
    assert "BD is a two-force member, so it carries only N = F_BD" in text
    assert "Member BD" not in text


@pytest.mark.parametrize(
    "problem", [A_FRAME, UNEQUAL_LEGS, leaning_portal("diagrams"), ell("M at 1 m in A-B")]
)
def test_no_member_is_drawn_lying_down(problem):
    trace = solved(problem)
    directions = {(member.direction.x, member.direction.y) for member in trace.problem.members}
    for step in trace.steps():
        for start, end in step.body.scene.bars if isinstance(step, Isolate | Depict) else ():
            assert not step.body.scene.is_level
            reach = end.offset_from(start)
            assert any(reach.x * y == reach.y * x for x, y in directions)


@pytest.mark.parametrize("problem", [A_FRAME, frame(PORTAL, "A-B B-C C-D", SIMPLE, ROOF, WIND)])
def test_a_free_body_shows_just_the_arms_that_its_equations_use(problem):
    equations = [
        equation
        for step in solved(problem).steps()
        if isinstance(step, Balance)
        for equation in step.equations
    ]
    for body in {equation.body for equation in equations}:
        terms = (term for equation in equations if equation.body is body for term in equation.terms)
        arms = {value_of(term.arm, {}) for term in terms if term.arm and isinstance(term.action, Force)}
        assert {value_of(distance.label, {}) for distance in body.scene.distances} == arms


def test_a_slope_works_only_the_members_that_the_unit_couple_bends():
    trace = solved(ell("slope at B", EI=5000))
    (table,) = (step for step in trace.steps() if isinstance(step, Listing))
    assert [row[0].name for row in table.rows] == ["A-B"]
    assert {step.member.name for step in shown(trace) if step.reason.id == "member"} == {"A-B"}
    assert "Σ∫ Mm/EI dx" in text_of(ell("slope at B", EI=5000))


def test_the_data_are_given_whoever_wrote_the_statement():
    problem = ell("deflection at C", E="200 GPa", I="85e6 mm^4")
    assert "E = 200 GPa and I = 85×10⁶ mm⁴" in text_of(problem)
    assert "EI = (200 GPa)(85×10⁶ mm⁴) = 17000 kN·m²" in text_of(problem | {"statement": "Find it."})


def test_a_redundant_has_its_arrow():
    trace = solved("two-hinged-portal")
    (solving,) = (step for step in trace.steps() if step.reason.id == "redundants")
    assert all(result.sense for result in solving.found.values())


@pytest.mark.parametrize(
    ("line", "member"),
    [
        ("V = 6 - 4x", "B-C"),
        ("6 - 4x - V = 0", "B-C"),
        ("N = 0", "B-C"),
        ("Q_A = 9", "A-B"),
        ("M_B = 36", "B-C"),
    ],
)
def test_the_tutor_takes_lines_from_the_method_of_sections(line, member):
    assert tutor.check(tutor.solve(tutor.load("portal-frame")), line, member=member)


@pytest.mark.parametrize(
    "line", ["F_BC = 62.64", "FEM_BC = 62.64", "W = 22", "V_BA + V_CD = 22", "Q_AB = V_AB"]
)
def test_the_tutor_takes_other_names_in_slope_deflection(line):
    assert tutor.check(tutor.solve(tutor.load(UNEQUAL_LEGS)), line)

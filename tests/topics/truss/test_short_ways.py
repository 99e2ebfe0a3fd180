"""A truss is worked as a teacher would: with turned axes, symmetry, and geometry that is derived."""

import pytest

import tutor
from tests.support.seeds import seeds
from tests.support.solving import reasons, solved
from tests.support.structures import BOWED, FINK, SIMPLY, STRUCTURES
from tests.support.trusses import member_forces, random_truss, truss
from tutor.trace.formula import value_of
from tutor.trace.steps import Balance, Check, Isolate, Listing, Solve

LOPSIDED = FINK | {"loads": [*FINK["loads"], {"force": 2.8, "at": "H", "direction": 0}]}


def printed(problem, **choices):
    return tutor.render(tutor.solve(tutor.load(problem)), width=400, **choices)


def forces(trace):
    return {name: float(member["N"].evaluate({})) for name, member in trace.answers["members"].items()}


def joints_solved(trace):
    return [
        step.reason.joint for step in trace.steps() if isinstance(step, Isolate) and step.reason.id == "joint"
    ]


@pytest.mark.parametrize("seed", seeds(30, 3))
def test_each_equation_at_a_joint_has_one_new_unknown(seed):
    for step in solved(random_truss(seed)).steps():
        if isinstance(step, Solve) and step.reason.id == "joint":
            assert not step.reason.is_simultaneous


def test_turned_axes_come_with_the_angle_that_they_need():
    text = printed(LOPSIDED)
    assert "180° − 30.02° − 60.02° = 89.96° for F_HG" in text
    assert "−4.5 cos 30.02° − 2.8 sin 30.02° − F_HG sin 89.96° = 0" in text


def test_a_joint_of_many_slopes_is_left_until_it_is_easy():
    assert joints_solved(solved(LOPSIDED)) == list("AHGBFC")


def test_an_answer_in_symbols_keeps_its_ratios():
    joints = {"A": [0, 0], "B": [8, 0], "C": [4, 3]}
    problem = truss(joints, "A-C B-C", {"A": "pin", "B": "pin"}, ("C", "P"))
    assert "°" not in printed(problem)


@pytest.mark.parametrize("method", ["joints", "sections"])
def test_half_of_a_symmetrical_truss_is_solved(method):
    trace = solved(FINK | {"method": method})
    assert {"half_the_load", "solve_half", "by_symmetry"} <= set(reasons(trace.steps()))
    assert forces(trace) == pytest.approx(member_forces(FINK))
    assert joints_solved(solved(FINK)) == list("AHG")


@pytest.mark.parametrize(
    "changes",
    [
        LOPSIDED,
        {"loads": [{"force": 4.5, "at": "H"}, {"force": 4.6, "at": "D"}]},
        {"members": [*FINK["members"][:-2], "G-D", "D-F"]},
        {"supports": [{"at": "A", "type": "pin"}, {"at": "F", "type": "roller"}]},
    ],
)
def test_symmetry_is_not_claimed_where_it_fails(changes):
    trace = solved(FINK | changes)
    assert {"half_the_load", "solve_half", "by_symmetry"}.isdisjoint(reasons(trace.steps()))
    assert forces(trace) == pytest.approx(member_forces(FINK | changes))


def test_a_sloping_roller_can_leave_the_members_symmetrical_but_not_the_reactions_plain():
    problem = FINK | {"supports": [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller", "surface": 30}]}
    trace = solved(problem)
    assert "half_the_load" not in reasons(trace.steps())
    assert "by_symmetry" in reasons(trace.steps())
    assert forces(trace) == pytest.approx(member_forces(problem))


def test_a_moment_centre_off_the_truss_is_found_by_similar_triangles():
    assert "d_O = 3.4(3.2/1.1) = 9.891" in printed(BOWED)
    trace = solved(BOWED)
    (equation,) = (
        step.equations[0]
        for step in trace.steps()
        if step.reason.id == "section" and isinstance(step, Balance)
    )
    drawn = {distance.label.value for distance in equation.body.scene.distances}
    assert {value_of(term.arm, {}) for term in equation.terms} <= drawn


@pytest.mark.parametrize("seed", seeds(60, 4))
def test_every_derived_centre_is_where_its_sentence_puts_it(seed):
    trace = solved(random_truss(seed) | {"method": "sections"})
    size, steps = trace.problem.order.size, list(trace.steps())
    for index, step in enumerate(steps):
        if step.reason.id != "crossing":
            continue
        body = next(later for later in steps[index:] if isinstance(later, Balance)).equations[0].body
        centre = next(mark.at for mark in body.scene.marks if mark.name == step.reason.centre)
        reach = centre.offset_from(trace.problem.joints[step.reason.start])
        for offset, distance in ((step.reason.across, reach.x), (step.reason.up, reach.y)):
            if offset:
                assert offset.sign * size(step.found[offset.name].value) == pytest.approx(size(distance))


def test_answers_are_marked_just_where_they_are_asked_for():
    assert printed(LOPSIDED).count("Ans.") == 3 + 11
    assert printed(LOPSIDED | {"find": ["H-G", "C-G"]}).count("Ans.") == 2


def test_the_dimensions_have_no_slivers():
    scene = solved(FINK).opening.body.scene
    assert {float(line.label.value.rational) for line in (*scene.dimensions, *scene.distances)} == {
        3,
        2.25,
        1.3,
    }


@pytest.mark.parametrize("problem", [LOPSIDED, FINK, "roof-truss", STRUCTURES["idle-truss"]])
def test_no_check_repeats_an_equation_that_was_used(problem):
    def identity(equation):
        return frozenset(mark.name for mark in equation.body.scene.marks), equation.axis, equation.about

    steps = list(solved(problem).steps())
    used = {identity(equation) for step in steps if isinstance(step, Balance) for equation in step.equations}
    checks = {identity(equation) for step in steps if isinstance(step, Check) for equation in step.equations}
    assert checks
    assert used.isdisjoint(checks)


def test_the_force_method_adds_up_a_table():
    (table,) = (
        step
        for step in solved("cross-braced-panel").steps()
        if isinstance(step, Listing) and not step.is_recap
    )
    assert [float(cell.value.rational) for cell in table.rows[-1][-2:]] == [216, 17.28]
    assert "δ₁₀ = Σ(N₀n₁L/EA) = 216/" in printed("cross-braced-panel")


def test_the_modulus_and_the_area_are_shown_as_given():
    panel = {"A": [0, 0], "B": ["3.6 m", 0], "C": ["3.6 m", "2.5 m"], "D": [0, "2.5 m"]}
    push = {"force": "12 kN", "at": "D", "direction": "right"}
    problem = truss(panel, "A-B B-C C-D A-D A-C B-D", SIMPLY, push, E="200 GPa", A="1250 mm^2")
    assert "(200 GPa)(1250 mm²)" in printed(problem)


@pytest.mark.parametrize(
    ("line", "mistakes"),
    [
        ("7.6 + F_AH*sin(30.02) = 0", []),
        ("7.6 + F_AH*1.3/sqrt(2.25^2 + 1.3^2) = 0", []),
        ("7.6 + F_AH*cos(30.02) = 0", ["sin-for-cos"]),
        ("-4.5*cos(30.02) - F_HG*sin(89.96) = 0", []),
        ("-F_AH*cos(30.02) + F_HC*cos(30.02) + F_HG*cos(60.02) = 0", []),
        ("F_DB*sin(30.02) + R_By = 0", []),
        ("R_By*9 - 4.5*2.25 - 6.2*4.5 - 4.5*6.75 = 0", []),
    ],
)
def test_the_tutor_takes_angles_ratios_and_the_longer_way(line, mistakes):
    verdict = tutor.check(tutor.solve(tutor.load(FINK)), line)
    assert (bool(verdict), verdict.mistakes) == (not mistakes, mistakes)


def test_forces_are_summed_across_parallel_chords_by_their_angles():
    joints = {"A": [0, 0], "B": [8.4, 2.6], "C": [4.2, 1.3], "D": [0, 2.2], "E": [4.2, 3.5], "F": [8.4, 4.8]}
    push = {"force": 3, "at": "D", "direction": 0}
    problem = truss(joints, "A-C C-B D-E E-F A-D C-E B-F D-C C-F", SIMPLY, ("E", 10.5), push, find="D-C")
    assert "17.20° + 12.09° = 29.29° for F_DC" in printed(problem)
    assert forces(solved(problem))["D-C"] == pytest.approx(member_forces(problem)["D-C"])

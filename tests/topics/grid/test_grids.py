import pytest

import tutor
from tests.support.grids import crossing, grid, random_grid, regular
from tests.support.seeds import few_of, seeds
from tests.support.solving import assert_answers, exact, route, solved
from tutor.algebra.exact import ZERO, total
from tutor.errors import UnstableError

P = {"force": "P", "at": "E"}
ON_AB = {"distributed": "w", "member": "A-B"}
SPREADER = {"A": [0, 0], "B": [4, 0], "C": [0, 1], "D": [4, 1], "E": [0, 2], "F": [4, 2]}
SPREADER |= {"J": [2, 0], "K": [2, 1], "M": [2, 2]}
PINWHEEL = {"A": [-2, 0], "B": [1, -2], "C": [3, 1], "D": [0, 3]}
PINWHEEL |= {"J": [0, 0], "K": [1, 0], "M": [1, 1], "N": [0, 1]}

KNOWN = {
    "twice the span takes a ninth": (
        crossing("L", "2L", P),
        {
            "beams.C-D.share.E": "P/9",
            "beams.A-B.extremes.M.value": "2*P*L/9",
            "deflections.E": "-P*L**3/(54*E*I)",
        },
    ),
    "fixed ends are four times as stiff": (
        crossing("L", "L", P, supports="A* B* C D"),
        {
            "beams.A-B.share.E": "4*P/5",
            "beams.A-B.reactions.A.moment": "P*L/10",
            "beams.A-B.reactions.B.moment": "-P*L/10",
        },
    ),
    "a propped beam, listed from its prop": (
        crossing("L", "L", P, supports="A* B C D", beams="B-A C-D"),
        {
            "beams.B-A.share.E": "16*P/23",
            "beams.B-A.reactions.B.y": "5*P/23",
            "beams.B-A.reactions.A.moment": "-3*P*L/23",
        },
    ),
    "a uniform load on one of two": (
        crossing("L", "L", ON_AB),
        {
            "beams.C-D.share.E": "5*w*L/16",
            "beams.A-B.share.E": "-5*w*L/16",
            "beams.A-B.reactions.A.y": "11*w*L/32",
        },
    ),
    "off centre on one": (
        crossing("a+b", "L", P, at=("a", "L/2")),
        {"beams.C-D.share.E": "16*P*a**2*b**2/(16*a**2*b**2 + L**3*(a + b))"},
    ),
    "a crossing over a support shares nothing": (
        crossing("2L", "L", ON_AB, supports="A B C D E"),
        {"beams.A-B.reactions.E.y": "5*w*L/4", "beams.C-D.reactions.E.y": "0", "deflections.E": "0"},
    ),
    "three through one joint, one of them skew": (
        grid(
            {"A": [-5, 0], "B": [5, 0], "C": [0, -5], "D": [0, 5], "F": [-3, -4], "G": [3, 4], "E": [0, 0]},
            ["A-B", "C-D", {"name": "F-G", "EI": "2EI"}],
            "A B C D F G",
            P,
        ),
        {"beams.A-B.share.E": "P/4", "beams.F-G.share.E": "P/2", "beams.F-G.extremes.M.value": "5*P/4"},
    ),
    "a beam that rests only on others": (
        grid(SPREADER, "A-B C-D E-F J-M", "A B C D E F", {"force": 13, "at": "K"}),
        {
            "beams.A-B.share.J": "4",
            "beams.C-D.share.K": "5",
            "beams.J-M.share.M": "-4",
            "beams.J-M.extremes.M.value": "4",
        },
    ),
    "each rests on the next": (
        grid(PINWHEEL, "A-K B-M C-N D-J", "A B C D", *({"force": 10, "at": joint} for joint in "JKMN")),
        {"beams.A-K.share.J": "30", "beams.A-K.share.K": "-20", "deflections.M": "-40/(E*I)"},
    ),
    "a see-saw between two girders": (
        grid(
            {name: at for name, at in SPREADER.items() if name not in "CD"},
            "A-B E-F J-M",
            "A B E F K",
            {"force": 6, "at": "J"},
            {"force": 6, "at": "M"},
        ),
        {"beams.A-B.share.J": "6/5", "beams.J-M.reactions.K.y": "48/5"},
    ),
}


@pytest.mark.parametrize("name", few_of(KNOWN))
def test_known_answers(name):
    keys, expected = KNOWN[name]
    assert_answers(solved(keys).answers, expected)


def test_the_route_of_two_beams():
    first, beam, _, last = route(solved(crossing(4, 6, {"force": 9, "at": "E"})))
    assert first.startswith("signs_of_grid parted_beams crossings beam_deflections beam_deflections")
    assert first.endswith("equal_deflections shares remainders")
    assert beam == "grid_beam plan_beam symmetric_plan_beam halves greatest diagrams"
    assert last == "whole_grid joint_deflections other_beam results"


@pytest.mark.sweep
def test_symmetry_leaves_one_unknown_and_two_beams_of_four():
    trace = solved(regular(2, 2, 3, 2, 30))
    steps = " ".join(route(trace)).split()
    assert steps.count("grid_beam") == 2
    assert trace.answers["beams"]["W2-E2"]["share"]["J22"] == exact("48/7")
    (solving,) = (step for step in trace.steps() if step.reason.id == "shares")
    assert len(solving.found) == 1


@pytest.mark.sweep
def test_a_square_grid_shares_its_diagonal_equally_with_no_condition():
    trace = solved(regular(2, 2, 2, 2, 30))
    assert "equal_deflections" not in route(trace)[0]
    assert trace.answers["beams"]["S2-N2"]["share"]["J21"] == 15


@pytest.mark.sweep
def test_a_large_grid_is_lettered_on_a_plan():
    _, plan = solved(regular(4, 3, 2, 2, 10, find="reactions")).opening.body.scene.illustration.views
    assert "J23" in {getattr(part, "name", "") for part in plan.parts}


def test_distances_run_from_the_joint_named_first():
    forward = [
        {"distributed": [1, 5], "member": "A-B", "from": 1, "to": 3},
        {"force": 3, "member": "A-B", "at": 5},
    ]
    backward = [
        {"distributed": [5, 1], "member": "B-A", "from": "E", "to": 5},
        {"force": 3, "member": "E-B", "at": 2},
    ]
    first, second = (
        solved(crossing(6, 4, *loads, find="reactions")).answers for loads in (forward, backward)
    )
    assert first == second


@pytest.mark.parametrize("seed", seeds(20, quick=0))
def test_the_shares_at_each_crossing_add_up_to_its_load(seed):
    try:
        trace = solved(random_grid(seed + 100))
    except UnstableError:
        return
    for joint in trace.problem.crossings:
        shares = (beam["share"].get(joint, ZERO) for beam in trace.answers["beams"].values())
        assert total(shares) == trace.problem.joint_loads.get(joint, ZERO)


QUESTIONS = {
    "share of C-D": "P/9",
    "load carried by beam AB": "8*P/9",
    "force at E on D-C": "P/9",
    "F_AB": "8*P/9",
    "deflection at E": "-P*L**3/(54*E*I)",
    "reaction at C": "P/18",
    "R_A": "4*P/9",
    "M at E in C-D": "P*L/18",
    "greatest M": "2*P*L/9",
    "greatest V in A-B": "4*P/9",
    "greatest hogging in A-B": "0",
    "greatest deflection": "-P*L**3/(54*E*I)",
    "deflection at L/4 in A-B": "-11*P*L**3/(864*E*I)",
    "V at B": "-4*P/9",
    "shear just left of E in B-A": "-4*P/9",
    "M at L/4 in C-D": "P*L/72",
}


@pytest.mark.parametrize("question", few_of(QUESTIONS, every=16))
def test_a_question_is_answered(question):
    answers = solved(crossing("L", "2L", P, find=[question])).answers
    assert_answers(answers, {"asked.1.value": QUESTIONS[question]})


@pytest.mark.sweep
def test_a_moment_is_found_where_there_is_no_shear_or_no_force():
    keys = regular(2, 2, 3, 2, 35, find=["M at J22 in W2-E2", "M at T"])
    keys["joints"]["T"] = [1, 2]
    assert_answers(solved(keys).answers, {"asked.1.value": "24", "asked.2.value": "8"})


@pytest.mark.sweep
def test_a_shear_that_jumps_has_both_sides():
    answers = solved(crossing("L", "2L", P, find=["V at E in C-D"])).answers
    assert_answers(answers, {"asked.1.left": "P/18", "asked.1.right": "-P/18"})


@pytest.mark.sweep
def test_a_beam_that_rests_on_another_has_an_upward_reaction_there():
    keys = grid(SPREADER, "A-B C-D E-F J-M", "A B C D E F", {"force": 13, "at": "K"}, find=["reaction at M"])
    assert_answers(solved(keys).answers, {"asked.1.value": "4"})


@pytest.mark.sweep
def test_a_beam_loaded_off_centre_deflects_most_away_from_the_joint():
    """Each takes 9, and Pb(L² − b²)^1.5/(9√3 EIL) is at √((L² − b²)/3) from the far end."""
    keys = crossing(7, 7, {"force": 18, "at": "E"}, at=(6, 6), EI=1, find=["greatest deflection in A-B"])
    assert_answers(solved(keys).answers, {"asked.1.value": "-192/7", "asked.1.at": "4"})


@pytest.mark.parametrize("seed", seeds(8, quick=0))
def test_each_beams_curve_passes_through_its_joints_and_stays_within_its_greatest(seed):
    try:
        trace = solved(random_grid(seed + 200) | {"find": "deflection"})
    except UnstableError:
        return
    size = trace.problem.order.size
    for beam in trace.problem.beams:
        answers = trace.answers["beams"][beam.name]
        greatest = abs(size(answers["extremes"]["deflection"]["value"]))
        for segment in answers["segments"]:
            start, end = size(segment["from"]), size(segment["to"])
            for joint, x in beam.joints.items():
                if start <= size(x) <= end:
                    assert size(segment["deflection"].at(x)) == pytest.approx(
                        size(trace.answers["deflections"][joint])
                    )
            places = (start + (end - start) * step / 10 for step in range(11))
            assert all(abs(size(segment["deflection"], x)) <= greatest + 1e-9 for x in places)


@pytest.mark.sweep
def test_a_heading_stays_only_over_its_own_working():
    steps = " ".join(route(solved(crossing(4, 6, P, find=["reaction at A", "greatest deflection"])))).split()
    assert steps.count("grid_beam") == 1
    assert steps.index("halves") < steps.index("whole_grid") < steps.index("joint_deflections")


def test_a_question_about_shares_works_no_beam():
    assert "plan_beam" not in " ".join(route(solved(crossing(4, 6, P, find=["shares"]))))


@pytest.mark.sweep
@pytest.mark.parametrize("condition", ["deflection at E = -1", "δ_E = 1", "greatest deflection = -1"])
def test_a_load_is_found_from_a_deflection(condition):
    trace = solved(crossing(4, 4, P, EI=8, solve_for="P", such_that=condition))
    assert trace.solved["P"] == 12


BRACKET = {"A": [0, 0], "B": [4, 0], "C": [2, 0], "D": [2, 1]}
ONE = {"force": 1, "at": "E"}
REFUSED = [
    (
        grid(BRACKET, "A-B C-D", "A* B*", {"force": 1, "at": "D"}),
        "unstable: beam C-D can tip about C. Torsion",
    ),
    (crossing(4, 6, ONE, supports=""), "unstable: it has no supports"),
    (
        grid({"A": [0, 0], "B": [6, 2], "C": [2, 3], "D": [2, -1]}, "A-B C-D", "A B C D", ON_AB),
        r"\[2, \(2/3\)\]",
    ),
    (crossing(4, 6, ONE, supports="A C"), "unstable: beams A-B and C-D"),
    (
        grid({"A": [0, 1], "B": [4, 1], "C": [2, 0], "D": [2, 3]}, "A-B C-D", "A B C D", ON_AB),
        r"no joint .* \[2, 1\]",
    ),
    (grid({"A": [0, 0], "B": [4, 0]}, "A-B", "A B", ON_AB), "two beams or more"),
    (grid(BRACKET | {"C": [2, 0.5]}, "A-B C-D", "A B C D", ON_AB), "meets no other beam"),
    (grid(BRACKET | {"Z": [9, 9]}, "A-B C-D", "A B D", ON_AB), "Z lies on no beam"),
    (crossing(4, 6, ONE, supports="A B C D E*"), "must be at a beam's end"),
    (crossing(4, 6, ONE, supports="A A B C D"), "two supports"),
    (crossing(4, 6, {"force": 0, "at": "E"}), "carries no load"),
    (crossing(4, 6, {"force": 1, "at": 2}), "say which beam"),
    (crossing(4, 6, {"force": 1, "at": 5, "member": "A-B"}), "is off A-B"),
    (crossing(4, 6, {"force": 1, "at": "C", "member": "A-B"}), "names no place"),
    (crossing(4, 6, {"force": 1, "at": "E", "direction": "left"}), "square to its plan"),
    (crossing(4, 6, {"couple": 1, "at": "E", "direction": "cw"}), "couple"),
    (crossing(4, 6, {"distributed": "x^2", "member": "A-B"}), "cannot depend on x"),
    (crossing(4, 6, {"distributed": 1, "member": "A-C"}), "no beam A-C"),
    (crossing(4, 6, {"distributed": 1, "member": "A-B", "from": 3, "to": 1}), "less than"),
    (crossing(4, 6, ONE, EI=0), "greater than zero"),
    (crossing(4, 6, ONE, GJ=5), "torsion is ignored"),
    (crossing(4, 6, ONE, beams=["A-B", {"name": "C-D", "EI": 500}]), "give EI for the whole"),
    (crossing("L", "L", {"force": 1, "member": "A-B", "at": "a"}), "assume"),
    (crossing(4, 6, ONE, find=["M at E"]), "each beam at E has its own"),
    (crossing(4, 6, ONE, find=["V at E"]), "its own shear force"),
    (crossing(4, 6, ONE, find=["V_A"]), "write reaction at A or V at A"),
    (crossing(4, 6, ONE, find=["M at midspan"]), "say which beam it is on"),
    (crossing(4, 6, ONE, find=["M at 5 in A-B"]), "5 is off A-B"),
    (crossing("L", "L", ONE, find=["M at a in A-B"]), "with assume"),
    (crossing(4, 6, ONE, find=["reaction at E"]), "has no support"),
    (crossing(4, 6, ONE, find=["share at A"]), "needs a crossing"),
    (regular(7, 7, 1, 1, 1), "the most is 40"),
]


@pytest.mark.parametrize(("keys", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_a_grid_is_refused(keys, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        solved(keys)


def test_a_beam_listed_piece_by_piece_is_doubted():
    (doubt,) = tutor.load(crossing(4, 6, ONE, beams="A-E E-B C-D")).doubts
    assert "for one continuous beam, list A-B" in doubt.cause


def test_a_large_deflection_is_doubted():
    trace = solved(crossing(4, 6, {"force": 90, "at": "E"}, EI=20, find="reactions"))
    assert "small deflections" in next(iter(trace.doubts(trace.answers))).cause

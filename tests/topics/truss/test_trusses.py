import pytest

from tests.support.seeds import seeds
from tests.support.solving import assert_answers, reasons, solved
from tests.support.structures import COMPLEX, COMPOUND, SIMPLY, STRUCTURES
from tests.support.trusses import member_forces, random_truss, truss
from tutor import ProblemError
from tutor.trace.steps import Balance, Cut, Isolate

TRIANGLE = {"A": [0, 0], "B": [8, 0], "C": [4, 3]}


def forces(trace):
    return {name: float(member["N"].evaluate({})) for name, member in trace.answers["members"].items()}


@pytest.mark.parametrize("seed", seeds(40, 5))
def test_joints_sections_and_one_matrix_agree(seed):
    problem = random_truss(seed)
    expected, some = member_forces(problem), problem["members"][seed % 3 :: 4]
    for method in ("joints", "sections"):
        assert forces(solved(problem | {"method": method})) == pytest.approx(expected, abs=1e-8)
        found = forces(solved(problem | {"method": method, "find": some}))
        assert found == pytest.approx({name: expected[name] for name in some}, abs=1e-8)


def test_a_roof_truss_goes_joint_by_joint():
    trace = solved("roof-truss")
    assert_answers(trace.answers, {"members.A-B.N": "-65/2", "members.B-G.N": -10, "members.B-H.N": 0})
    joints = [step for step in trace.steps() if isinstance(step, Isolate) and "joint" in step.reason.id]
    assert [step.reason.joint for step in joints] == list("AHBCGFDE")
    assert all(len(step.reason.unknowns) <= 2 for step in joints[:-1])
    assert joints[-1].reason.is_unused


def test_one_section_isolates_each_of_three_members():
    trace = solved("pratt-bridge-by-sections")
    assert forces(trace) == {"U1-U2": -72, "U1-L2": 45, "L1-L2": 45}
    assert sum(isinstance(step, Cut) for step in trace.steps()) == 1
    sums = [
        step.equations[0]
        for step in trace.steps()
        if isinstance(step, Balance) and step.reason.id == "section"
    ]
    assert sorted(equation.about or equation.axis for equation in sums) == ["L2", "U1", "y"]


def test_a_k_truss_takes_two_cuts():
    trace = solved("k-truss")
    assert forces(trace) == {"F-G": -32, "J-G": -15}
    assert sum(isinstance(step, Cut) for step in trace.steps()) == 2


@pytest.mark.parametrize(
    ("problem", "reason"),
    [
        (COMPOUND, "no_joint_section"),
        (COMPLEX, "no_joint_together"),
        (STRUCTURES["cantilever-truss"], "reactions_later"),
        (STRUCTURES["sloping-truss"], "section"),
    ],
)
def test_harder_trusses_say_how_they_are_opened(problem, reason):
    trace = solved(problem)
    assert reason in reasons(trace.steps())
    assert forces(trace) == pytest.approx({name: member_forces(problem)[name] for name in forces(trace)})


def test_zero_force_members_are_sought_again_until_none_is_left():
    joints = {"A": [0, 0], "B": [8, 0], "C": [4, 6], "D": [2, 3], "E": [3, 0], "F": [5, 0]}
    steps = solved(truss(joints, "A-E-F-B A-D-C B-C C-F D-F D-E", SIMPLY, ("C", 6))).steps()
    found = [
        (s.reason.members[0].name, s.reason.is_later) for s in steps if s.reason.id == "zero_force_three"
    ]
    assert found == [("D-E", False), ("D-F", True), ("C-F", True)]


@pytest.mark.parametrize(
    ("shape", "count", "diagonal", "force"),
    [("pratt", 13, "U1-L2", 5), ("howe", 13, "L1-U2", -5), ("warren", 15, "L1-U2", "-sqrt(13)")],
)
def test_shapes(shape, count, diagonal, force):
    keys = {"shape": shape, "span": 16, "height": 3, "panels": 4, "loads": [{"force": 6, "at": "bottom"}]}
    answers = solved({"kind": "truss", **keys}).answers
    assert len(answers["members"]) == count
    assert_answers(answers, {"reactions.L4.y": 9, f"members.{diagonal}.N": force})


def test_symbols():
    expected = {"members.L0-U1.N": "-3*P*sqrt(a**2 + h**2)/(4*h)", "members.L0-L1.N": "3*P*a/(4*h)"}
    assert_answers(solved(STRUCTURES["symbolic-howe"]).answers, expected)


@pytest.mark.parametrize("typed", ["C-B", "BC", "C B"])
def test_a_member_is_found_by_either_name(typed):
    assert forces(solved(truss(TRIANGLE, "A-B B-C A-C", SIMPLY, ("C", 6), find=[typed]))) == {"B-C": -5}


SQUARES = {"A": [0, 0], "B": [8, 0], "C": [4, 0], "D": [0, 3], "E": [4, 3], "F": [8, 3]}


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (
            truss(TRIANGLE, "A-B B-C A-C", SIMPLY, {"force": 1, "member": "A-B", "at": 2}),
            "only by forces at its joints",
        ),
        (truss(TRIANGLE, "A-B B-C A-C", SIMPLY, ("2 m", 1)), "only by forces at its joints"),
        (truss(TRIANGLE, "A-B B-C A-C", SIMPLY, ("Z", 1)), "no joint 'Z'"),
        (truss(SQUARES, "A-C-B D-E-F A-D C-E B-F A-E C-F", SIMPLY, find="A-F"), "no member A-F"),
        (truss(TRIANGLE, "A-B B-C A-C", {"A": "fixed"}), "can give no couple"),
        (
            truss(TRIANGLE, "A-B B-C A-C", {"A": "roller", "B": "roller"}),
            "unstable: its reactions are all parallel",
        ),
        (truss(TRIANGLE, "B-C A-C", SIMPLY), "unstable: 2 members and 3 reactions are too few"),
        (truss(SQUARES, "A-C-B D-E-F A-D C-E B-F A-E C-D", SIMPLY), "are enough.*joints C, D, E, F can move"),
        ({"kind": "truss", "shape": "pratt", "span": 8, "height": 2, "panels": 1}, "from 2 to"),
        ({"kind": "truss", "shape": "pratt", "span": 8, "height": 0, "panels": 4}, "greater than zero"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words):
        solved(problem)

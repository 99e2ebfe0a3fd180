"""A truss's pages state all its data, and hold only the working that is needed."""

import pytest

import tutor
from tests.support.asked_frames import roof
from tests.support.solving import reasons, solved
from tests.support.structures import BRACKET, SIMPLY, STRUCTURES
from tests.support.trusses import member_forces, truss

ROOF = truss({"A": [0, 0], "B": [5.5, 0], "C": [2.4, 1.75]}, "A-B A-C B-C", SIMPLY, ("C", 12))
BRACED = {
    "kind": "truss",
    "joints": {"A": [0, 0], "B": ["4 m", 0], "C": ["4 m", "3 m"], "D": [0, "3 m"]},
    "members": ["A-B", "B-C", "C-D", "A-D", "A-C", {"name": "B-D", "A": "600 mm^2"}],
    "supports": SIMPLY,
    "loads": [{"force": "7 kN", "at": "D", "direction": "right"}],
    "E": "200 GPa",
    "A": "900 mm^2",
}


def printed(problem, **choices):
    return " ".join(tutor.render(tutor.solve(tutor.load(problem)), width=400, **choices).split())


@pytest.mark.parametrize(("method", "free_bodies"), [("sections", 1), ("joints", 3)])
def test_members_of_a_cantilever_need_no_reactions(method, free_bodies):
    trace = solved(BRACKET | {"find": ["B-C", "B-D", "A-D"], "method": method})
    assert sum(step.kind == "isolate" for step in trace.steps()) == free_bodies
    assert not any(name.letter == "R" for name in trace.results)
    for member, force in trace.answers["members"].items():
        assert float(force["N"].evaluate({})) == pytest.approx(member_forces(BRACKET)[member])
    assert trace.answers["reactions"] == solved(BRACKET).answers["reactions"]


def test_reactions_that_are_asked_for_are_still_shown():
    assert "R_Ay = 11.4" in printed(BRACKET | {"find": ["B-C", "reactions"]})


def test_a_support_on_one_member_is_cut_off_by_itself():
    steps = solved(BRACKET | {"find": "reactions"}).steps()
    (cut,) = (step for step in steps if step.kind == "cut")
    assert [member.name for member in cut.reason.members] == ["A-D"]


def test_the_statement_gives_each_modulus_and_area():
    statement, _ = printed(BRACED).split("Find the reactions")
    assert "A-D and A-C have E = 200 GPa and A = 900 mm²; B-D has E = 200 GPa and A = 600 mm²." in statement


def test_a_teachers_own_statement_is_followed_by_the_stiffness():
    assert "120000 kN in B-D" in printed(BRACED | {"statement": "Solve it."})


def test_the_statement_gives_a_mass_as_a_mass():
    assert "carries a mass of 850 kg at C." in printed(ROOF | {"loads": [{"force": "850 kg", "at": "C"}]})


def test_a_cut_member_changes_no_reaction():
    text = printed(BRACED)
    assert "The reactions are those of case 0" in text
    assert "by summing forces, and by taking moments" in text


def test_the_angle_of_a_sloping_rollers_reaction_is_derived():
    supports = [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller", "surface": "25 deg"}]
    assert "so at 90° − 25° = 65° to the horizontal" in printed(ROOF | {"supports": supports})


@pytest.mark.parametrize(("sideways", "is_drawn"), [([], True), (["Q"], False)])
def test_forces_too_long_for_their_members_are_only_tabulated(sideways, is_drawn):
    loads = [{"force": "P", "at": "C"}, *({"force": size, "at": "C", "direction": 0} for size in sideways)]
    problem = ROOF | {"joints": {"A": [0, 0], "B": ["2a", 0], "C": ["a", "h"]}, "loads": loads}
    assert ("Mark the forces" in printed(problem)) == is_drawn


def test_working_backwards_draws_the_whole_truss_once():
    loads = [{"force": "P", "at": "B"}, {"force": 3.2, "at": "D", "direction": 0}]
    problem = roof("force in AD") | {"loads": loads, "solve_for": "P", "such_that": "force in CD = -14.5"}
    drawn = reasons(step for step in solved(problem).steps() if step.kind == "isolate")
    assert list(drawn).count("whole_truss") == 1
    assert "for which the force in C-D is −14.5" in printed(problem)


@pytest.mark.parametrize("method", ["joints", "sections"])
@pytest.mark.parametrize("name", ["cantilever-truss", "three-hinged-truss", "compound-truss"])
@pytest.mark.sweep
def test_any_member_alone_is_as_in_the_whole_solution(name, method):
    problem = STRUCTURES[name] | {"method": method}
    whole = solved(problem).answers
    for member, force in whole["members"].items():
        answers = solved(problem | {"find": member}).answers
        assert (answers["members"][member], answers["reactions"]) == (force, whole["reactions"])

"""The portal and cantilever methods, and assumed inflection points."""

import random
from itertools import pairwise

import pytest
from Pynite import FEModel3D
from pytest import approx

from tests.support import laws
from tests.support.buildings import building, push, random_building, spread, with_areas
from tests.support.seeds import few_of
from tests.support.solving import assert_answers, frame, solved
from tutor.errors import ProblemError
from tutor.solving.plausibility import doubts_about
from tutor.trace.equations import USUAL
from tutor.trace.steps import FrameDiagram, Listing
from tutor.writers.formats import Options, written

INFLECTION = "inflection-points"
WIND = push(12, "G"), push(20, "D")
SYMBOLS = {"A": [0, 0], "B": ["L", 0], "C": [0, "h"], "D": ["L", "h"]}
WALLS = {"A": "fixed", "B": "fixed"}


def shown(trace):
    return [step.reason.id for step in trace.steps() if step.depth == USUAL]


def reshaped(problem, *, joints=None, add="", remove=""):
    members = [name for name in problem["members"] if name not in remove.split()] + add.split()
    used = {joint for name in members for joint in name.split("-")}
    places = {name: at for name, at in (problem["joints"] | (joints or {})).items() if name in used}
    return problem | {"joints": places, "members": members}


def test_the_portal_method_gives_an_inner_column_twice_the_shear():
    trace = solved(building([6, 8], [5, 4], *WIND, method="portal"))
    # The roof's girders take (3)(2) = 6, and the floor's 6 + (8)(2.5) = 26.
    assert_answers(
        trace.answers,
        {
            "storeys.1.shear": 32,
            "storeys.2.shear": 12,
            "members.E-H.V": [6],
            "members.G-H.M": ["6 - 2*x"],
            "members.E-F.M": ["26 - 13*x/2"],
            "members.D-E.N": [-15],
            "reactions.A.y": "-32/3",
            "reactions.B.moment": 40,
        },
    )
    assert shown(trace)[:4] == ["assumed_sideways", "assumed_hinges", "signs_at_hinges", "above_hinges"]
    assert shown(trace)[-3:] == ["diagram", "against_exact", "results"]


KNOWN = {
    "set back, and pushed to the left at the far side": (
        reshaped(building([6, 6], [4, 4], push(8, "H", "left"), method="portal"), remove="F-J H-J"),
        {
            "storeys.2.shear": -8,
            "members.D-G.V": [-4],
            "members.A-D.V": [-2],
            "members.D-E.V": [4],
            "members.E-F.V": ["4/3"],
        },
    ),
    "shares by bays, on pins": (
        building([4, 8], [3], push(24, "D"), base="pin", method="portal", shares="bays"),
        {
            "reactions.A.x": -4,
            "reactions.B.x": -12,
            "reactions.C.x": -8,
            "reactions.B.y": 0,
            "reactions.C.y": 6,
        },
    ),
    "a heavy outer column": (
        with_areas(building([4, 8], [6], push(24, "D"), method="cantilever"), {"A-D": 2}),
        {
            "storeys.1.centroid": 4,
            "storeys.1.shear": 24,
            "members.A-D.N": [6],
            "members.B-E.N": [0],
            "reactions.A.x": -4,
        },
    ),
    "areas with units": (
        with_areas(
            building([4, 8], [6], push(24, "D"), method="cantilever"),
            {"A-D": "9000 mm^2", "B-E": "4500 mm^2", "C-F": "45 cm^2"},
        ),
        {"storeys.1.centroid": 4, "members.A-D.N": [6]},
    ),
    "areas as multiples of A": (
        with_areas(building([4, 8], [6], push(24, "D"), method="cantilever"), {"A-D": "2A"}),
        {"storeys.1.centroid": 4, "members.A-D.N": [6]},
    ),
    "symbols": (
        frame(SYMBOLS, "C-A D-B D-C", WALLS, push("P", "C"), method="cantilever"),
        {
            "storeys.1.centroid": "L/2",
            "reactions.B.y": "P*h/(2*L)",
            "exact.reactions.B.y": "3*P*h**2/(L*(6*h + L))",
        },
    ),
    "a point load on a girder": (
        building([10], [4], {"force": 16, "member": "C-D", "at": 3}, method=INFLECTION),
        {"members.C-D.M": ["12*x - 12", "36 - 4*x"], "reactions.A.y": 12, "reactions.B.moment": -4},
    ),
    "a joint within a girder": (
        reshaped(
            building([10], [4], {"force": 16, "at": "K"}, method=INFLECTION),
            joints={"K": [3, 4]},
            add="C-K D-K",
            remove="C-D",
        ),
        {"members.C-K.M": ["12*x - 12"], "reactions.A.y": 12, "reactions.B.moment": -4},
    ),
    "an overhang": (
        reshaped(
            building([10], [4], spread(2, "C-D"), spread(2, "D-K"), method=INFLECTION),
            joints={"K": [13, 4]},
            add="D-K",
        ),
        {
            "members.D-K.M": ["-(3 - x)**2"],
            "reactions.B.y": 16,
            "reactions.B.moment": 0,
            "reactions.A.moment": 9,
        },
    ),
    "pins, which leave the thrust to statics": (
        building([10], [3], spread(2, "C-D"), base="pin", method=INFLECTION),
        {"reactions.A.x": 3, "members.C-D.N": [-3]},
    ),
    "points measured from the joint named first": (
        building([10], [4], spread(2, "C-D"), method=INFLECTION, inflection={"D-C": [1, "70%"]}),
        {"members.C-D.M": ["-(x - 3)*(x - 9)"]},
    ),
    "a book's questions about members": (
        building(
            [6, 8],
            [5, 4],
            *WIND,
            method="portal",
            find=["N_ED", "the shear in girder G-H", "column shears", "end moments of E-F"],
        ),
        {"asked.1.value": -15, "asked.2.value": -2, "asked.3.VBE": 16, "asked.4.MFE": -26},
    ),
    "questions": (
        building([6, 8], [5, 4], *WIND, method="portal", find=["M at D in D-E", "S_2", "V at E in B-E"]),
        {"asked.1.value": 26, "asked.2.value": 12, "asked.3.value": 16},
    ),
}


@pytest.mark.parametrize("case", few_of(KNOWN, every=6))
def test_known_answers(case):
    problem, expected = KNOWN[case]
    assert_answers(solved(problem).answers, expected)


ONE_BAY = building([6], [4], push(10, "C"), method="portal")
TWO_BAYS = building([6, 6], [4, 4], push(10, "G"), method="portal")
ROOF = building([6], [4], spread(3, "C-D"), method=INFLECTION)
MIXED = [{"at": "A", "type": "fixed"}, {"at": "B", "type": "pin"}]
REFUSED = {
    "sideways force at a joint, but there is a load along C-D": ROOF | {"method": "cantilever"},
    "sideways force at a joint, and the one at D": ONE_BAY | {"loads": [{"force": 3, "at": "D"}]},
    "sloping": reshaped(ONE_BAY, joints={"D": [6, 5]}),
    "mixed": ONE_BAY | {"supports": MIXED},
    "one level": reshaped(ONE_BAY, joints={"B": [6, 1]}),
    "rigid joints": ONE_BAY | {"hinges": ["C"]},
    "a column under each end": reshaped(ONE_BAY, joints={"K": [8, 4]}, add="D-K"),
    "unbroken row of bays": reshaped(TWO_BAYS, remove="H-J"),
    "stands on several": reshaped(TWO_BAYS, remove="E-H G-H H-J", add="G-J"),
    "no slopes or deflections": ONE_BAY | {"find": "deflection"},
    "belongs to the portal method": ROOF | {"shares": "bays"},
    "belongs to the inflection-points method": ONE_BAY | {"inflection": {"C-D": ["50%"]}},
    "greater than zero": with_areas(ONE_BAY | {"method": "cantilever"}, {"A-C": 0}),
    "every column needs an area": with_areas(ONE_BAY | {"method": "cantilever"}, {"A-C": "50 cm^2"}),
    "unstable": ROOF | {"inflection": {"C-D": ["10%", "50%", "90%"]}},
    "indeterminate.* 1 more hinge": ROOF | {"inflection": {"C-D": ["50%"]}},
    "no hinge is put": ROOF | {"inflection": {}},
    "off member": ROOF | {"inflection": {"C-D": [1, 7]}},
    "given twice": ROOF | {"inflection": {"C-D": [3, "50%"]}},
    "a couple acts at": ROOF | {"loads": [{"couple": 4, "direction": "cw", "member": "C-D", "at": 0.6}]},
    "determinate, so": ROOF | {"supports": MIXED[:1]},
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_a_method_does_not_cover_is_refused(cause):
    with pytest.raises(ProblemError, match=cause):
        solved(REFUSED[cause])


@pytest.mark.sweep
def test_a_sideways_load_that_the_girders_are_kept_from_is_doubted():
    (doubt,) = doubts_about(solved(ONE_BAY | {"method": INFLECTION}))
    assert "method: portal" in doubt.cause
    assert not doubts_about(solved(ROOF))


@pytest.mark.sweep
def test_fractions_that_may_be_meant_as_shares_are_doubted():
    (doubt,) = doubts_about(solved(ROOF | {"inflection": {"C-D": [0.1, 0.9]}}))
    assert "10%" in doubt.cause


@pytest.mark.sweep
def test_an_exact_solution_that_is_too_long_is_left_out_with_a_warning():
    problem = building([1, 1], [1, 1], push("P", "G"), method="portal")
    across, levels = (0, "a", "a + b"), (0, "h", "h + k")
    trace = solved(
        problem | {"joints": {name: [across[x], levels[y]] for name, (x, y) in problem["joints"].items()}}
    )
    assert "exact" not in trace.answers
    assert_answers(trace.answers, {"reactions.B.moment": "P*h/4"})
    assert any("left out" in doubt.cause for doubt in doubts_about(trace))


@pytest.mark.sweep
def test_the_exact_solution_ignores_areas_but_not_stiffnesses():
    plain = ONE_BAY | {"method": "cantilever"}
    exact = solved({key: value for key, value in plain.items() if key != "method"}).answers["reactions"]
    assert solved(with_areas(plain, {"A-C": 3})).answers["exact"]["reactions"] == exact
    stiffer = plain | {"members": ["A-C", "B-D", {"name": "C-D", "EI": "2EI"}]}
    assert solved(stiffer).answers["exact"]["reactions"] != exact


@pytest.mark.sweep
def test_a_question_keeps_only_the_working_that_it_needs():
    trace = solved(building([6, 8], [5, 4], *WIND, method="portal", find="M at G in G-H"))
    text = str(written(trace, "terminal", Options()))
    assert "Free joint G" in text
    assert [word for word in ("lowest storey", "joint H", "Exact") if word in text] == []


@pytest.mark.sweep
def test_a_gravity_load_stops_at_the_girders_unless_more_is_asked():
    loads = [spread(10, girder) for girder in ("D-E", "E-F", "G-H", "H-J")]
    problem = building([6, 8], [5, 4], *loads, method=INFLECTION)
    trace = solved(problem)
    assert shown(trace).count("diagram_of_girders") == 2
    assert "greatest_in_girders" in shown(trace)
    assert {"no_axial_force", "reactions_from_ends"}.isdisjoint(shown(trace))
    whole = solved(problem | {"find": ["reactions", "diagrams"]})
    assert "reactions_from_ends" in shown(whole)
    assert whole.answers["reactions"] == trace.answers["reactions"]
    (table,) = (step for step in whole.steps() if step.reason.id == "against_exact")
    assert {"".join(sorted(row[0].place)) for row in table.rows} == {"DE", "EF", "GH", "HJ"}


@pytest.mark.sweep
def test_of_many_end_moments_a_few_are_worked_and_all_are_summarised():
    trace = solved(building([6, 8], [5, 4], *WIND, method="portal"))
    (step,) = (step for step in trace.steps() if step.reason.id == "moments_from_shears")
    assert [name.subscript for name in step.found] == ["AD", "BE", "CF", "DE"]
    assert {"DG", "HJ"} <= {result.name.subscript for result in trace.summarised()}
    assert [reason for reason in shown(trace) if "signs" in reason] == ["signs_at_hinges"]


@pytest.mark.sweep
def test_an_area_that_only_a_girder_has_is_doubted():
    (doubt,) = doubts_about(solved(with_areas(ONE_BAY | {"method": "cantilever"}, {"C-D": 2})))
    assert "girder" in doubt.cause


@pytest.mark.sweep
def test_four_bays_by_five_storeys_go_by_tables():
    loads = [push(20, f"A{floor}") for floor in range(1, 6)]
    trace = solved(building([6, 7, 5, 6], [4.5, 3.5, 3.5, 3.5, 3.5], *loads, method="portal"))
    steps = [step for step in trace.steps() if step.depth == USUAL]
    assert [len(step.rows) for step in steps if isinstance(step, Listing)] == [9, 9, 9, 9, 9, 10]
    assert sum(isinstance(step, FrameDiagram) for step in steps) == 5
    assert len(trace.answers["exact"]["members"]) == 45


def _value(answers, member, letter, x):
    pieces = laws.pieces(answers["members"][member], letter, None)
    return next(function(x) for start, end, function in pieces if start - 1e-9 <= x <= end + 1e-9)


def _to_the_right(load):
    return load["force"] * (1 if load["direction"] == "right" else -1)


def _left_over_at_joints(problem, answers):
    """ΣFx, ΣFy and ΣM on each joint, from the answers alone."""
    sums = {joint: [0.0, 0.0, 0.0] for joint in problem["joints"]}
    for joint, reaction in answers["reactions"].items():
        sums[joint] = [laws.as_float(reaction[key], None) for key in ("x", "y", "moment")]
    for load in (load for load in problem["loads"] if "member" not in load):
        sums[load["at"]][0] += _to_the_right(load)
    for member in answers["members"]:
        start, end = (complex(*problem["joints"][joint]) for joint in member.split("-"))
        length = abs(end - start)
        for joint, x, sign in zip(member.split("-"), (0, length), (1, -1), strict=True):
            normal, shear, moment = (_value(answers, member, letter, x) for letter in "NVM")
            force = sign * complex(normal, -shear) * (end - start) / length
            sums[joint] = [
                a + b for a, b in zip(sums[joint], (force.real, force.imag, sign * moment), strict=True)
            ]
    return [total for three in sums.values() for total in three]


@pytest.mark.sweep
@pytest.mark.parametrize("method", ["portal", "cantilever", INFLECTION])
@pytest.mark.parametrize("seed", range(6))
def test_joints_and_storeys_balance_hinges_hold_and_the_exact_solution_is_pynites(method, seed):
    problem = random_building(random.Random(f"{method} {seed}"), method)
    answers, joints = solved(problem).answers, problem["joints"]
    left_over = _left_over_at_joints(problem, answers)
    assert left_over == approx([0] * len(left_over), abs=1e-8)

    levels = sorted({y for _, y in joints.values()})
    pins = [support["at"] for support in problem["supports"] if support["type"] == "pin"]
    heights = {
        member: sorted(joints[joint][1] for joint in member.split("-")) for member in answers["members"]
    }
    for member, own in answers["members"].items():
        shares = [side for side, joint in enumerate(member.split("-")) if joint in pins] or [0.5]
        if method == INFLECTION:
            shares = [0.1, 0.9] if len(set(heights[member])) == 1 else []
        for share in shares:
            assert _value(answers, member, "M", share * laws.as_float(own["length"], None)) == approx(
                0, abs=1e-8
            )

    for number, storey in enumerate(pairwise(levels) if method != INFLECTION else (), 1):
        above = (load for load in problem["loads"] if joints[load["at"]][1] > storey[0])
        pushed = sum(_to_the_right(load) for load in above)
        columns = [member for member in heights if heights[member] == list(storey)]
        assert sum(_value(answers, column, "V", 0) for column in columns) == approx(pushed, abs=1e-8)
        assert laws.as_float(answers["storeys"][str(number)]["shear"], None) == approx(pushed, abs=1e-8)

    model = _in_pynite(problem)
    for name, member in model.members.items():
        # PyNite counts compression and hogging as positive, and may turn a member's z away from us.
        for x in (0, member.L() * 0.93):
            theirs = -member.axial(x), -member.T()[2, 2] * member.moment("Mz", x)
            ours = [_value(answers["exact"], name, letter, x) for letter in "NM"]
            assert ours == approx(theirs, rel=1e-4, abs=1e-3)


def _in_pynite(problem):
    """Its members all but keep their length."""
    model = FEModel3D()
    model.add_material("steel", 1e4, 4e3, 0.25, 0)
    model.add_section("bar", 1e7, 1, 1, 1)
    kinds = {support["at"]: support["type"] for support in problem["supports"]}
    for joint, (x, y) in problem["joints"].items():
        model.add_node(joint, x, y, 0)
        model.def_support(
            joint, joint in kinds, joint in kinds, True, True, True, kinds.get(joint) == "fixed"
        )
    for member in problem["members"]:
        name = member["name"] if isinstance(member, dict) else member
        model.add_member(name, *name.split("-"), "steel", "bar")
    for load in problem["loads"]:
        if "member" not in load:
            model.add_node_load(load["at"], "FX", _to_the_right(load))
        elif "force" in load:
            model.add_member_pt_load(load["member"], "FY", -load["force"], load["at"])
        else:
            given = load["distributed"]
            first, last = given if isinstance(given, list) else (given, given)
            model.add_member_dist_load(load["member"], "FY", -first, -last, 0, load.get("to"))
    model.analyze_linear(sparse=False, check_stability=False)
    return model

"""PyNite solves the same grids by the stiffness method, with next to no stiffness in torsion."""

from itertools import pairwise
from math import dist

import pytest
from Pynite import FEModel3D
from pytest import approx

from tests.support.grids import random_grid, regular
from tests.support.seeds import seeds
from tests.support.solving import solved
from tutor.errors import UnstableError

_COMBO = "Combo 1"


def pynite_model(keys):
    """Its Y is up."""
    model = FEModel3D()
    model.add_material("any", 1, 1, 0.25, 0)
    for name, (x, y) in keys["joints"].items():
        model.add_node(name, x, 0, -y)
        model.def_support(name, True, False, True, False, True, False)
    for support in keys["supports"]:
        is_fixed = support["type"] == "fixed"
        model.def_support(support["at"], True, True, True, is_fixed, True, is_fixed)
    for beam in keys["beams"]:
        model.add_section(beam["name"], 1, beam["EI"], beam["EI"], 1e-4)
        model.add_member(beam["name"], *beam["name"].split("-"), "any", beam["name"])
    for load in keys["loads"]:
        if "member" not in load:
            model.add_node_load(load["at"], "FY", -load["force"])
        elif "force" in load:
            model.add_member_pt_load(load["member"], "Fy", -load["force"], load["at"])
        else:
            for start, end, first, last in _between_joints(load, keys["joints"]):
                model.add_member_dist_load(load["member"], "Fy", -first, -last, start, end)
    model.analyze_linear(sparse=False, check_stability=False)
    return model


def _between_joints(load, joints):
    """PyNite misplaces a linear load that it has to cut at both ends, so it gets each piece by itself."""
    origin, far = (joints[end] for end in load["member"].split("-"))
    length, given = dist(origin, far), load["distributed"]
    if not isinstance(given, list):
        return [(load.get("from", 0), load.get("to", length), given, given)]
    on_it = (at for at in joints.values() if dist(origin, at) + dist(at, far) < length + 1e-9)
    places = sorted(dist(origin, at) for at in on_it)
    heights = [given[0] + (given[1] - given[0]) * x / length for x in places]
    return [(*ends, *sizes) for ends, sizes in zip(pairwise(places), pairwise(heights), strict=True)]


def assert_agrees(keys, answers):
    model = pynite_model(keys)
    for joint, deflection in answers["deflections"].items():
        assert float(deflection.evaluate({})) == approx(model.nodes[joint].DY[_COMBO], rel=1e-4, abs=1e-7)
    for joint in (support["at"] for support in keys["supports"]):
        reactions = [beam["reactions"].get(joint) for beam in answers["beams"].values()]
        upward = sum(float(reaction["y"].evaluate({})) for reaction in reactions if reaction)
        assert upward == approx(model.nodes[joint].RxnFY[_COMBO], rel=1e-4, abs=2e-3)
    for name, beam in answers["beams"].items():
        assert float(beam["segments"][-1]["to"].evaluate({})) == approx(
            dist(*(keys["joints"][end] for end in name.split("-")))
        )
        for segment in beam["segments"]:
            start, end = (float(segment[key].evaluate({})) for key in ("from", "to"))
            for x in (start + (end - start) * share for share in (0.13, 0.81)):
                # PyNite counts hogging as positive.
                sagging = -model.members[name].moment("Mz", x, _COMBO)
                assert float(segment["M"].evaluate({"x": x})) == approx(sagging, rel=1e-4, abs=5e-3)


@pytest.mark.parametrize("seed", seeds(60, quick=1))
def test_a_random_grid_agrees_or_is_a_mechanism(seed):
    keys = random_grid(seed)
    try:
        answers = solved(keys).answers
    except UnstableError:
        keys["loads"] = [{"force": index + 1.0, "at": joint} for index, joint in enumerate(keys["joints"])]
        assert _can_move(keys)
    else:
        assert_agrees(keys, answers)


def _can_move(keys):
    try:
        nodes = pynite_model(keys).nodes.values()
    except Exception as error:
        return "singular" in str(error).lower()
    return max(abs(node.DY[_COMBO]) for node in nodes) > 1000


@pytest.mark.sweep
@pytest.mark.parametrize("is_lopsided", [False, True])
def test_five_beams_each_way_agree(is_lopsided):
    keys = regular(5, 5, 1.5, 1.25, 12)
    keys["beams"] = [{"name": name, "EI": 40000} for name in keys["beams"]]
    keys["supports"] = [{"at": joint, "type": "simple"} for joint in keys["supports"]]
    if is_lopsided:
        keys["loads"].append({"force": 17.3, "at": "J12"})
    assert_agrees(keys, solved(keys).answers)

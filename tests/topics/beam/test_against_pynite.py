"""PyNite solves the same beams by the stiffness method."""

import random
from itertools import pairwise

import pytest
from Pynite import FEModel3D

from tests.support import laws
from tests.support.beams import random_beam, restraints, unit_vector
from tests.support.plain_statics import intensity_of, point_action
from tests.support.seeds import seeds
from tests.support.solving import solved

CLOSE = {"rel": 1e-5, "abs": 1e-5}
OUT_OF_PLANE = {"support_DZ": True, "support_RX": True, "support_RY": True}


def analysed(beam, stations):
    """A node at each station and a member between neighbours, both named by their index."""
    model = FEModel3D()
    model.add_material("steel", 1e4, 4e3, 0.25, 0)
    model.add_section("bar", 1, 1, 1, 1)
    for index, x in enumerate(stations):
        model.add_node(str(index), x, 0, 0)
        model.def_support(str(index), **OUT_OF_PLANE)
    for index in range(len(stations) - 1):
        model.add_member(str(index), str(index), str(index + 1), "steel", "bar")
        model.def_releases(str(index), Rzi=stations[index] in beam["hinges"])
    grounds = [
        add_support(model, support, str(stations.index(support["at"]))) for support in beam["supports"]
    ]
    for load in beam["loads"]:
        (add_line_load if "distributed" in load else add_point_load)(model, load, stations)
    model.analyze_linear(sparse=False)
    return model, [model.nodes[name] for name in grounds]


def add_support(model, support, node):
    """Gives the node that holds its reactions."""
    dx, dy, turn = map(sum, zip(*restraints(support), strict=True))
    if len(restraints(support)) > 1 or not (dx and dy):
        model.def_support(
            node, support_DX=bool(dx), support_DY=bool(dy), support_RZ=bool(turn), **OUT_OF_PLANE
        )
        return node
    # A slanting reaction comes through a strut that is pinned at both ends.
    ground = f"ground {node}"
    model.add_node(ground, support["at"] - dx, -dy, 0)
    model.def_support(ground, support_DX=True, support_DY=True, support_RZ=True, **OUT_OF_PLANE)
    model.add_member(ground, ground, node, "steel", "bar")
    model.def_releases(ground, Rzi=True, Rzj=True)
    return ground


def add_point_load(model, load, stations):
    root, parts = point_action(load)
    node = str(stations.index(root))
    for direction, size in zip(("FX", "FY", "MZ"), parts, strict=True):
        # A hinge's node turns with the member on its left.
        if direction == "MZ" and load.get("side") == "right":
            model.add_member_pt_load(node, "Mz", size, 0)
        else:
            model.add_node_load(node, direction, size)


def add_line_load(model, load, stations):
    intensity = intensity_of(load)
    for index, (start, end) in enumerate(pairwise(stations)):
        if load["from"] <= start < load["to"]:
            for direction, part in zip(("Fx", "Fy"), unit_vector(load.get("direction", "down")), strict=True):
                model.add_member_dist_load(
                    str(index), direction, intensity(start) * part, intensity(end) * part
                )


@pytest.mark.parametrize("seed", seeds(40, quick=6))
def test_reactions_and_internal_forces(seed):
    beam = random_beam(random.Random(seed), decimals=seed % 2 == 1, most_hinges=3)
    answers = solved(beam).answers
    stations = [0, *(laws.as_float(segment["to"]) for segment in answers["segments"])]
    model, grounds = analysed(beam, stations)
    reactions = [part["Combo 1"] for node in grounds for part in (node.RxnFX, node.RxnFY, node.RxnMZ)]
    assert laws.reactions_of(answers) == pytest.approx(reactions, **CLOSE)
    for index, (start, end) in enumerate(pairwise(stations)):
        member, segment = model.members[str(index)], answers["segments"][index]
        for run in (0.2 * (end - start), 0.7 * (end - start)):
            # PyNite counts compression and hogging as positive.
            theirs = [-member.axial(run), member.shear("Fy", run), -member.moment("Mz", run)]
            assert [laws.as_function(segment[letter])(start + run) for letter in "NVM"] == pytest.approx(
                theirs, **CLOSE
            )

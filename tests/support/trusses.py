"""Random trusses, and their forces by one matrix of floats."""

import math
import random

import numpy


def truss(joints, members, supports, *loads, **keys):
    """`members` are parted by spaces, `supports` gives types by joint, and a load may be (joint, force)."""
    held = [
        {"at": at, **(kind if isinstance(kind, dict) else {"type": kind})} for at, kind in supports.items()
    ]
    forces = [each if isinstance(each, dict) else {"at": each[0], "force": each[1]} for each in loads]
    return {
        "kind": "truss",
        "joints": joints,
        "members": members.split(),
        "supports": held,
        "loads": forces,
        **keys,
    }


def random_truss(seed):
    """Each new joint hangs on two old ones. Some trusses then have a member moved, or stand on two pins."""
    chance = random.Random(seed)
    while True:
        names = "ABCDEFGHJ"[: chance.randint(4, 9)]
        places = chance.sample([(x, y) for x in range(9) for y in range(5)], len(names))
        joints = dict(zip(names, map(list, places), strict=True))
        pairs = [("A", "B")] + [
            (old, new) for n, new in enumerate(names[2:], 2) for old in chance.sample(names[:n], 2)
        ]
        first, second = chance.sample(names, 2)
        supports = {first: "pin", second: chance.choice(("roller", {"type": "roller", "surface": 30}, "pin"))}
        if supports[second] == "pin" or chance.random() < 0.5:
            pairs.remove(chance.choice(pairs))
            pairs += [tuple(chance.sample(names, 2))] * (supports[second] != "pin")
        loads = (
            {"at": at, "force": chance.randint(1, 20), "direction": chance.choice((270, 270, 0, 225))}
            for at in chance.sample(names, 2)
        )
        problem = truss(joints, " ".join(map("-".join, pairs)), supports, *loads)
        if not _has_joint_on_member(joints, pairs) and numpy.linalg.cond(_equations(problem)[0]) < 1e4:
            return problem


def member_forces(problem):
    return dict(zip(problem["members"], numpy.linalg.solve(*_equations(problem)), strict=False))


def _has_joint_on_member(joints, pairs):
    return any(
        math.isclose(math.dist(joints[a], at) + math.dist(at, joints[b]), math.dist(joints[a], joints[b]))
        for a, b in pairs
        for name, at in joints.items()
        if name not in (a, b)
    )


def _equations(problem):
    joints, names = problem["joints"], list(problem["joints"])

    def column(*forces):
        found = numpy.zeros((len(names), 2))
        for joint, vector in forces:
            found[names.index(joint)] += vector
        return found.ravel()

    def way(degrees):
        return numpy.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])

    columns = []
    for start, end in (member.split("-") for member in problem["members"]):
        along = numpy.subtract(joints[end], joints[start]) / math.dist(joints[start], joints[end])
        columns.append(column((start, along), (end, -along)))
    for support in problem["supports"]:
        angles = (0, 90) if support["type"] == "pin" else (90 + support.get("surface", 0),)
        columns += [column((support["at"], way(each))) for each in angles]
    loads = ((each["at"], each["force"] * way(each.get("direction", 270))) for each in problem["loads"])
    return numpy.transpose(columns), -column(*loads)

"""Frames of bays and storeys, for the approximate methods."""

from itertools import accumulate, pairwise

from tests.support.solving import frame

UNITS = {"force": "kN", "length": "m"}
_LETTERS = "ABCDEFGHJKPQ"


def building(bays, heights, *loads, base="fixed", **keys):
    """Lettered floor by floor from the ground. In a large one, a joint has its column and its floor: B2."""
    across, levels = list(accumulate(bays, initial=0)), list(accumulate(heights, initial=0))
    is_small = len(across) * len(levels) <= len(_LETTERS)
    floors = [
        [_LETTERS[j * len(across) + i] if is_small else f"{_LETTERS[i]}{j}" for i in range(len(across))]
        for j in range(len(levels))
    ]
    joints = {
        joint: [round(x, 6), round(y, 6)]
        for floor, y in zip(floors, levels, strict=True)
        for joint, x in zip(floor, across, strict=True)
    }
    pairs = (
        pair
        for below, floor in pairwise(floors)
        for pair in (*zip(below, floor, strict=True), *pairwise(floor))
    )
    members = " ".join(map("-".join, pairs))
    return frame(joints, members, dict.fromkeys(floors[0], base), *loads, units=UNITS, **keys)


def push(force, joint, direction="right"):
    return {"force": force, "at": joint, "direction": direction}


def spread(intensity, member, **keys):
    return {"distributed": intensity, "member": member, **keys}


def with_areas(problem, areas):
    members = [{"name": name, "area": areas[name]} if name in areas else name for name in problem["members"]]
    return problem | {"members": members}


def random_building(chance, method):
    """Untidy, off the origin, perhaps set back, and listed in any order and direction."""
    bays = [chance.randint(35, 95) / 10 for _ in range(chance.randint(1, 3))]
    heights = [chance.randint(28, 52) / 10 for _ in range(chance.randint(1, 3))]
    base = "fixed" if method == "inflection-points" else chance.choice(("fixed", "pin"))
    problem = building(bays, heights, base=base, method=method)
    joints, pairs = problem["joints"], [name.split("-") for name in problem["members"]]
    if len(bays) > 1 and len(heights) > 1 and chance.random() < 0.5:
        del joints[list(joints)[chance.choice((-1, -1 - len(bays)))]]
        pairs = [pair for pair in pairs if set(pair) <= joints.keys()]
    left, ground = chance.randint(-9, 9), chance.randint(-3, 3)
    problem["joints"] = {name: [round(x + left, 6), round(y + ground, 6)] for name, (x, y) in joints.items()}
    pairs = [pair[:: chance.choice((1, -1))] for pair in chance.sample(pairs, len(pairs))]
    problem["members"] = list(map("-".join, pairs))
    girders = ["-".join(pair) for pair in pairs if joints[pair[0]][1] == joints[pair[1]][1]]
    if method == "inflection-points":
        problem["loads"] = [_on_girder(chance, chance.choice(girders)) for _ in range(len(girders) + 1)]
        return problem
    raised = [name for name, (_, y) in joints.items() if y]
    problem["loads"] = [
        push(chance.randint(20, 400) / 10, joint, chance.choice(("right", "right", "left")))
        for joint in chance.sample(raised, min(3, len(raised)))
    ]
    if method == "portal":
        return problem | ({"shares": "bays"} if chance.random() < 0.5 else {})
    columns = [name for name in problem["members"] if name not in girders]
    return with_areas(
        problem, {name: chance.choice((1.5, 2, 3)) for name in columns if chance.random() < 0.4}
    )


def _on_girder(chance, member):
    size = chance.randint(20, 200) / 10
    return chance.choice(
        (
            spread(size, member),
            spread(size, member, to=chance.randint(2, 30) / 10),
            spread([0, size], member),
            {"force": size, "member": member, "at": chance.randint(2, 30) / 10},
        )
    )

"""Random statically determinate frames and systems of forces, as dicts of plain numbers."""

import math
from itertools import pairwise
from typing import NamedTuple

from mpmath import fp

from tests.support.beams import restraints, unit_vector

_KINDS = ("pin", "pin", "pin", "fixed", "slider", "roller", "roller", "link", "spring")
_WORDS = ("left", "right", "up", "down")
_SLOPES = ([3, -4], [-3, -4], [-4, 3], [5, 12], [1, -1], [-1, 2])
_ANGLES = (30, 45, 60, 120, 200, 250, 290, -35)
_UNITS = (("kN", "m"), ("kip", "ft"), ("N", "m"), ("lb", "in"))


class Bar(NamedTuple):
    """One member. Ends with equal `knots` turn together; a rigid end's knot is its joint's name."""

    start: str
    end: str
    length: float
    direction: tuple
    knots: tuple

    @property
    def name(self):
        return f"{self.start}-{self.end}"


def random_frame(chance, *, shape=None, decimals=False, most_loads=3):
    """`chance` is a `random.Random`, and `shape` one of `SHAPES`."""
    shape = shape or chance.choice(list(SHAPES))
    while True:
        scale = chance.choice((0.5, 0.8, 1.5)) if decimals else 1
        sizes = [chance.choice((2, 3, 3, 4, 4, 6)) for _ in range(4)]
        points, runs, hinges, feet = SHAPES[shape](chance, *sizes)
        flip = chance.choice((1, 1, -1))
        frame = {
            "kind": "frame",
            "units": dict(zip(("force", "length"), chance.choice(_UNITS), strict=True)),
            "joints": {
                name: [round(flip * x * scale, 2) + 0, round(y * scale, 2)]
                for name, (x, y) in zip("ABCDEFG", points, strict=False)
            },
            "members": [_listed(chance, run) for run in runs.split()],
            "hinges": list(hinges),
        }
        for _ in range(40):
            held = sorted(chance.sample(feet, chance.choice((len(feet), chance.randint(1, len(feet))))))
            frame["supports"] = [_support(chance, joint) for joint in held]
            if _is_determinate(frame):
                count = chance.randint(1, most_loads)
                return frame | {"loads": [_load(chance, frame, decimals) for _ in range(count)]}


def random_forces(chance, *, unknowns=None):
    """With `unknowns`, that many forces or couples of unknown size hold the others."""
    unknowns = chance.choice((0, 0, 0, 2, 3)) if unknowns is None else unknowns
    is_located = unknowns == 3 or (not unknowns and chance.random() < 0.4)

    def place():
        return {"at": [chance.randint(-4, 6), chance.randint(-3, 5)]} if is_located else {}

    def known():
        if chance.random() < 0.3:
            return {"x": chance.randint(-9, 9), "y": _size(chance, False), **place()}
        return {"force": _size(chance, chance.random() < 0.3), "direction": _direction(chance), **place()}

    forces = [known() for _ in range(chance.randint(1, 4))]
    if is_located and chance.random() < 0.5:
        forces.append({"couple": _size(chance, False), "direction": chance.choice(("cw", "ccw"))})
    while unknowns:
        held = [{"force": "unknown", "direction": _direction(chance), **place()} for _ in range(unknowns)]
        if unknowns == 3 and chance.random() < 0.2:
            held[-1] = {"couple": "unknown", "direction": chance.choice(("cw", "ccw"))}
        if _is_regular([unit_effect(each)[:unknowns] for each in held]):
            forces += held
            break
    return {"kind": "forces", "units": {"force": "kN", "length": "m"}, "forces": forces}


def unit_effect(entry):
    """The (Fx, Fy, M about the origin) of an entry of `forces`, were its size 1."""
    if "couple" in entry:
        return 0, 0, 1 if entry["direction"] == "ccw" else -1
    dx, dy = unit_vector(entry["direction"]) if "force" in entry else (entry["x"], entry["y"])
    x, y = entry.get("at", (0, 0))
    return dx, dy, x * dy - y * dx


def runs_of(frame):
    """The bars of each entry of `members`."""
    runs = []
    for index, entry in enumerate(frame["members"]):
        name, pinned = (entry, []) if isinstance(entry, str) else (entry["name"], entry["pinned"])
        runs.append([])
        for ends in pairwise(name.split("-")):
            start, end = (frame["joints"][joint] for joint in ends)
            knots = tuple((joint, index) if joint in [*pinned, *frame["hinges"]] else joint for joint in ends)
            direction = unit_vector([end[0] - start[0], end[1] - start[1]])
            runs[-1].append(Bar(*ends, math.dist(start, end), direction, knots))
    return runs


def bars_of(frame):
    return [bar for run in runs_of(frame) for bar in run]


# Each shape gives its joints from A on, its members, its hinges, and the joints that may have supports.
# A member is pinned at a joint written in lower case.


def _inclined(chance, a, b, c, d):
    if chance.random() < 0.5:
        return [(0, 0), (a, b)], "AB", "", "AB"
    return [(0, 0), (a, b), (1.5 * a, 1.5 * b)], chance.choice(("ABC", "AB BC")), "", "ABC"


def _ell(chance, a, b, c, d):
    return [(0, 0), (chance.choice((0, 0, c)), a), (b + c, a)], "AB BC", chance.choice(("", "", "B")), "AC"


def _portal(chance, a, b, c, d):
    points = [(0, 0), (0, a), (b, a), (b + chance.choice((0, 0, c)), chance.choice((0, 0, 1)))]
    return points, "AB BC CD", chance.choice(("", "", "B", "C", "BC")), "AD"


def _gable(chance, a, b, c, d):
    return [(0, 0), (0, a), (b, a + c), (b + d, a), (b + d, 0)], "AB BC CD DE", "", "AE"


def _three_hinged(chance, a, b, c, d):
    rise, span = chance.choice((0, c)), b + chance.choice((b, d))
    points = [(0, 0), (0, a), (b, a + rise), (span, a), (span, chance.choice((0, 1)))]
    return points, "AB BC CD DE", "C", "AE"


def _branching(chance, a, b, c, d):
    points = [(0, 0), (0, a), (-b, a), (c, a + chance.choice((0, d))), (0, a + d)]
    return points, chance.choice(("AB CB BD", "ABE CB BD", "ABE CB bD", "AbE CB BD")), "", "ACD"


def _pinned_end(chance, a, b, c, d):
    points = [(0, 0), (0, a), (b, a), (b, 0), (b + c, a)]
    return points, chance.choice(("AB BCE cD", "AB bC CD CE", "AB BC CD cE", "aB BCE CD")), "", "ADE"


def _strut(chance, a, b, c, d):
    return [(0, a), (b, a), (b + c, a), (chance.choice((0, -1, 1)), 0)], "ABC DB", "B", "AD"


def _tied(chance, a, b, c, d):
    points = [(0, 0), (a, b), (2 * a, 2 * b), (2 * a + c, b), (2 * (a + c), 0)]
    return points, "ABC CDE BD", "BCD", "AE"


def _triangle(chance, a, b, c, d):
    return [(0, 0), (a, b), (a + c, 0)], "AB BC AC", "ABC", "AC"


def _crossing(chance, a, b, c, d):
    points = [(0, 0), (2 * a, 0), (a, b), (0, 2 * b), (2 * a, 2 * b)]
    return points, "ACE BCD DE", "CDE", "AB"


SHAPES = {
    shape.__name__[1:]: shape
    for shape in (
        *(_inclined, _ell, _portal, _gable, _three_hinged, _branching),
        *(_pinned_end, _strut, _tied, _triangle, _crossing),
    )
}


def _listed(chance, run):
    name = "-".join(run.upper()[:: chance.choice((1, 1, -1))])
    pinned = [joint.upper() for joint in run if joint.islower()]
    return {"name": name, "pinned": pinned} if pinned else name


def _support(chance, joint):
    support = {"at": joint, "type": chance.choice(_KINDS)}
    if support["type"] == "link":
        support["direction"] = list(chance.choice(_SLOPES))
    elif support["type"] == "spring":
        support["stiffness"] = 500
    elif support["type"] == "roller" and chance.random() < 0.4:
        support["surface"] = chance.choice((30, 45, -30, 20, 90, 90))
    return support


def _is_determinate(frame):
    """The equilibrium of every joint and knot, in each bar's three end actions and the reactions."""
    bars = bars_of(frame)
    knots = dict.fromkeys(knot for bar in bars for knot in bar.knots)
    rows = [*((joint, axis) for joint in frame["joints"] for axis in "xy"), *knots]
    columns = []
    for bar in bars:
        (dx, dy), (near, far) = bar.direction, bar.knots
        columns += [
            {(bar.start, "x"): 1, (bar.end, "x"): -1, far: dy * bar.length},
            {(bar.start, "y"): 1, (bar.end, "y"): -1, far: -dx * bar.length},
            {near: 1, far: -1},
        ]
    for support in frame["supports"]:
        at = support["at"]
        columns += [{(at, "x"): fx, (at, "y"): fy, at: turn} for fx, fy, turn in restraints(support)]
    reached = {joint for bar in bars for joint in (bar.start, bar.end)}
    return (
        reached == set(frame["joints"])
        and len(rows) == len(columns)
        and _is_regular([[column.get(row, 0) for row in rows] for column in columns])
    )


def _is_regular(matrix):
    try:
        return abs(fp.det(fp.matrix([list(row) for row in matrix]))) > 0.05
    except TypeError:  # mpmath finds no pivot in some singular matrices
        return False


def _size(chance, decimals):
    value = chance.randint(5, 120) / 10 if decimals else chance.randint(1, 12)
    return -value if chance.random() < 0.1 else value


def _direction(chance):
    return chance.choice((chance.choice(_WORDS), chance.choice(_ANGLES), list(chance.choice(_SLOPES))))


def _load(chance, frame, decimals):
    run = chance.choice(runs_of(frame))
    bars = run if chance.random() < 0.5 else [chance.choice(run)]
    member = "-".join([bars[0].start, *(bar.end for bar in bars)])
    marks = range(math.floor(sum(bar.length for bar in bars) + 1e-9) + 1)
    size = _size(chance, decimals)
    direction = chance.choice(("down", "down", "right", "normal", _direction(chance)))
    kind = chance.choice(("joint", "force", "couple", "uniform", "uniform", "linear"))
    if kind == "joint":
        at = chance.choice(list(frame["joints"]))
        return {"force": size, "at": at, "direction": "left" if direction == "normal" else direction}
    if kind == "force":
        return {"force": size, "member": member, "at": chance.choice(marks), "direction": direction}
    if kind == "couple":
        rigid = [knot for bar in bars for knot in bar.knots if knot in frame["joints"]]
        on_joint = rigid and chance.random() < 0.5
        place = {"at": chance.choice(rigid)} if on_joint else {"member": member, "at": chance.choice(marks)}
        return {"couple": size, **place, "direction": chance.choice(("cw", "ccw"))}
    ends = chance.choice(([size, _size(chance, decimals)], [0, size], [size, 0]))
    load = {"distributed": size if kind == "uniform" else ends, "member": member, "direction": direction}
    if len(marks) > 1 and chance.random() < 0.3:
        load["from"], load["to"] = sorted(chance.sample(marks, 2))
    if direction != "normal" and chance.random() < 0.4:
        (ax, ay), (bx, by) = bars[0].direction, unit_vector(direction)
        load |= {"per": "projection"} if abs(ax * by - ay * bx) > 1e-6 else {}
    return load

"""Random statically determinate beams, as dicts of plain numbers that can also be dumped as YAML."""

import math

from mpmath import fp

_UNKNOWNS = {"pin": 2, "fixed": 3, "slider": 2, "roller": 1, "link": 1, "spring": 1}
_KINDS = ("pin", "pin", "fixed", "slider", "roller", "roller", "roller", "link", "spring")
_WORDS = {"down": (0, -1), "up": (0, 1), "left": (-1, 0), "right": (1, 0)}
_SLOPES = ([3, -4], [-3, -4], [-4, 3], [5, 12], [1, -1], [-1, 2])
_ANGLES = (30, 45, 60, 120, 200, 250, 290, -35)


def random_beam(chance, *, decimals=False, inclined=True, functions=False, most_loads=4, most_hinges=2):
    """`chance` is a `random.Random`. With `functions`, some distributed loads are curves."""
    steps = chance.randint(4, 16)
    scale = chance.choice((0.25, 0.4, 0.5, 1.5)) if decimals else 1
    grid = [round(step * scale, 2) for step in range(steps + 1)]
    inclined = inclined and chance.random() < 0.5
    hinges = sorted(chance.sample(grid[1:-1], min(chance.choice((0, 0, 0, 1, 1, 2, 3)), most_hinges)))
    supports = _supports(chance, grid, hinges, inclined)
    loads = [
        _load(chance, grid, hinges, decimals, inclined, functions)
        for _ in range(chance.randint(1, most_loads))
    ]
    units = chance.choice((("kN", "m"), ("kip", "ft"), ("N", "m"), ("lb", "in")))
    return {
        "kind": "beam",
        "units": dict(zip(("force", "length"), units, strict=True)),
        "length": grid[-1],
        "supports": supports,
        "hinges": hinges,
        "loads": loads,
    }


def unit_vector(direction):
    """A direction as the problem file gives it: a word, degrees, or [dx, dy]."""
    if isinstance(direction, str):
        return _WORDS[direction]
    if isinstance(direction, list):
        return tuple(part / math.hypot(*direction) for part in direction)
    return tuple(round(part(math.radians(direction)), 15) for part in (math.cos, math.sin))


def restraints(support):
    """Each reaction that a support can give, as a unit (Fx, Fy, M)."""
    along, across, turning = (1, 0, 0), (0, 1, 0), (0, 0, 1)
    match support["type"]:
        case "pin":
            return [along, across]
        case "fixed":
            return [along, across, turning]
        case "slider":
            return [along, turning]
        case "link":
            return [(*unit_vector(support["direction"]), 0)]
    return [(*unit_vector(support.get("surface", 0) + 90), 0)]


def _supports(chance, grid, hinges, inclined):
    needed = 3 + len(hinges)
    while True:
        kinds = []
        while sum(_UNKNOWNS[kind] for kind in kinds) < needed:
            kinds.append(chance.choice(_KINDS))
        places = [chance.choice((grid[0], grid[-1], chance.choice(grid), chance.choice(grid))) for _ in kinds]
        if sum(_UNKNOWNS[kind] for kind in kinds) > needed or len(set(places)) < len(places):
            continue
        supports = [
            _support(chance, kind, at, inclined) for at, kind in sorted(zip(places, kinds, strict=True))
        ]
        if not any(s["type"] in ("fixed", "slider") and s["at"] in hinges for s in supports) and _is_rigid(
            supports, hinges
        ):
            return _with_a_second_pin(chance, supports)


def _support(chance, kind, at, inclined):
    support = {"type": kind, "at": at}
    if kind == "link":
        support["direction"] = list(chance.choice(_SLOPES)) if inclined else "up"
    elif kind == "spring":
        support["stiffness"] = 500
    elif kind == "roller" and inclined and chance.random() < 0.3:
        support["surface"] = chance.choice((30, 45, -30, 20, 90))
    return support


def _with_a_second_pin(chance, supports):
    """Books treat a level beam on two pins as determinate."""
    rollers = [each for each in supports if each["type"] == "roller" and "surface" not in each]
    if rollers and any(each["type"] == "pin" for each in supports) and chance.random() < 0.15:
        chance.choice(rollers)["type"] = "pin"
    return supports


def _is_rigid(supports, hinges):
    columns = [
        [fx, fy, fy * at + turn, *((fy * (at - hinge) + turn) * (at > hinge) for hinge in hinges)]
        for at, (fx, fy, turn) in ((each["at"], unit) for each in supports for unit in restraints(each))
    ]
    if not all(any(row) for row in zip(*columns, strict=True)):
        return False
    try:
        return abs(fp.det(fp.matrix(columns))) > 1e-6
    except TypeError:  # mpmath finds no pivot in some singular matrices
        return False


def _load(chance, grid, hinges, decimals, inclined, functions):
    def size():
        value = chance.randint(5, 120) / 10 if decimals else chance.randint(1, 12)
        return -value if chance.random() < 0.1 else value

    kind = chance.choice(("force", "force", "arm", "couple", "uniform", "linear", *["curve"] * 3 * functions))
    at = chance.choice(grid)
    if kind == "couple":
        load = {"couple": size(), "at": at, "direction": chance.choice(("cw", "ccw"))}
    elif kind == "force":
        load = {"force": size(), "at": at}
    elif kind == "arm":
        load = {"force": size(), "at": chance.choice(grid), "attached_at": at}
        if chance.random() < 0.5:
            load["height"] = chance.choice((-1, 1, 2))
    else:
        start, end = sorted(chance.sample(grid, 2)) if chance.random() < 0.7 else (grid[0], grid[-1])
        if kind == "curve":
            intensity = f"{size()}*{_curve(chance, start, end)}"
        else:
            ends = chance.choice(([size(), size()], [0, size()], [size(), 0]))
            intensity = size() if kind == "uniform" else ends
        load = {"distributed": intensity, "from": start, "to": end}
    if kind in ("couple", "arm") and at in hinges:
        load["side"] = chance.choice(("left", "right"))
    if kind != "couple" and inclined and chance.random() < (0.6 if "force" in load else 0.15):
        load["direction"] = chance.choice(
            ("left", "right", chance.choice(_ANGLES), list(chance.choice(_SLOPES)))
        )
    elif kind != "couple" and chance.random() < 0.15:
        load["direction"] = "up"
    return load


def _curve(chance, start, end):
    share = f"((x - {start})/({end} - {start}))"
    shapes = (
        "{}**2",
        "{}**3",
        "(1 - {}**2)",
        "sin(pi*{})",
        "cos(pi*{}/2)",
        "sin(2*pi*{})",
        "exp(-{})",
        "sqrt({})",
    )
    return chance.choice(shapes).format(share)

"""Random problems of every kind with the numbers of a real structure."""

import random


def _size(chance, low, high, places=2):
    return round(chance.uniform(low, high), chance.randint(1, places))


def _direction(chance):
    return chance.choice(["down", "down", f"{chance.randint(200, 340)} deg", [_size(chance, 1, 3), -2.1]])


def _span_loads(chance, length, *, inclined):
    start, at, end = sorted(chance.sample(range(3, int(length * 10) - 2), 3))
    intensity = chance.choice([_size(chance, 2, 30), [_size(chance, 1, 9), _size(chance, 10, 30)]])
    return [
        {
            "force": _size(chance, 5, 90),
            "at": at / 10,
            "direction": _direction(chance) if inclined else "down",
        },
        {"distributed": intensity, "from": start / 10, "to": end / 10},
    ]


def beam(chance):
    length = _size(chance, 6, 14, 1)
    supports = chance.choice(
        [
            [
                {"type": "pin", "at": 0},
                {"type": "roller", "at": round(length * chance.uniform(0.7, 0.95), 1)},
            ],
            [{"type": "fixed", "at": chance.choice([0, length])}],
        ]
    )
    loads = _span_loads(chance, length, inclined=True)
    return {"kind": "beam", "length": length, "supports": supports, "loads": loads}


def deflecting_beam(chance):
    stiffness = {
        "E": "200 GPa",
        "I": f"{_size(chance, 200, 900, 1)}e6 mm^4",
        "units": {"force": "kN", "length": "m"},
    }
    return beam(chance) | stiffness | {"find": ["deflection"]}


def continuous_beam(chance):
    first, second = _size(chance, 4, 8, 1), _size(chance, 4, 8, 1)
    length = round(first + second, 1)
    kinds = chance.choice(["fixed", "pin"]), "roller", "roller"
    return {
        "kind": "beam",
        "length": length,
        "supports": [{"type": kind, "at": at} for kind, at in zip(kinds, (0, first, length), strict=True)],
        "loads": _span_loads(chance, length, inclined=False),
        "method": chance.choice(["three-moment", "moment-distribution", "force"]),
    }


def _portal(chance, feet):
    height, span = _size(chance, 3, 6), _size(chance, 5, 9)
    return {
        "kind": "frame",
        "joints": {
            "A": [0, 0],
            "B": [0, height],
            "C": [span, height],
            "D": [span, _size(chance, -1, 1.5, 1)],
        },
        "members": ["A-B", "B-C", "C-D"],
        "supports": [{"at": at, "type": kind} for at, kind in zip("AD", feet, strict=True)],
        "loads": [
            {"force": _size(chance, 5, 40), "at": "B", "direction": "right"},
            {"distributed": _size(chance, 4, 25), "member": "B-C"},
        ],
    }


def frame(chance):
    portal = _portal(chance, ("pin", "roller"))
    portal["joints"]["B"][0] = _size(chance, 0.5, 1.5)
    return portal


def rigid_frame(chance):
    return _portal(chance, (chance.choice(["pin", "fixed"]), chance.choice(["pin", "fixed"])))


def truss(chance):
    bay, rise = _size(chance, 2, 4), _size(chance, 1.5, 3)
    joints = {"A": [0, 0], "B": [round(bay * 0.6, 2), rise], "C": [bay, 0], "E": [round(bay * 2.1, 2), 0]}
    return {
        "kind": "truss",
        "joints": joints | {"D": [round(bay * 1.5, 2), round(rise * 1.2, 2)]},
        "members": ["A-B", "A-C", "B-C", "B-D", "C-D", "C-E", "D-E"],
        "supports": [{"at": "A", "type": "pin"}, {"at": "E", "type": "roller"}],
        "loads": [{"force": _size(chance, 2, 50), "at": at, "direction": _direction(chance)} for at in "BC"],
    }


def forces(chance):
    listed = [
        {"force": _size(chance, 50, 900), "direction": f"{chance.randint(5, 355)} deg"} for _ in range(3)
    ]
    return {"kind": "forces", "forces": listed}


def cable(chance):
    return {
        "kind": "cable",
        "ends": {"A": [0, 0], "B": [_size(chance, 30, 90, 1), chance.choice([0, _size(chance, 1, 6, 1)])]},
        "loads": [{"distributed": _size(chance, 0.5, 9)}],
        "lowest": -_size(chance, 2, 8),
    }


def arch(chance):
    half = _size(chance, 8, 20, 1)
    return {
        "kind": "arch",
        "ends": {"A": [0, 0], "B": [round(2 * half, 1), 0]},
        "crown": [half, _size(chance, 3, 7)],
        "loads": _span_loads(chance, 2 * half, inclined=False),
    }


def section(chance):
    web, depth, flange = _size(chance, 6, 14, 1), _size(chance, 90, 250, 1), _size(chance, 80, 190, 1)
    parts = [
        {"shape": "rectangle", "width": web, "height": depth, "at": [0, 0]},
        {"shape": "rectangle", "width": flange, "height": _size(chance, 8, 20, 1), "at": [0, depth]},
    ]
    return {"kind": "section", "units": {"force": "N", "length": "mm"}, "parts": parts}


def column(chance):
    outside = _size(chance, 90, 170, 1)
    return {
        "kind": "column",
        "units": {"force": "kN", "length": "m"},
        "length": _size(chance, 3, 8),
        "ends": chance.choice(["pinned-pinned", "fixed-free", "fixed-pinned"]),
        "E": "205 GPa",
        "cross_section": [
            {"shape": "circle", "diameter": f"{outside} mm"},
            {
                "shape": "circle",
                "diameter": f"{round(outside - _size(chance, 8, 20, 1), 1)} mm",
                "hole": True,
            },
        ],
    }


_MAKERS = (
    beam,
    deflecting_beam,
    continuous_beam,
    frame,
    rigid_frame,
    truss,
    forces,
    cable,
    arch,
    section,
    column,
)
UNTIDY_KINDS = {maker.__name__: maker for maker in _MAKERS}


def untidy(kind, seed):
    chance = random.Random(f"{kind} {seed}")
    force, length = chance.choice([("kN", "m"), ("kip", "ft")])
    return {"units": {"force": force, "length": length}} | UNTIDY_KINDS[kind](chance)

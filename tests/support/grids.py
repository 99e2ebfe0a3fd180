"""Short ways to write a grid, and random untidy ones."""

import random
from math import dist


def crossing(along_x, along_y, *loads, at=None, supports="A B C D", **keys):
    """A-B along x and C-D along y, which cross at E. A support with a star after it is fixed."""
    x, y = at or (f"({along_x})/2", f"({along_y})/2")
    joints = {"A": [0, y], "B": [along_x, y], "C": [x, 0], "D": [x, along_y], "E": [x, y]}
    return grid(joints, keys.pop("beams", "A-B C-D"), supports, *loads, **keys)


def grid(joints, beams, supports, *loads, **keys):
    held = [{"at": name[:-1], "type": "fixed"} if name.endswith("*") else name for name in supports.split()]
    listed = beams.split() if isinstance(beams, str) else beams
    return {"kind": "grid", "joints": joints, "beams": listed, "supports": held, "loads": list(loads), **keys}


def regular(count_x, count_y, bay_x, bay_y, load, **keys):
    """Simply supported all round, with one load at every crossing."""
    joints, beams, supports = {}, [], []
    for row in range(1, count_y + 1):
        joints |= {f"W{row}": [0, row * bay_y], f"E{row}": [(count_x + 1) * bay_x, row * bay_y]}
        beams.append(f"W{row}-E{row}")
    for column in range(1, count_x + 1):
        joints |= {f"S{column}": [column * bay_x, 0], f"N{column}": [column * bay_x, (count_y + 1) * bay_y]}
        beams.append(f"S{column}-N{column}")
    supports = " ".join(joints)
    inner = {
        f"J{column}{row}": [column * bay_x, row * bay_y]
        for column in range(1, count_x + 1)
        for row in range(1, count_y + 1)
    }
    return grid(joints | inner, beams, supports, *({"force": load, "at": joint} for joint in inner), **keys)


def random_grid(seed):
    """In plain numbers. It may be unstable. Every third is symmetric, and some are skew."""
    chance = random.Random(seed)
    is_symmetric = seed % 3 == 2
    xs, ys = (_lines(chance, chance.randint(1, 3), is_symmetric) for _ in "xy")
    skew = 0 if is_symmetric else chance.choice((0, 0, 0, 0.75, -0.4))
    places = {(i, j): [round(x + skew * y, 4), y] for i, x in enumerate(xs) for j, y in enumerate(ys)}
    rows = [[(i, j) for i in range(len(xs))] for j in range(1, len(ys) - 1)]
    columns = [[(i, j) for j in range(len(ys))] for i in range(1, len(xs) - 1)]
    keys = {"kind": "grid", "joints": {}, "beams": [], "supports": [], "loads": []}
    for family, lines in enumerate((rows, columns)):
        for index, line in enumerate(lines):
            rank = min(index, len(lines) - 1 - index) if is_symmetric else index
            _add_beam(keys, line, places, random.Random(f"{seed} {family} {rank}"), is_symmetric)
    for i, j in (spot for row in rows for spot in row[1:-1]):
        ranks = (min(i, len(xs) - 1 - i), min(j, len(ys) - 1 - j)) if is_symmetric else (i, j)
        own = random.Random(f"{seed} {ranks}")
        if own.random() < 0.1:
            keys["supports"].append({"at": _name((i, j)), "type": "simple"})
        if own.random() < 0.5 or not keys["loads"]:
            keys["loads"].append({"force": own.choice((12.5, 30, -7.3)), "at": _name((i, j))})
    return keys


def _lines(chance, count, is_symmetric):
    gaps = [chance.choice((1.2, 1.75, 2, 2.5, 3)) for _ in range(count + 1)]
    if is_symmetric:
        gaps = [gaps[min(index, count - index)] for index in range(count + 1)]
    start = chance.choice((0, -3.1))
    return [round(start + sum(gaps[:index]), 4) for index in range(count + 2)]


def _name(spot):
    return f"{'ABCDE'[spot[0]]}{spot[1]}"


def _add_beam(keys, line, places, chance, is_symmetric):
    kinds = ("simple", "simple", "simple", "fixed", "fixed", "free", "short")
    first = chance.choice(kinds)
    last = first if is_symmetric else chance.choice(kinds)
    start, stop = int(first == "short" and len(line) > 3), len(line) - int(last == "short" and len(line) > 3)
    line = line[start:stop]
    keys["joints"] |= {_name(spot): places[spot] for spot in line}
    for spot, kind in ((line[0], first), (line[-1], last)):
        if kind in ("simple", "fixed"):
            keys["supports"].append({"at": _name(spot), "type": kind})
    ends = [line[0], line[-1]][:: chance.choice((1, -1))]
    name, length = "-".join(map(_name, ends)), dist(*(places[spot] for spot in ends))
    keys["beams"].append({"name": name, "EI": chance.choice((8000, 8000, 12500, 31000))})
    near, far = sorted(round(length * share, 1) for share in chance.sample((0.1, 0.3, 0.55, 0.8, 0.95), 2))
    loads = [{"distributed": chance.choice((2.4, 5))}]
    if not is_symmetric:
        loads += [
            {"force": chance.choice((9, -4.5)), "at": near},
            {"distributed": [chance.choice((0, 3, -2)), 6.5]},
            {"distributed": 4, "from": near, "to": far},
        ]
    keys["loads"] += [load | {"member": name} for load in loads if near < far and chance.random() < 0.3]

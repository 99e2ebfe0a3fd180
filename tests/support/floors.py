"""Floors for tests: regular ones of any size, and untidy ones drawn at random."""

import random
from fractions import Fraction
from itertools import accumulate, pairwise, product


def regular_floor(across, up, *, span="x", **keys):
    """A column at every other grid line across, so that each bay has one beam resting on girders."""
    xs, ys = (list(accumulate(sides, initial=Fraction(0))) for sides in (across, up))
    name = {(i, j): f"{chr(65 + j)}{i + 1}" for i, j in product(range(len(xs)), range(len(ys)))}
    beams = [f"{name[i, j]}-{name[i, j + 1]}" for i in range(len(xs)) for j in range(len(up))]
    beams += [f"{name[i, j]}-{name[i + 2, j]}" for i in range(0, len(across), 2) for j in range(len(ys))]
    return {
        "kind": "floor",
        "units": {"force": "kN", "length": "m"},
        "joints": {joint: [f"{float(xs[i]):g}", f"{float(ys[j]):g}"] for (i, j), joint in name.items()},
        "columns": [joint for (i, _), joint in name.items() if i % 2 == 0],
        "beams": beams,
        "decks": [{"corners": [name[0, 0], name[len(across), len(up)]], "span": span}],
        "load": {"D": "4.3", "L": "2.4"},
        **keys,
    }


class _Drawing:
    """Places are in half metres, so that a mesh can follow every edge."""

    def __init__(self, chance):
        self.chance, self.names = chance, {}
        self.columns, self.beams, self.walls, self.decks = [], [], [], []

    def joint(self, at):
        return self.names.setdefault(at, f"J{len(self.names) + 1}")

    def line(self, start, end):
        return "-".join(self.chance.sample([self.joint(start), self.joint(end)], 2))

    def beam(self, start, end, rests=()):
        beam = {"name": self.line(start, end)}
        if rests:
            beam["rests"] = [self.joint(at) for at in rests]
        if self.has_weights and self.chance.random() < 0.6:
            beam["weight"] = self.chance.choice(("0.35", "0.8"))
        self.beams.append(beam)

    def deck(self, low, high, spans=("x", "y", "two-way")):
        corners = self.chance.choice(((low, high), ((low[0], high[1]), (high[0], low[1]))))
        self.decks.append({"corners": [self.joint(at) for at in corners], "span": self.chance.choice(spans)})

    def bay(self, left, bottom, right, top):
        """Plain; or with a beam across; or with a trimmer too, and perhaps an opening behind that."""
        kind = self.chance.randrange(4)
        x, y = self.chance.randint(left + 2, right - 2), self.chance.randint(bottom + 2, top - 2)
        if kind > 0:
            self.beam((x, bottom), (x, top))
        if kind > 1:
            self.beam((left, y), (x, y))
        if kind < 3:
            self.deck((left, bottom), (right, top))
        else:
            self.deck((x, bottom), (right, top))
            self.deck((left, bottom), (x, y))


def random_floor(seed):
    chance = random.Random(seed)
    drawing = _Drawing(chance)
    drawing.has_weights = chance.random() < 0.5
    xs, ys = (
        list(
            accumulate(
                (chance.randint(6, 13) for _ in range(chance.randint(1, 2))), initial=chance.randint(-9, 3)
            )
        )
        for _ in "xy"
    )
    has_wall, overhang = chance.random() < 0.4, chance.choice((0, 0, 3, 5))
    for x, y in product(xs[1:] if has_wall else xs, ys):
        drawing.columns.append(drawing.joint((x, y)))
    if has_wall:
        drawing.walls.append(drawing.line((xs[0], ys[0]), (xs[0], ys[-1])))
    for x, (bottom, top) in product(xs[1:] if has_wall else xs, pairwise(ys)):
        drawing.beam((x, bottom), (x, top))
    for (left, right), y in product(pairwise(xs), ys):
        if overhang and right == xs[-1]:
            drawing.beam((left, y), (right + overhang, y), rests=((left, y), (right, y)))
        else:
            drawing.beam((left, y), (right, y))
    for (left, right), (bottom, top) in product(pairwise(xs), pairwise(ys)):
        drawing.bay(left, bottom, right, top)
    for bottom, top in pairwise(ys) if overhang else ():
        drawing.beam((xs[-1] + overhang, bottom), (xs[-1] + overhang, top))
        drawing.deck((xs[-1], bottom), (xs[-1] + overhang, top))
    joints = [(name, [f"{x / 2:g}", f"{y / 2:g}"]) for (x, y), name in drawing.names.items()]
    for listed in (joints, drawing.beams, drawing.columns):
        chance.shuffle(listed)
    return {
        "kind": "floor",
        "units": {"force": "kN", "length": "m"},
        "joints": dict(joints),
        "columns": drawing.columns,
        "walls": drawing.walls,
        "beams": drawing.beams,
        "decks": drawing.decks,
        "load": {"D": f"{chance.randint(20, 60) / 10}", "L": "2.35"},
        "storeys": 3,
        "roof": {"D": "3.1", "S": "0.75"},
        "combinations": {"U1": "1.4D", "U2": "1.2D + 1.6L + 0.5S"},
    }

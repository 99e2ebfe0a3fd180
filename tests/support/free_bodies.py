"""Free bodies built from a problem's own keys, with their sums as a student writes them.

Only the reactions are taken from the solver, and every sum is checked to balance with them.
"""

import math
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest

from tests.support.beams import restraints, unit_vector


class Poly(tuple):
    """Coefficients of 1, x, x² and so on."""

    def __add__(self, other):
        return Poly(a + b for a, b in zip_longest(self, other, fillvalue=0))

    def __sub__(self, other):
        return self + other * -1

    def __mul__(self, other):
        if not isinstance(other, Poly):
            return Poly(each * other for each in self)
        return sum((Poly((0,) * n + other * each) for n, each in enumerate(self)), ZERO)

    def at(self, x):
        return sum(each * x**n for n, each in enumerate(self))

    @property
    def is_zero(self):
        return all(abs(each) < 1e-9 for each in self)


def fixed(number):
    return Poly((number,))


ZERO, X = fixed(0), Poly((0, 1))


@dataclass(frozen=True)
class Factor:
    """`kind` is force, length, intensity, couple or number. A number may have its own `text`."""

    value: Poly
    kind: str
    text: str = ""


def share(top, bottom):
    return Factor(fixed(top / bottom), "number", f"({top}/{bottom})")


@dataclass(frozen=True, eq=False)
class Load:
    """A couple has a `turn` and no `way`. A resultant has the `ends` of its stretch, the heavy end last."""

    size: tuple
    at: tuple
    way: tuple | None = None
    turn: int = 1
    name: str = ""
    role: str = "load"
    direction: object = None
    root: float = 0
    ends: tuple = ()
    shape: str = ""
    source: dict | None = None


@dataclass(frozen=True)
class Term:
    load: Load
    sign: int
    size: tuple
    component: Factor | None = None
    arm: Factor | None = None
    axis: int = 1

    @property
    def factors(self):
        return [*self.size, *filter(None, (self.component, self.arm))]

    @property
    def value(self):
        return math.prod((each.value for each in self.factors), start=fixed(self.sign))


@dataclass(frozen=True)
class Sum:
    """Along axis 0 or 1, or of moments about `centre`. `x` is a position at which to tell signs."""

    loads: tuple
    axis: int = 1
    centre: tuple | None = None
    x: float = 0
    elsewhere: tuple = ()
    landmarks: tuple = ()

    @property
    def terms(self):
        return [term for load in self.loads for term in self.terms_of(load)]

    def terms_of(self, load):
        if load.way is None:
            return [Term(load, load.turn, load.size)] if self.centre else []
        found = []
        for axis in (1, 0) if self.centre else (self.axis,):
            term = Term(load, _sign(load.way[axis]), load.size, _component(load, axis), axis=axis)
            if self.centre:
                arm = (load.at[1 - axis] - self.centre[1 - axis]) * (1 if axis else -1)
                sign = _sign(arm.at(self.x))
                term = replace(term, sign=term.sign * sign, arm=Factor(arm * sign, "length"))
            found += [term] * (abs(load.way[axis]) > 1e-9 and not (term.arm and term.arm.value.is_zero))
        return found


def _sign(number):
    return 1 if number > 0 else -1


def _component(load, axis):
    size = abs(load.way[axis])
    if abs(size - 1) < 1e-9:
        return None
    if isinstance(load.direction, int):
        tilt = round(math.degrees(math.acos(abs(load.way[0]))))
        return Factor(fixed(size), "number", f"{('cos', 'sin')[axis]}({tilt})")
    return Factor(fixed(size), "number")


def point(x, y=0):
    return fixed(x), fixed(y)


def force(size, at, direction, **more):
    way = tuple(part * _sign(size) for part in unit_vector(direction))
    return Load((Factor(fixed(abs(size)), "force"),), at, way, direction=direction, **more)


def unknown(name, value, at, way, role="reaction", **more):
    return Load((Factor(fixed(value), "force" if way else "couple"),), at, way, name=name, role=role, **more)


def point_load(keys, at, root=0):
    if "couple" in keys:
        turn = _sign(keys["couple"]) * (1 if keys["direction"] == "ccw" else -1)
        return Load((Factor(fixed(abs(keys["couple"])), "couple"),), at, turn=turn, root=root, source=keys)
    return force(keys["force"], at, keys.get("direction", "down"), root=root, source=keys)


def resultants(keys, start, end):
    """A level load between two places, as a rectangle and a triangle."""
    size, direction = keys["distributed"], keys.get("direction", "down")
    first, last = size if isinstance(size, list) else (size, size)
    slope, middle = (last - first) / (keys["to"] - keys["from"]), (keys["from"] + keys["to"]) / 2
    height = {each: (each - fixed(keys["from"])) * slope + fixed(first) for each in (start, end)}
    light, heavy = sorted((start, end), key=lambda each: abs(height[each].at(middle)))
    length = Factor(end - start, "length")
    for shape, rise, before, along in (
        ("rectangle", height[light], (), 1 / 2),
        ("triangle", height[heavy] - height[light], (share(1, 2),), 2 / 3),
    ):
        if not rise.is_zero:
            sign = _sign(rise.at(middle))
            load = force(sign, (light + (heavy - light) * along, ZERO), direction, source=keys)
            size = (*before, Factor(rise * sign, "intensity"), length)
            yield replace(load, size=size, ends=(light, heavy), shape=shape)


def reactions(support, name, at, found):
    x, y, moment = (float(found[name][key]) for key in ("x", "y", "moment"))
    held = restraints(support)
    for axis, value, label in ((0, x, f"R_{name}x"), (1, y, f"R_{name}y")):
        if abs(value) > 1e-9:
            yield unknown(label, value, at, (1 - axis, axis), root=at[0][0])
    if (0, 0, 1) in held and abs(moment) > 1e-9:
        yield unknown(f"M_{name}", moment, at, None, root=at[0][0])


class Beam:
    """Its sums for the whole, for either side of a hinge, and for either side of a cut."""

    def __init__(self, keys, found):
        self.length, self.hinges = keys["length"], keys.get("hinges", [])
        self.supports = [each["at"] for each in keys["supports"]]
        self.distributed_loads = [
            {"from": 0, "to": self.length} | k for k in keys["loads"] if "distributed" in k
        ]
        self.points = [
            point_load(each, point(each["at"], each.get("height", 0)), each.get("attached_at", each["at"]))
            for each in keys["loads"]
            if "at" in each
        ]
        for name, each in zip("ABCDEFG", keys["supports"], strict=False):
            self.points += reactions(each, name, point(each["at"]), found)
        ends = [each[key] for each in self.distributed_loads for key in ("from", "to")]
        roots = [each.root for each in self.points]
        self.stations = sorted({0, self.length, *self.hinges, *self.supports, *ends, *roots})
        self.marks = tuple(map(point, sorted({0, self.length, *self.supports})))

    def parts(self, x, cut):
        """What acts left of x and what acts right of it, with a divided load ending at `cut`."""

        def is_left(load):
            return load.root < x or (load.root == x and (load.source or {}).get("side") != "right")

        left, right = [p for p in self.points if is_left(p)], [p for p in self.points if not is_left(p)]
        for keys in self.distributed_loads:
            start, end = fixed(keys["from"]), fixed(keys["to"])
            left += resultants(keys, start, cut if x < keys["to"] else end) if keys["from"] < x else ()
            right += resultants(keys, cut if x > keys["from"] else start, end) if keys["to"] > x else ()
        return tuple(left), tuple(right)

    def outer_sums(self):
        whole, _ = self.parts(self.length + 1, ZERO)
        found = [Sum(whole, 0), Sum(whole, 1)]
        found += [Sum(whole, centre=point(x), landmarks=self.marks) for x in self.supports]
        for hinge in self.hinges:
            left, right = self.parts(hinge, fixed(hinge))
            for own, other in ((left, right), (right, left)):
                found.append(Sum(own, centre=point(hinge), elsewhere=_whole(other), landmarks=self.marks))
        return found

    def middles(self):
        return [round(0.4 * a + 0.6 * b, 6) for a, b in pairwise(self.stations)]

    def cut_sums(self, x):
        left, right = self.parts(x, X)
        for own, other, sign in ((left, right, 1), (right, left, -1)):
            for name, centre, way in (("V", None, (0, -sign)), ("M", (X, ZERO), None)):
                bare = Sum(own, 1, centre, x, _whole(other), self.marks)
                value = total(bare.terms) * (sign if way else -sign)
                size = (Factor(value, "force" if way else "couple"),)
                yield replace(bare, loads=(*own, Load(size, (X, ZERO), way, sign, name, "internal")))


def _whole(loads):
    return tuple(each for each in loads if not each.ends and not each.name)


def total(terms):
    return sum((term.value for term in terms), ZERO)


def frame_sums(keys, found):
    """For the whole frame. There are none if a load is other than a point load or a uniform one."""
    joints, loads = keys["joints"], []
    for each in keys["loads"]:
        if "member" not in each:
            loads.append(point_load(each, point(*joints[each["at"]])))
            continue
        (ax, ay), (bx, by) = (joints[each["member"].split("-")[end]] for end in (0, -1))
        length = math.hypot(bx - ax, by - ay)
        start, end = each.get("from", 0), each.get("to", length)
        place = each.get("at", 0) if "at" in each else (start, end)
        size = each.get("distributed", 0)
        if any(isinstance(n, str | list) for n in (place, start, end, size)) or "per" in each:
            return []
        if each.get("direction") == "normal":
            return []
        along = (place if "at" in each else (start + end) / 2) / length
        at = point(ax + (bx - ax) * along, ay + (by - ay) * along)
        load = point_load({"force": size} | each, at)
        spread = (Factor(fixed(abs(size)), "intensity"), Factor(fixed(end - start), "length"))
        loads.append(replace(load, size=spread, shape="rectangle") if size else load)
    held = tuple(point(*joints[each["at"]]) for each in keys["supports"])
    for each, at in zip(keys["supports"], held, strict=True):
        loads += reactions(each, each["at"], at, found)
    whole = tuple(loads)
    return [Sum(whole, 0), Sum(whole, 1), *(Sum(whole, centre=at, landmarks=held) for at in held)]


def force_sums(keys, answers):
    """Those that give the resultant's components, or that balance the unknowns."""
    loads, forces = [], [each for each in keys["forces"] if "couple" not in each]
    for each, (name, found) in zip(forces, answers["forces"].items(), strict=True):
        if each.get("force") == "unknown":
            way = unit_vector(each["direction"])
            loads.append(unknown(name, float(found["magnitude"]), point(0), way, direction=each["direction"]))
        elif "force" in each:
            loads.append(point_load(each, point(0)))
        else:
            loads += [force(each[k], point(0), way) for k, way in (("x", "right"), ("y", "up")) if each[k]]
    if not any(each.name for each in loads):
        for axis, way in (("x", (-1, 0)), ("y", (0, -1))):
            loads.append(unknown(f"R_{axis}", float(answers["resultant"][axis]), point(0), way, "result"))
    return [Sum(tuple(loads), 0), Sum(tuple(loads), 1)]

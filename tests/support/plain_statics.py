"""Statics of a beam from `random_beam` in floating point, sharing no code with the solver."""

from itertools import pairwise

import sympy
from mpmath import fp

from tests.support.beams import restraints, unit_vector


def intensity_of(load):
    size, start, end = load["distributed"], load["from"], load["to"]
    if isinstance(size, str):
        return sympy.lambdify("x", sympy.sympify(size), [{"sqrt": lambda value: abs(value) ** 0.5}, "math"])
    first, last = size if isinstance(size, list) else (size, size)
    return lambda x: first + (last - first) * (x - start) / (end - start)


def point_action(load):
    """Its place on the axis, and its (Fx, Fy, M) there."""
    if "couple" in load:
        return load["at"], (0, 0, load["couple"] * (1 if load["direction"] == "ccw" else -1))
    root = load.get("attached_at", load["at"])
    fx, fy = (load["force"] * part for part in unit_vector(load.get("direction", "down")))
    return root, (fx, fy, fy * (load["at"] - root) - fx * load.get("height", 0))


class PlainBeam:
    """`reactions` holds (x, y, moment) for each support, from left to right."""

    def __init__(self, beam):
        self.points = [(*point_action(each), each.get("side")) for each in beam["loads"] if "at" in each]
        self.lines = [
            (each["from"], each["to"], intensity_of(each), unit_vector(each.get("direction", "down")))
            for each in beam["loads"]
            if "distributed" in each
        ]
        units = [(each["at"], unit, None) for each in beam["supports"] for unit in restraints(each)]
        holds = [at for at, unit, _ in units if unit == (1, 0, 0) or not (unit[1] or unit[2])]

        def conditions(points, lines):
            beyond = _left_of(beam["length"] + 1, points, lines)
            at_hinges = [_left_of(hinge, points, lines)[2] for hinge in beam["hinges"]]
            stretches = [_stretch(b, points, lines) - _stretch(a, points, lines) for a, b in pairwise(holds)]
            return [*beyond, *at_hinges, *stretches]

        matrix = fp.matrix([conditions([unit], []) for unit in units]).T
        sizes = fp.lu_solve(matrix, -fp.matrix(conditions(self.points, self.lines)))
        found = [
            (at, [size * part for part in unit], None)
            for size, (at, unit, _) in zip(sizes, units, strict=True)
        ]
        self.points += found
        self.reactions = [
            [sum(parts[axis] for at, parts, _ in found if at == each["at"]) for axis in range(3)]
            for each in beam["supports"]
        ]

    def internal(self, x):
        fx, fy, moment = _left_of(x, self.points, self.lines)
        return {"N": -fx, "V": fy, "M": -moment}


def _left_of(x, points, lines):
    """The total force left of x, and its moment about x."""
    parts = [
        (fx, fy, moment + fy * (at - x))
        for at, (fx, fy, moment), side in points
        if at < x or (at == x and side == "left")
    ]
    for start, end, intensity, (dx, dy) in lines:
        if start < x:
            force, moment = _integrals(intensity, start, min(end, x), x)
            parts.append((force * dx, force * dy, moment * dy))
    return [sum(part[axis] for part in parts) for axis in range(3)]


def _stretch(x, points, lines):
    """The integral of N from the left end to x."""
    of_points = sum(fx * (at - x) for at, (fx, _, _), _ in points if at < x)
    return of_points + sum(dx * _integrals(w, a, min(b, x), x)[1] for a, b, w, (dx, _) in lines if a < x)


def _integrals(intensity, start, end, about):
    return fp.quad(intensity, [start, end]), fp.quad(lambda s: intensity(s) * (s - about), [start, end])

"""The same grid by the stiffness method, in floats."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from ...algebra.exact import Exact
from ...algebra.gauss import GAUSS_POINTS
from ...algebra.matrix import rough_solution
from ...model.plan import PlanBeam
from ...solving.cross_checks import Comparison
from .problem import Grid

# A joint's drop, or a beam's own turn there.
Freedom = tuple[str, PlanBeam | None]


def cross_check(grid: Grid, answers: Mapping[str, Any]) -> Iterator[Comparison]:
    size = grid.order.size
    longest = max(size(beam.length) for beam in grid.beams)
    drops, scale = _drops(grid, longest)
    for joint, deflection in answers["deflections"].items():
        yield Comparison(
            f"the deflection of {joint}", -size(deflection), drops.get((joint, None), 0.0), scale
        )


def _drops(grid: Grid, longest: float) -> tuple[dict[Freedom, float], float]:
    """With the size of a deflection that the loads might well cause. Turns are times the `longest` beam."""
    size = grid.order.size
    stiffness: dict[Freedom, dict[Freedom, float]] = {}
    loads: dict[Freedom, float] = {(joint, None): size(load) for joint, load in grid.joint_loads.items()}
    for beam in grid.beams:
        for (first, start), (second, end) in pairwise(beam.joints.items()):
            freedoms: list[Freedom] = [(first, None), (first, beam), (second, None), (second, beam)]
            length = size(end - start)
            scales = (1.0, length / longest, 1.0, length / longest)
            factor = size(grid.rigidities[beam]) / length**3
            for row, own, entries in zip(freedoms, scales, _ELEMENT, strict=True):
                for column, other, entry in zip(freedoms, scales, entries, strict=True):
                    coupled = stiffness.setdefault(row, {})
                    coupled[column] = coupled.get(column, 0.0) + factor * entry * own * other
            for at, force in _forces_between(grid, beam, start, end):
                for row, own, shape in zip(
                    freedoms, scales, _shapes((at - size(start)) / length), strict=True
                ):
                    loads[row] = loads.get(row, 0.0) + force * shape * own
    free = {freedom for freedom in stiffness if not _is_held(grid, freedom)}
    rows = [
        ({column: entry for column, entry in row.items() if column in free}, loads.get(freedom, 0.0))
        for freedom, row in stiffness.items()
        if freedom in free
    ]
    least_rigidity = min(map(size, grid.rigidities.values()))
    return rough_solution(rows), sum(map(abs, loads.values())) * longest**3 / least_rigidity


_ELEMENT = ((12, 6, -12, 6), (6, 4, -6, 2), (-12, -6, 12, -6), (6, 2, -6, 4))


def _shapes(s: float) -> tuple[float, ...]:
    return 1 - 3 * s**2 + 2 * s**3, s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, s**2 * (s - 1)


def _is_held(grid: Grid, freedom: Freedom) -> bool:
    joint, beam = freedom
    return grid.supports.get(joint) == "fixed" if beam else joint in grid.supports


def _forces_between(grid: Grid, beam: PlanBeam, start: Exact, end: Exact) -> Iterator[tuple[float, float]]:
    """Each place and force. One at a joint goes with the piece that ends there."""
    size = grid.order.size
    for at, force in grid.forces[beam]:
        if size(start) < size(at) <= size(end) or not (at or start):
            yield size(at), size(force.value)
    for piece in grid.lines[beam]:
        near, far = max(size(piece.start), size(start)), min(size(piece.end), size(end))
        for share, weight in GAUSS_POINTS if near < far else ():
            x = near + (far - near) * share
            yield x, size(piece.intensity, x) * weight * (far - near)

"""Strips and rectangular plates by least potential energy, with polynomials for their deflected shapes.

It shares nothing with the series or the beam formulas, and so checks them. The load and the rigidity are 1.
"""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

# The multiples of each Legendre polynomial, from the lowest, on −1 ≤ ξ ≤ 1.
Polynomial = list[float]


class Shapes(NamedTuple):
    """Symmetric shapes over one span, each with its first and second derivatives."""

    span: float
    values: list[Polynomial]
    slopes: list[Polynomial]
    bends: list[Polynomial]


class Response(NamedTuple):
    """The central deflection, and the sagging curvatures along each axis, at the centre and at the edge."""

    deflection: float
    centre: Sequence[float]
    edge: Sequence[float]


def shapes_over(span: float, count: int, *, is_fixed: bool) -> Shapes:
    """Each is zero at both ends, and so is its slope if they are fixed."""
    values = []
    for n in range(0, 2 * count, 2):
        shape = [0.0] * (2 * count + 3)
        shape[n], shape[n + 2] = 1.0, -1.0
        if is_fixed:
            shape[n + 2], shape[n + 4] = -2 * (2 * n + 5) / (2 * n + 7), (2 * n + 3) / (2 * n + 7)
        values.append(shape)
    slopes = [_derivative(shape, span) for shape in values]
    return Shapes(span, values, slopes, [_derivative(slope, span) for slope in slopes])


def strip_response(shapes: Shapes) -> Response:
    loads = [shapes.span * shape[0] for shape in shapes.values]
    amounts = solved(_products(shapes.bends, shapes.span), loads)
    return Response(
        _dot(amounts, _at_centre(shapes.values)),
        centre=[-_dot(amounts, _at_centre(shapes.bends))],
        edge=[-_dot(amounts, _at_end(shapes.bends))],
    )


def plate_response(along_x: Shapes, along_y: Shapes) -> Response:
    values_x, slopes_x, bends_x = (_products(kind, along_x.span) for kind in along_x[1:])
    values_y, slopes_y, bends_y = (_products(kind, along_y.span) for kind in along_y[1:])
    pairs = list(product(range(len(values_x)), range(len(values_y))))
    stiffness = [
        [
            bends_x[i][m] * values_y[j][n]
            + 2 * slopes_x[i][m] * slopes_y[j][n]
            + values_x[i][m] * bends_y[j][n]
            for m, n in pairs
        ]
        for i, j in pairs
    ]
    area = along_x.span * along_y.span
    amounts = solved(stiffness, [area * along_x.values[i][0] * along_y.values[j][0] for i, j in pairs])

    def total(of_x: Sequence[float], of_y: Sequence[float]) -> float:
        return _dot(amounts, [of_x[i] * of_y[j] for i, j in pairs])

    middle_x, middle_y = _at_centre(along_x.values), _at_centre(along_y.values)
    return Response(
        total(middle_x, middle_y),
        centre=[-total(_at_centre(along_x.bends), middle_y), -total(middle_x, _at_centre(along_y.bends))],
        edge=[-total(_at_end(along_x.bends), middle_y), -total(middle_x, _at_end(along_y.bends))],
    )


def solved(stiffness: Sequence[Sequence[float]], loads: Sequence[float]) -> list[float]:
    """By Gauss's elimination. A stiffness matrix needs no pivoting."""
    rows = [[*row, load] for row, load in zip(stiffness, loads, strict=True)]
    reduced = []
    while rows:
        (pivot, *rest), *others = rows
        first = [entry / pivot for entry in rest]
        reduced.append(first)
        rows = [[entry - row[0] * own for entry, own in zip(row[1:], first, strict=True)] for row in others]
    amounts: list[float] = []
    for *row, load in reversed(reduced):
        amounts.insert(0, load - _dot(row, amounts))
    return amounts


def _derivative(shape: Polynomial, span: float) -> Polynomial:
    return [2 / span * (2 * n + 1) * sum(shape[n + 1 :: 2]) for n in range(len(shape))]


def _products(shapes: Sequence[Polynomial], span: float) -> list[list[float]]:
    """The integral over the span of each shape times each other."""
    weighted = [[span * part / (2 * n + 1) for n, part in enumerate(shape)] for shape in shapes]
    return [[_dot(first, second) for second in shapes] for first in weighted]


def _at_centre(shapes: Sequence[Polynomial]) -> list[float]:
    legendre = [1.0, 0.0]
    for n in range(2, len(shapes[0])):
        legendre.append(-legendre[n - 2] * (n - 1) / n)
    return [_dot(shape, legendre) for shape in shapes]


def _at_end(shapes: Sequence[Polynomial]) -> list[float]:
    return [sum(shape) for shape in shapes]


def _dot(first: Sequence[float], second: Sequence[float]) -> float:
    return sum(one * other for one, other in zip(first, second, strict=True))

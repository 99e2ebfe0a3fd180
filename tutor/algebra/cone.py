"""The values of the symbols that linear inequalities allow, which make up a convex cone.

Each point in it is a positive mix of the cone's edges. So a polynomial is positive throughout it if,
written in those mixing weights, it has no negative coefficient.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from math import gcd, lcm
from operator import mul

from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from .exact import Exact, Powers
from .rings import Polynomial, times
from .term_signs import ROUNDING_ERROR, Terms, symbolic_terms

LinearForm = dict[str, Fraction]
_Vector = tuple[int, ...]

# Taking the constant 1 for one more coordinate makes every inequality homogeneous.
_CONSTANT = ""
# Each symbol left out of the order doubles the edges of the cone.
_MOST_EDGES = 150


class TooLooseError(Exception):
    """The inequalities leave too many symbols in no order among themselves."""


def linear_form(value: Exact) -> LinearForm | None:
    """The coefficient of each symbol, up to a positive factor; None unless it is linear in them."""
    if value.denominator.symbols:
        return None
    form = {}
    for powers, coefficient in symbolic_terms(value).items():
        match powers:
            case ():
                name = _CONSTANT
            case ((atom, 1),) if atom.is_Symbol:
                name = atom.name
            case _:
                return None
        form[name] = coefficient if value.denominator.evaluate({}) > 0 else -coefficient
    return form


class Cone:
    """Where every symbol, and each of these forms, is positive."""

    def __init__(self, forms: Sequence[LinearForm]) -> None:
        self.names = sorted({name for form in forms for name in form} | {_CONSTANT})
        self.edges = _edges([_normal(form, self.names) for form in forms], len(self.names))

    def point(self, weights: Sequence[Fraction]) -> dict[str, Fraction]:
        """The values of the symbols at this mix of the edges."""
        mixed = [sum(map(mul, weights, column), Fraction(0)) for column in zip(*self.edges, strict=True)]
        return {name: coordinate / mixed[0] for name, coordinate in zip(self.names, mixed, strict=True)}

    def sign(self, terms: Terms) -> int | None:
        """Of a polynomial whose atoms are all positive, if it can be shown to have one."""
        atoms = {atom for powers in terms for atom, _ in powers}
        inside = {atom for atom in atoms if atom.is_Symbol and atom.name in self.names}
        if not inside:
            return None
        by_other_atoms: dict[Powers, Terms] = {}
        for powers, coefficient in terms.items():
            own = tuple(pair for pair in powers if pair[0] in inside)
            others = tuple(pair for pair in powers if pair[0] not in inside)
            by_other_atoms.setdefault(others, {})[own] = coefficient
        return self._common_sign(list(by_other_atoms.values()))

    def _common_sign(self, polynomials: Sequence[Terms]) -> int | None:
        signs: set[int] = set()
        for terms in polynomials:
            signs |= self._signs_in_weights(terms)
            if len(signs) > 1:
                return None
        return signs.pop() if signs else None

    def _signs_in_weights(self, terms: Terms) -> set[int]:
        """The signs of a polynomial's coefficients, once it is written in the mixing weights."""
        degrees = {powers: sum(power for _, power in powers) for powers in terms}
        highest = max(degrees.values())
        constant = self._in_weights[_CONSTANT]
        whole = constant.ring.zero
        for powers, coefficient in terms.items():
            term = constant.ring.one * QQ(coefficient.numerator, coefficient.denominator)
            for _ in range(highest - degrees[powers]):
                term = times(term, constant)
            for atom, power in powers:
                for _ in range(power):
                    term = times(term, self._in_weights[atom.name])
            whole += term
        floor = ROUNDING_ERROR * max(map(abs, terms.values()))
        found = (Fraction(int(number.numerator), int(number.denominator)) for number in whole.values())
        return {1 if number > 0 else -1 for number in found if abs(number) > floor}

    @cached_property
    def _in_weights(self) -> dict[str, Polynomial]:
        """Each name as a sum over the edges, weighted by the generators of a ring."""
        weights = PolyRing([f"t{index}" for index in range(len(self.edges))], QQ).gens
        return {
            name: sum(t * QQ(k.numerator, k.denominator) for t, k in zip(weights, column, strict=True))
            for name, column in zip(self.names, zip(*self.edges, strict=True), strict=True)
        }


def _normal(form: LinearForm, names: Sequence[str]) -> _Vector:
    """Of the plane on which the form is zero, in whole numbers."""
    scale = lcm(*(coefficient.denominator for coefficient in form.values()))
    return tuple(int(form.get(name, 0) * scale) for name in names)


def _edges(normals: Sequence[_Vector], size: int) -> list[tuple[Fraction, ...]]:
    """By the double description method: start from the axes, and cut the cone with one plane at a time."""
    axes = [tuple(1 if row == column else 0 for column in range(size)) for row in range(size)]
    edges, faces = axes, list(axes)
    for normal in normals:
        edges = _cut(edges, faces, normal)
        if len(edges) > _MOST_EDGES:
            raise TooLooseError
        faces.append(normal)
    return [tuple(Fraction(coordinate, edge[0] or max(edge)) for coordinate in edge) for edge in edges]


def _cut(edges: Sequence[_Vector], faces: Sequence[_Vector], normal: _Vector) -> list[_Vector]:
    """The edges that a plane leaves, and a new one wherever it passes between two neighbours."""
    faces_at = {edge: {face for face in faces if not _dot(face, edge)} for edge in edges}
    height = {edge: _dot(normal, edge) for edge in edges}
    kept = [edge for edge in edges if height[edge] >= 0]
    for above in edges:
        for below in edges:
            if height[above] > 0 > height[below]:
                shared = faces_at[above] & faces_at[below]
                are_neighbours = sum(shared <= faces_at[edge] for edge in edges) == 2
                if are_neighbours:
                    kept.append(_crossing(above, height[above], below, -height[below]))
    return kept


def _crossing(above: _Vector, height: int, below: _Vector, depth: int) -> _Vector:
    mixed = [height * b + depth * a for a, b in zip(above, below, strict=True)]
    divisor = gcd(*mixed)
    return tuple(coordinate // divisor for coordinate in mixed)


def _dot(first: _Vector, second: _Vector) -> int:
    return sum(map(mul, first, second))

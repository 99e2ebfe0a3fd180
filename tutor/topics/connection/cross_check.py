"""The answers by stiffness: a rigid plate on equal springs, with no use made of a centroid or of J."""

from collections.abc import Iterator, Mapping
from math import pi, sqrt
from typing import Any

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import Point
from ...solving.cross_checks import Comparison
from .problem import Bolts, Connection, Welds

# Two of Gauss's points integrate a square exactly.
_GAUSS_POINTS = (0.5 - 0.5 / sqrt(3), 0.5 + 0.5 / sqrt(3))


def cross_check(connection: Connection, answers: Mapping[str, Any]) -> Iterator[Comparison]:
    floats = _Floats(connection)
    group = connection.group
    load = sum(force for force, _ in floats.forces())
    scale = sum(abs(force) for force, _ in floats.forces()) / floats.size(_amount(group))
    forces = _spring_forces(floats) if len(group.places) > 1 else [load / floats.size(_amount(group))]
    greatest = max(map(abs, forces))
    scale = max(scale, greatest)
    if isinstance(group, Bolts):
        for force, found in zip(forces, answers.get("bolts", {}).values(), strict=False):
            yield Comparison("a bolt's force", floats.size(found["x"]), force.real, scale)
            yield Comparison("a bolt's force", floats.size(found["y"]), force.imag, scale)
    if "max_force" not in answers:
        return
    yield Comparison("the greatest force", floats.size(answers["max_force"]), greatest, scale)
    # Each stress, over all the area that it acts on, must give back the force.
    for check, stress in answers.get("stress", {}).items():
        force = abs(load) if check == "tension" else greatest
        yield Comparison(f"the stress in {check}", floats.size(stress) * _area(check, floats), force, scale)


class _Floats:
    """The problem at typical values of its symbols."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection

    def size(self, value: Exact | None) -> float:
        return float((value or ZERO).evaluate(self.connection.order.sample_reals).real)

    def at(self, point: Point) -> complex:
        return complex(self.size(point.x), self.size(point.y))

    def forces(self) -> Iterator[tuple[complex, complex | None]]:
        """Each, with its place if it has one."""
        for force in self.connection.forces:
            place = self.at(force.at) if force.name in self.connection.located else None
            if force.components:
                yield self.at(force.components), place
            elif force.direction:
                yield self.size(force.size) * self.at(Point(force.direction.x, force.direction.y)), place


def _amount(group: Bolts | Welds) -> Exact:
    return group.count if isinstance(group, Bolts) else group.length


def _springs(floats: _Floats) -> list[tuple[complex, float]]:
    """Where each is, and how stiff."""
    group = floats.connection.group
    if isinstance(group, Bolts):
        return [(floats.at(place), 1.0) for place in group.places]
    ends = ((floats.at(line.start), floats.at(line.end)) for line in group.lines)
    return [
        (start + (end - start) * share, abs(end - start) / 2)
        for start, end in ends
        for share in _GAUSS_POINTS
    ]


def _spring_forces(floats: _Floats) -> list[complex]:
    """At each of the group's places. The plate slides, and turns about the first of them."""
    connection = floats.connection
    places = list(map(floats.at, connection.group.places))
    pivot = places[0]
    springs = [(at - pivot, stiffness) for at, stiffness in _springs(floats)]
    sliding = sum(stiffness for _, stiffness in springs)
    coupling = sum(stiffness * 1j * arm for arm, stiffness in springs)
    turning = sum(stiffness * abs(arm) ** 2 for arm, stiffness in springs)

    located = [(force, place - pivot) for force, place in floats.forces() if place is not None]
    load = sum(force for force, _ in located)
    moment = sum((arm.conjugate() * force).imag for force, arm in located)
    moment += sum(couple.turn * floats.size(couple.size) for couple in connection.couples)
    # sliding·u + coupling·θ = load, and coupling·u + turning·θ = moment.
    turn = (moment * sliding - (coupling.conjugate() * load).real) / (turning * sliding - abs(coupling) ** 2)
    central = sum(force for force, place in floats.forces() if place is None)
    slide = (load + central - coupling * turn) / sliding
    return [slide + turn * 1j * (place - pivot) for place in places]


def _area(check: str, floats: _Floats) -> float:
    group, size = floats.connection.group, floats.size
    if isinstance(group, Welds):
        # Twice the triangle's area, over its long side.
        return size(group.leg) ** 2 / abs(complex(size(group.leg), size(group.leg)))
    if check == "shear":
        return group.planes * pi * (size(group.diameter) / 2) ** 2
    if check == "bearing" or not group.net_section:
        return size(group.diameter) * size(group.thickness)
    cut = group.net_section
    return size(group.thickness) * size(cut.width) - cut.holes * size(group.thickness) * size(
        cut.hole or group.diameter
    )

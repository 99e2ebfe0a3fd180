"""The answers by other routes: the pressure summed over the curved skin, and a net's cables stretched."""

from collections.abc import Callable, Iterator, Mapping
from math import atan2, cos, hypot, pi, sin
from typing import Any

from ...algebra.exact import Exact
from ...algebra.gauss import gauss_integral
from ...solving.cross_checks import Comparison
from .problem import Cables, Inflated, Membrane, Net

_BANDS = 32
_Size = Callable[[Exact], float]


def cross_check(membrane: Membrane, answers: Mapping[str, Any]) -> Iterator[Comparison]:
    def size(value: Exact) -> float:
        return float(value.evaluate(membrane.order.sample_reals).real)

    if isinstance(membrane, Net):
        yield from _of_net(membrane, answers, size)
    elif isinstance(membrane, Inflated):
        yield from _of_skin(membrane, answers, size)


def _of_skin(membrane: Inflated, answers: Mapping[str, Any], size: _Size) -> Iterator[Comparison]:
    """A closed vessel is cut at its widest, and a roof at its anchors."""
    R, p, arc = size(membrane.radius), size(membrane.pressure - membrane.load), membrane.arc
    edge = 2 * atan2(size(arc.rise), size(arc.span) / 2) if arc else pi / 2
    lift_of_cap = _integral(lambda angle: p * cos(angle) * 2 * pi * R * sin(angle) * R, edge)
    round_cap = lift_of_cap / (2 * pi * R * sin(edge))
    along_vault = _integral(lambda angle: p * cos(angle) * R, edge)
    upward = round_cap if membrane.is_sphere else along_vault

    force = upward / sin(edge)
    yield Comparison("the hoop force", size(answers["hoop"]), force)
    if "meridional" in answers:
        yield Comparison("the meridional force", size(answers["meridional"]), round_cap / sin(edge))
    if arc:
        yield Comparison("the upward pull", size(answers["anchor"]["vertical"]), upward)
        yield Comparison("the inward pull", size(answers["anchor"]["horizontal"]), force * cos(edge), force)
    if "ring" in answers:
        # Half the dome: its skin and its ring hold the pressure on the segment that the cut exposes.
        segment = R**2 * (edge - sin(edge) * cos(edge))
        ring = p * segment / 2 - force * R * edge
        yield Comparison("the force in the ring", size(answers["ring"]), ring, force * R)


def _of_net(net: Net, answers: Mapping[str, Any], size: _Size) -> Iterator[Comparison]:
    """Both sets move down alike at midspan, and each changes its force by as much as it is stretched."""
    sets = {"hanging": (net.hanging, 1), "arching": (net.arching, -1)}
    per_thrust = {word: size(cables.pressure_per_thrust) for word, (cables, _) in sets.items()}
    contact = size(net.pretension) * per_thrust[net.pulled]
    strains = {word: _strain_per_movement(cables, size) for word, (cables, _) in sets.items()}
    movement = size(net.load) / sum(strains[word] * per_thrust[word] for word in sets)
    for word, (cables, sign) in sets.items():
        pretension = contact / per_thrust[word]
        thrust = pretension + sign * strains[word] * movement
        lift = thrust * per_thrust[word] * size(cables.spacing * cables.span) / 2
        yield Comparison(f"the {word} thrust", size(answers[word]["thrust"]), thrust, pretension)
        tension = abs(size(answers[word]["max_tension"]))
        yield Comparison(f"the {word} tension", tension, hypot(thrust, lift), pretension)


def _strain_per_movement(cables: Cables, size: _Size) -> float:
    """A shallow cable grows longer by the integral of its slope times the change in its slope."""
    span, sag = size(cables.span), size(cables.sag)
    return 2 * _integral(lambda x: sag * (8 * x / span**2) ** 2, span / 2) / span


def _integral(function: Callable[[float], float], end: float) -> float:
    """From zero."""
    return gauss_integral(function, 0, end, _BANDS)

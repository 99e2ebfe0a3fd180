"""Each shell's answers, set against its loads and forces added up numerically."""

from collections.abc import Iterator, Mapping
from math import cos, pi, radians, sin
from typing import Any

from ...solving.cross_checks import Comparison
from .dome_strips import DomeInBands, integral
from .problem import Barrel, Dome, Hypar, Shell, Tank, Vault

_Answers = Mapping[str, Any]


def cross_check(shell: Shell, answers: _Answers) -> Iterator[Comparison]:
    if isinstance(shell, Vault) and _has_snow_in_doubt(shell):
        return
    if isinstance(shell, Dome):
        yield from _of_dome(shell, answers)
    elif isinstance(shell, Barrel):
        yield from _of_barrel(shell, answers)
    elif isinstance(shell, Tank):
        yield from _of_tank(shell, answers)
    elif isinstance(shell, Hypar):
        yield from _of_hypar(shell, answers)


def _has_snow_in_doubt(vault: Vault) -> bool:
    """The working takes an angle in symbols to be acute, though its typical value may not be."""
    angles = filter(None, (vault.arc.degrees, vault.at))
    return bool(vault.snow) and any(angle.symbols and vault.order.size(angle) > 90 for angle in angles)


def _of_dome(dome: Dome, answers: _Answers) -> Iterator[Comparison]:
    size, bands = dome.order.size, DomeInBands(dome)
    weight = bands.load_above(bands.base)
    scale = weight / bands.radius
    yield Comparison("the weight", size(answers["weight"]), weight)
    angles = {"top": bands.top, "base": bands.base} | ({"at": radians(size(dome.at))} if dome.at else {})
    for path, angle in angles.items():
        forces = answers[path]
        yield Comparison("a meridional force", size(forces["meridional"]), bands.meridional(angle), scale)
        yield Comparison(
            "a hoop force", size(forces["hoop"]), bands.hoop(angle), max(scale, -bands.meridional(angle))
        )
    yield Comparison("the base ring", size(answers["ring"]["base"]), bands.ring(bands.base), weight)
    if dome.oculus:
        yield Comparison("the top ring", size(answers["ring"]["top"]), -bands.ring(bands.top), weight)
    for key in answers.keys() & {"hoop_zero", "upper_hoop_zero"}:
        angle = radians(size(answers[key]))
        yield Comparison("the change of sign", 0, bands.hoop(angle), bands.meridional(angle))


def _of_barrel(barrel: Barrel, answers: _Answers) -> Iterator[Comparison]:
    """Forces that vary with height as a beam's do must add up to nothing, and give back the moment."""
    size = barrel.order.size
    radius, edge, length = size(barrel.radius), radians(size(barrel.arc.degrees)), size(barrel.length)
    top, base = (size(answers[path]["longitudinal"]) for path in ("top", "base"))

    def depth(angle: float) -> float:
        return 2 * radius * sin(angle / 2) ** 2

    def force(angle: float) -> float:
        return top + (base - top) * depth(angle) / depth(edge)

    snow = size(barrel.snow) * integral(cos, 0, min(edge, pi / 2))
    weight = 2 * radius * (size(barrel.load) * edge + snow) * length
    moment = 2 * radius * integral(lambda angle: force(angle) * depth(angle), 0, edge)
    yield Comparison("the weight", size(answers["weight"]), weight)
    yield Comparison("the sum of the longitudinal forces", 0, integral(force, 0, edge), base * edge)
    yield Comparison("the moment", moment, weight * length / 8)
    if barrel.at:
        at = force(radians(size(barrel.at)))
        yield Comparison("the longitudinal force", size(answers["at"]["longitudinal"]), at, base)


def _of_tank(tank: Tank, answers: _Answers) -> Iterator[Comparison]:
    """The pressure is added up round a quarter of the wall, and not over its projection."""
    size = tank.order.size
    for path, depth in (("base", tank.depth), ("at", tank.at)):
        if depth:
            pull = size(tank.liquid) * size(depth) * size(tank.radius) * integral(sin, 0, pi / 2)
            yield Comparison("a hoop force", size(answers[path]["hoop"]), pull)


def _of_hypar(hypar: Hypar, answers: _Answers) -> Iterator[Comparison]:
    """Half the roof is a beam or a cantilever, whose moment is held by forces that are the rise apart."""
    size = hypar.order.size
    (a, b), rise = map(size, hypar.plan), size(hypar.rise)
    weight = size(hypar.load + hypar.snow) * a * b
    if hypar.is_umbrella:
        for axis, side in (("x", a), ("y", b)):
            yield Comparison(
                "an edge force", 2 * size(answers["edge"][axis]) * rise, (weight / 2) * (side / 4)
            )
    else:
        yield Comparison("the tie force", size(answers["tie"]), weight * (a**2 + b**2) ** 0.5 / (4 * rise))

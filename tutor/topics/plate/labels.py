"""The ways that books tell which strip, or which place, a value belongs to."""

import re
from collections.abc import Iterator

from .problem import Plate
from .series import ACROSS

_AT_A_RADIUS = re.compile(r"\b(M_?(?:r|θ|theta|t)|w) ?\((?:r ?= ?)?([0aR])\)")
# As in "M_r = 0 at the edge".
_AT_A_PLACE = re.compile(
    r"\s*(?P<letter>[Mσ]|sigma)_?(?P<way>[xyrtθ]|theta)? ?(?P<value>=.*?),? \(?at (?:the )?"
    r"(?:(?P<centre>cent(?:re|er)|middle|mid-? ?span)|edges?|rim|supports?)\)?\.?\s*"
)
_DEFLECTION_AT_CENTRE = re.compile(
    r"(\s*(?:[δΔw]|delta)\w* ?=.*?),? at (?:the )?(?:cent(?:re|er)|middle)\.?\s*"
)
# M_x⁻, and (σ_r)max
_WITH_ITS_SIGN = re.compile(r"^\s*M_?([xy])\^?([-⁻+⁺])(?= ?=)")
_GREATEST = re.compile(r"^\s*\(((?:σ|sigma)_?r)\)_?max(?= ?=)")
_BY_STRIPS = re.compile(r"\s*M(_?[xy] ?=.*?),? \(?(?:by|from) (?:the )?strips?(?: method)?\)?\s*")
_OF_A_STRIP = r"(?<![A-Za-z_])([qwpkMmRVLlδΔ]|delta)"
# With no power on it, lb is a pound.
_NUMBERED = re.compile(rf"(?!lb(?![\^²⁴])){_OF_A_STRIP}_?([12ab])(?![A-Za-z0-9])")
# With no underscore, wl is a product unless it stands alone.
_BY_INITIAL = re.compile(rf"{_OF_A_STRIP}(?:_|(?=[sS])|(?=[lL] ?=))([sSlL])(?![A-Za-z0-9_])")
_STRIP_DEFLECTION = re.compile(r"(?:[δΔ]|[Dd]elta)_?([xy])(?![A-Za-z0-9])")


def with_place_in_name(typed: str, plate: Plate) -> str:
    """A place may be given in words after the value, or on a circle by its radius, as in M_r(0)."""
    typed = _WITH_ITS_SIGN.sub(lambda name: f"M_{name[1]}{'hog' if name[2] in '-⁻' else 'sag'}", typed)
    if plate.radius:
        typed = _GREATEST.sub(r"\1", typed)
    if plate.case == "series" and (estimate := _BY_STRIPS.fullmatch(typed)):
        return f"m{estimate[1]}"
    if placed := _AT_A_PLACE.fullmatch(typed):
        way = (placed["way"] or "").replace("theta", "θ")
        return f"{placed['letter']}_{way}{'centre' if placed['centre'] else 'edge'} {placed['value']}"
    if deflection := _DEFLECTION_AT_CENTRE.fullmatch(typed):
        return deflection[1]
    return _AT_A_RADIUS.sub(_by_its_place, typed) if plate.radius else typed


def _by_its_place(match: re.Match[str]) -> str:
    letters, place = match.groups()
    if letters == "w":
        return "w0" if place == "0" else match[0]
    if place == "0":
        return "M0"
    return "Mredge" if letters.endswith("r") else "Mtedge"


def with_axes_for_labels(typed: str, plate: Plate) -> Iterator[str]:
    """The strips may be 1 and 2, or a and b, in either order, or s and l for short and long."""
    if plate.radius:
        return
    short = plate.short_axis
    for first in (short, ACROSS[short]):
        axes = dict.fromkeys("1a", first) | dict.fromkeys("2b", ACROSS[first])
        axes |= {"s": short, "l": ACROSS[short]}
        relabelled = _relabelled(typed, axes)
        if relabelled != typed:
            yield relabelled


def _relabelled(typed: str, axes: dict[str, str]) -> str:
    for labels in (_NUMBERED, _BY_INITIAL):
        typed = labels.sub(lambda name: f"{name[1]}_{axes[name[2].lower()]}", typed)
    return typed


def with_deflections_written_out(typed: str, plate: Plate) -> str:
    """With no E, a strip's deflection has a formula but no value."""

    def formula(name: re.Match[str]) -> str:
        axis = name[1]
        return f"({'' if axis in plate.fixed else '5 '}q_{axis} L_{axis}^4/(384 EI))"

    return _STRIP_DEFLECTION.sub(formula, typed)

"""The greatest force or stress in a dome or a barrel, where `find` asks for one.

It is at the top or the base, but for the hoop compression under a heavy lantern, which may peak between them.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import degrees

from ...algebra.exact import ZERO, Exact
from ...errors import UnsupportedError
from ...mechanics.surfaces.outlines import spaced
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...model.questions import NamedResult
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Quantity
from ...trace.steps import Step
from . import reasons
from .dome_strips import DomeInBands
from .problem import Dome, Shell
from .roles import GREATEST, Extreme
from .working import name_of

_LEVELS_TRIED = 400
_MARGIN = 1 + 1e-6


def greatest_steps(shell: Shell, sheet: SurfaceSheet, answers: Mapping[str, Quantity]) -> Iterator[Step]:
    """`answers` are the forces and stresses, by their JSON paths."""
    asked = {
        one.name: one for one in shell.questions if isinstance(one, NamedResult) and one.name in GREATEST
    }
    for meaning, question in asked.items():
        extreme = GREATEST[meaning]
        paths = [f"{end}.{way}" for end in ("base", "top") for way in extreme.directions]
        forces = {path: answers[path].value for path in paths if path in answers}
        path = _governing(shell, question, forces, extreme.state)
        if isinstance(shell, Dome) and "hoop" in extreme.directions and extreme.state <= 0:
            _refuse_a_peak_between(shell, question, forces[path] if path else ZERO)
        prefix = "stress." if extreme.is_stress else ""
        compared = {path: answers[prefix + path] for path in forces}
        yield _step(sheet, extreme, list(compared.values()), compared.get(path))


def _governing(shell: Shell, question: NamedResult, forces: Mapping[str, Exact], state: int) -> str:
    """The path of the greatest, or nothing if no force is in that state."""

    def sign_of(value: Exact) -> int:
        sign = shell.order.sign(value)
        if sign is None:
            raise _depends_on_symbols(question)
        return sign

    governing, most = "", ZERO
    for path, force in forces.items():
        sign = state or sign_of(force)
        size = force * sign
        if sign_of(size - most) > 0:
            governing, most = path, size
    return governing


def _refuse_a_peak_between(dome: Dome, question: NamedResult, at_an_end: Exact) -> None:
    oculus = dome.oculus
    if not (oculus and oculus.lantern and (dome.load or dome.snow)):
        return
    load = dome.load + dome.snow
    lantern_share = oculus.lantern / (load * dome.radius ** (2 if oculus.is_whole_weight else 1))
    proportions = lantern_share, dome.snow / load, oculus.radius / dome.radius, dome.arc.degrees
    if any(proportion.symbols for proportion in proportions):
        raise _depends_on_symbols(question)
    bands = DomeInBands(dome)
    peak = min(spaced(bands.top, bands.base, _LEVELS_TRIED), key=bands.hoop)
    if -bands.hoop(peak) > abs(dome.order.size(at_an_end)) * _MARGIN:
        raise UnsupportedError(
            f"under this lantern the {question.name} is part of the way down; write "
            f"at: {degrees(peak):.1f} deg, and ask for the hoop force or stress at C",
            question.place,
        )


def _depends_on_symbols(question: NamedResult) -> UnsupportedError:
    cause = f"the place of the {question.name} depends on the symbols; give them values, or name a point"
    return UnsupportedError(cause, question.place)


def _step(
    sheet: SurfaceSheet, extreme: Extreme, compared: Sequence[Quantity], governing: Quantity | None
) -> Step:
    name = sheet.names.of(extreme.role)
    result = replace(sheet.derivation_of(governing or compared[0]).outcome, name=name)
    lines: tuple[Line, ...] = ()
    point = ""
    if governing:
        lines, (point,) = (Line((name, name_of(governing)), "define"),), name_of(governing).place
    else:
        result = Result(name, ZERO)
    greatest = sheet.keep(Derivation(lines, result).using(*map(name_of, compared)))
    reason = reasons.GreatestOfEnds(meaning=extreme.role.meaning, is_by_size=not extreme.state, point=point)
    return sheet.step(reason, greatest)

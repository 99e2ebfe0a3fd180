"""The reactions of a beam whose loads and supports are symmetric, in one line."""

from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.vectors import UP
from ...mechanics.plan_beams.loaded import LoadedBeam
from ...mechanics.plan_beams.stepped_loads import area_under
from ...mechanics.working.defining import by_formula, defined
from ...mechanics.working.names import Names
from ...trace.formula import Alias, Name
from ...trace.roles import MEMBER_LENGTH
from ...trace.steps import Evaluate, Isolate
from . import reasons
from .cases import sum_of
from .figures import loaded_elevation


def by_halves(loaded: LoadedBeam, names: Names, order: Order) -> tuple[Isolate, Evaluate]:
    first, second = (support.force for support in loaded.bearings)
    beam, lines = loaded.beam, loaded.lines
    is_uniform = len(lines) == 1 and lines[0].end - lines[0].start == beam.length
    if is_uniform and not loaded.forces:
        length = _length_name(beam.length, names).valued(beam.length)
        half = by_formula(first, lines[0].first * length / 2, sense=UP)
    else:
        loads = [area_under(lines)] if lines else []
        loads += (force.size for force in loaded.forces)
        half = defined(first, sum_of(loads) / 2, sense=UP)
    other = defined(second, Alias(first, half.outcome.value), sense=UP)
    return (
        Isolate(reasons.IsolateSymmetric(member=beam.member), loaded_elevation(loaded, order)),
        Evaluate(reasons.Halves(member=beam.member), (half.using(*loaded.sources), other)),
    )


def _length_name(length: Exact, names: Names) -> Name:
    """A length that is given as L needs no prime to tell it from the problem's own L."""
    name = names.of(MEMBER_LENGTH)
    return (
        replace(name, letter=MEMBER_LENGTH.letter) if length == Exact.symbol(MEMBER_LENGTH.letter) else name
    )

"""A beam whose loads and supports are symmetric: its reactions and its greatest V and M, each in one line."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import UP
from ...mechanics.equilibrium.resultants import HALF
from ...mechanics.plan_beams.loaded import LoadedBeam
from ...mechanics.plan_beams.reactions import is_symmetric
from ...mechanics.plan_beams.stepped_loads import area_under
from ...mechanics.plan_beams.working import BeamWorking
from ...mechanics.working.defining import by_formula, defined, in_letters
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Line
from ...trace.formula import Alias, Formula, Name, Quantity, added, times
from ...trace.roles import MEMBER_LENGTH
from ...trace.steps import Evaluate, Isolate
from . import reasons
from .cases import sum_of
from .figures import loaded_elevation


def by_halves(loaded: LoadedBeam, names: Names, order: Order) -> tuple[Isolate, Evaluate]:
    first, second = (support.force for support in loaded.bearings)
    beam, lines = loaded.beam, loaded.lines
    if _is_uniform(loaded):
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


def peaks_at_midspan(loaded: LoadedBeam, order: Order) -> bool:
    """It does so if it is symmetric, has no overhang, and all its loads point down."""
    beam, middle = loaded.beam, loaded.beam.length / 2
    places = [*(force.at for force in loaded.forces), *(piece.end for piece in loaded.lines)]
    return (
        is_symmetric(loaded)
        and [support.joint for support in loaded.bearings] == [beam.start, beam.end]
        and all(order.sign(force.size.value) == 1 for force in loaded.forces)
        and all(order.sign(middle - at) is not None for at in places)
    )


def greatest_of_symmetric(working: BeamWorking, names: Names, order: Order) -> list[Evaluate]:
    loaded, member = working.loaded, working.loaded.beam.member
    reaction = working.reactions[loaded.beam.start]
    if _is_uniform(loaded):
        length = _length_name(loaded.beam.length, names).valued(loaded.beam.length)
        formula = loaded.lines[0].first * length**2 / 8
        forms: tuple[Formula, ...] = (in_letters(formula), formula)
    else:
        of_reaction = reaction.quantity * Quantity(loaded.beam.length / 2, LENGTH)
        forms = (added([(1, of_reaction), *((-1, term) for term in _moments_of_left_half(loaded, order))]),)
    shear, moment = working.greatest["V"], working.greatest["M"]
    at_end = Derivation((Line((shear.name, Alias(reaction.name, reaction.value)), "define"),), shear)
    at_middle = Derivation((Line((moment.name, *forms), "define"),), moment)
    return [
        Evaluate(reasons.EndShear(member=member), (at_end,)),
        Evaluate(
            reasons.MidspanMoment(member=member, is_uniform=_is_uniform(loaded)),
            (at_middle.using(*loaded.sources),),
        ),
    ]


def _moments_of_left_half(loaded: LoadedBeam, order: Order) -> Iterator[Formula]:
    """Of each load, about midspan. A trapezoid is two triangles, and no slope runs across the middle."""
    middle = loaded.beam.length / 2
    for at, size in loaded.forces:
        if order.sign(middle - at) == 1:
            yield size * Quantity(middle - at, LENGTH)
    for start, end, first, last in loaded.lines:
        if order.sign(middle - start) != 1:
            continue
        length = (end if order.sign(middle - end) == 1 else middle) - start
        base, reach = Quantity(length, LENGTH), middle - start
        if first.value == last.value:
            yield times(first, base, Quantity(reach - length / 2, LENGTH))
            continue
        for height, arm in ((first, reach - length / 3), (last, reach - length * 2 / 3)):
            if height.value:
                yield times(HALF, height, base, Quantity(arm, LENGTH))


def _is_uniform(loaded: LoadedBeam) -> bool:
    lines = loaded.lines
    return len(lines) == 1 and lines[0].end - lines[0].start == loaded.beam.length and not loaded.forces


def _length_name(length: Exact, names: Names) -> Name:
    """A length that is given as L needs no prime to tell it from the problem's own L."""
    name = names.of(MEMBER_LENGTH)
    return (
        replace(name, letter=MEMBER_LENGTH.letter) if length == Exact.symbol(MEMBER_LENGTH.letter) else name
    )

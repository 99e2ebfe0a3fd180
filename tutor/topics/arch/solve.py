"""A three-hinged arch: its thrust, its axis, and N, V and M along it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...algebra.exact import total
from ...mechanics.curved.cutting import Cutter
from ...mechanics.curved.span import segment_ends, span_of, third_point
from ...mechanics.curved.thrust import Thrust
from ...mechanics.equilibrium.reasons import SignsOfReactions, SolveCut
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.internal_forces.method_of_sections import isolated
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...mechanics.working.roots import evaluated
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...trace.body import Couple, Force, FreeBody
from ...trace.equations import Derivation, Equation, Interval, Line, Result, Term
from ...trace.formula import Formula, Name, Quantity, added, number, times, value_of
from ...trace.steps import Balance, Check, Isolate, Remark, SegmentForces, Solve, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .axis import Axis, axis_of
from .problem import Arch


def solve_arch(arch: Arch) -> Trace:
    require_integrable(arch.loads, arch.order)
    names = Names(arch)
    axis = axis_of(arch, names)
    crown = third_point(arch, arch.crown)
    span = span_of(arch, [axis.height.value] * (len(segment_ends(arch)) - 1), False)
    thrust = Thrust(arch, span, names, crown)
    pages = thrust.pages
    pages[0][:0] = [*preliminaries(arch), Remark(SignsOfReactions())]
    answers: dict[str, Any] = thrust.answers()
    headlines = list(thrust.results)
    letters = {letter: names.internal(letter) for letter in "VMN"}
    if arch.goal > Goal.REACTIONS:
        cutter, segments = Cutter(thrust), list[SegmentForces]()
        pages.append([*axis.steps, Remark(reasons.SignsOfArch())])
        pages += [list(_cut(cutter, axis, index, segments)) for index in range(len(span.heights))]
        critical_points = CriticalPoints(thrust.solved, segments, names, arch, axis.clearing)
        is_funicular = not any(each.moment.value for each in segments)
        findings = (
            [Remark(reasons.Funicular())] if is_funicular else critical_points.key_points(is_straight=False)
        )
        pages += [[_hinge_check(arch, names, segments), *findings], [critical_points.plot(thrust.structure)]]
        answers |= critical_points.answers()
        headlines += critical_points.headlines()
    pages[-1].append(Summarise(Summary(), tuple(headlines)))
    statement = Isolate(reasons.ArchStatement(crown=crown.name, **letters), thrust.structure)
    return Trace(arch, statement, tuple(map(tuple, pages)), answers)


def _cut(cutter: Cutter, axis: Axis, index: int, segments: list[SegmentForces]) -> Iterator[Step]:
    """Adds what it finds to `segments`."""
    face, interval = cutter.face(index), cutter.intervals[index]
    shear, moment, normal = unknowns = [cutter.thrust.names.internal(letter) for letter in "VMN"]
    exposed = (
        Force(shear, -axis.tangent.turned(), face, "internal"),
        Couple(moment, 1, face, "internal"),
        Force(normal, axis.tangent, face, "internal"),
    )
    steps, body = cutter.steps(index, exposed, reasons.IsolateArchLeftOfCut)
    across = Equation("n", (*_resolved(body, axis.cosine, axis.sine, -1), Term(-1, exposed[0])), body)
    along = Equation("t", (*_resolved(body, axis.sine, axis.cosine, 1), Term(1, exposed[2])), body)
    moments = cutter.moments(index, body, axis.height.name)
    found = (
        _gathered(across, shear, interval),
        isolated(moments, moment, interval),
        _gathered(along, normal, interval),
    )
    segments.append(SegmentForces(interval, *(each.result for each in found if each.result)))
    yield from (*steps, Balance(reasons.BalanceArchCut(), (across, moments, along)))
    yield Solve(SolveCut(unknowns=unknowns), found, is_answer=True)


def _resolved(body: FreeBody, upright: Formula, level: Formula, level_sign: int) -> Iterator[Term]:
    for force in body.actions:
        if isinstance(force, Force) and force.role != "internal":
            sign = 1 if force.direction.x + force.direction.y == 1 else -1
            yield Term(sign * level_sign, force, level) if force.direction.x else Term(sign, force, upright)


def _gathered(equation: Equation, name: Name, interval: Interval) -> Derivation:
    """With one term for the cosine, and one for the sine."""
    *terms, own = equation.terms
    parts = []
    for component in dict.fromkeys(term.component for term in terms):
        alike = (term for term in terms if term.component == component)
        if size := total(value_of(term.action.size, {}) * (-own.sign * term.sign) for term in alike):
            parts.append((1, times(Quantity(size), component)))
    result = Result(name, value_of(added(parts), {}), interval=interval, numbered=True)
    return Derivation((Line((name, added(parts)), "move"),), result, equation)


def _hinge_check(arch: Arch, names: Names, segments: list[SegmentForces]) -> Check:
    size, working = arch.order.size, []
    for x in (arch.crown.x, arch.ends[1].at.x):
        moment = next(each for each in segments if size(x) <= size(each.interval.end)).moment.value
        name = names.internal("M").at(x)
        found = evaluated(name, moment, x, moment.at(x), arch.order)
        working.append(replace(found, lines=(*found.lines, Line((name, number(0)), "check"))))
    return Check(reasons.CheckHinges(), derivations=tuple(working))

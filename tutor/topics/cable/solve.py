"""A cable: its thrust, and then its shape and tension, segment by segment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...algebra.exact import Exact
from ...algebra.triangles import hypotenuse
from ...algebra.units import FORCE
from ...algebra.vectors import RIGHT, UP, Point
from ...mechanics.curved.cutting import Cutter
from ...mechanics.curved.span import length, span_of, third_point
from ...mechanics.curved.thrust import Thrust
from ...mechanics.equilibrium.reasons import BalanceCut, SignsOfReactions
from ...mechanics.equilibrium.sums import force_sum, signed
from ...mechanics.internal_forces.method_of_sections import isolated
from ...mechanics.internal_forces.profile import Profile
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...mechanics.working.roots import evaluated
from ...model.integrable import require_integrable
from ...model.problem import Goal
from ...trace.body import Force
from ...trace.dimensioning import dimensions_between
from ...trace.equations import Derivation, Equation, Interval, Line, Result
from ...trace.formula import Name, Power, Quantity, Ratio, Root, added, value_of
from ...trace.rewriting import without_units
from ...trace.roles import HEIGHT
from ...trace.scene import Note
from ...trace.steps import Balance, Check, Depict, Evaluate, Isolate, Remark, Solve, Step, Summarise
from ...trace.trace import Known, Trace
from . import reasons
from .hanging import Hanging
from .lengths import length_steps
from .problem import Cable
from .roles import GREATEST_TENSION, TENSION, VERTICAL_TENSION


@dataclass(frozen=True)
class _Segment:
    interval: Interval
    lift: Result
    height: Result
    tension: Result


def solve_cable(cable: Cable) -> Trace:
    require_integrable(cable.loads, cable.order)
    names = Names(cable)
    hanging = Hanging(cable, names)
    point = third_point(cable, hanging.point) if hanging.point else None
    span = span_of(cable, hanging.heights, True)
    thrust = Thrust(cable, span, names, point, cable.thrust, hanging.level_at)
    pages = thrust.pages
    pages[0][:0] = [*preliminaries(cable), Remark(SignsOfReactions()), *hanging.steps]
    answers: dict[str, Any] = thrust.answers()
    headlines = list(thrust.results)
    if cable.goal > Goal.REACTIONS:
        cutter, segments = Cutter(thrust), list[_Segment]()
        pages += [list(_cut(cutter, index, segments)) for index in range(len(span.heights))]
        answers["segments"] = [
            {
                "from": Known(each.interval.start),
                "to": Known(each.interval.end),
                "y": each.height.name,
                "N": each.tension.name,
            }
            for each in segments
        ]
        closing = [*_heights(cable, names, segments)]
        found = {
            "max_tension": [_greatest(thrust, segments)],
            "length": length_steps(
                [(each.interval, each.height.value) for each in segments], names, cable.order
            ),
        }
        for key, steps in found.items():
            closing += steps
            if isinstance(steps[-1], Evaluate) and (result := steps[-1].derivations[-1].result):
                answers[key] = result.name
                headlines.append(result)
        pages.append([*closing, _picture(thrust, segments)])
    pages[-1].append(Summarise(Summary(), tuple(headlines)))
    # A lowest point is for the student to place.
    given = thrust.structure if cable.through else span.structure(cable)
    if cable.lowest is not None:
        levels = dimensions_between(
            [*(end.at for end in cable.ends), Point(span.length, cable.lowest)], cable.order
        )
        given = given.with_scene(
            dimensions=tuple(
                dict.fromkeys(
                    e for e in (*given.scene.dimensions, *levels) if (e in levels) == (e.start.x == e.end.x)
                )
            )
        )
    statement = Isolate(reasons.CableStatement(thrust=thrust.name), given)
    return Trace(cable, statement, tuple(map(tuple, pages)), answers)


def _cut(cutter: Cutter, index: int, segments: list[_Segment]) -> Iterator[Step]:
    """Adds what it finds to `segments`."""
    thrust, face, interval = cutter.thrust, cutter.face(index), cutter.intervals[index]
    lift, tension = thrust.names.of(VERTICAL_TENSION), thrust.names.of(TENSION)
    height, level = thrust.names.of(HEIGHT), Quantity(thrust.value, FORCE)
    exposed = (Force(level, RIGHT, face, "internal", thrust.name), Force(lift, UP, face, "internal"))
    steps, body = cutter.steps(index, exposed, reasons.IsolateCableLeftOfCut)
    equations = force_sum(body, "y", cutter.order), cutter.moments(index, body, height)
    found = [isolated(equations[0], lift, interval), _height(equations[1], height, thrust, interval)]
    assert found[0].result and found[1].result
    found.append(_tension(tension, thrust, found[0].result.value, interval))
    assert found[2].result
    segments.append(_Segment(interval, found[0].result, found[1].result, found[2].result))
    yield from (*steps, Balance(BalanceCut(), equations))
    yield Solve(reasons.SolveCableCut(unknowns=[lift, height], tension=tension), tuple(found), is_answer=True)


def _height(equation: Equation, name: Name, thrust: Thrust, interval: Interval) -> Derivation:
    own = next(term for term in equation.terms if isinstance(term.action, Force) and term.action.direction.x)
    moved = added(signed(term for term in equation.terms if term is not own))
    level, ratio = thrust.ends[0].at.y, Ratio(without_units(moved), Quantity(thrust.value))
    formula = added([(1, Quantity(level)), (1, ratio)]) if level else ratio
    result = Result(name, value_of(formula, {}), interval=interval, numbered=True)
    return Derivation((Line((name, formula), "move"),), result, equation)


def _tension(name: Name, thrust: Thrust, lift: Exact, interval: Interval | None) -> Derivation:
    value = (
        (thrust.value**2 + lift**2).root() if lift.varies else hypotenuse(thrust.value, lift, thrust.order)
    )
    squares = added((1, Power(Quantity(side), 2)) for side in (thrust.value, lift))
    result = Result(name, value, interval=interval, numbered=interval is not None)
    return Derivation((Line((name, Root(squares, 2, value)), "root"),), result)


def _heights(cable: Cable, names: Names, segments: Sequence[_Segment]) -> Iterator[Step]:
    def at_end(segment: _Segment) -> Derivation:
        x, function = segment.interval.end, segment.height.value
        return evaluated(names.of(HEIGHT).at(x), function, x, function.at(x), cable.order)

    if len(segments) > 1:
        yield Evaluate(reasons.CableHeights(), tuple(map(at_end, segments[:-1])))
    last, end = at_end(segments[-1]), cable.ends[1]
    assert last.result
    check = replace(last, lines=(*last.lines, Line((last.result.name, length(end.at.y)), "check")))
    yield Check(reasons.CheckCableClosing(name=end.name, level=end.at.y), derivations=(check,))


def _greatest(thrust: Thrust, segments: Sequence[_Segment]) -> Step:
    best = Profile([each.lift for each in segments], thrust.order).greatest
    if best is None:
        return Remark(reasons.TensionUndecided())
    facts = {
        "at": best.at,
        "throughout": None if best.result.value.varies else best.result.interval,
        "lift": best.result.name,
    }
    working = _tension(thrust.names.of(GREATEST_TENSION), thrust, best.value, None)
    return Evaluate(reasons.GreatestTension(**facts), (working,), is_answer=True)


def _picture(thrust: Thrust, segments: Sequence[_Segment]) -> Depict:
    span, picture = thrust.solved, thrust.structure
    straight = [each for each in segments if not each.tension.value.varies]
    notes = (
        Note((span.point(s.interval.start), span.point(s.interval.end)), s.tension.quantity) for s in straight
    )
    points = [*map(span.point, span.stations), *(mark.at for mark in picture.scene.marks)]
    return Depict(
        reasons.DepictCable(has_notes=bool(straight)),
        picture.with_scene(notes=tuple(notes), dimensions=dimensions_between(points, span.order)),
    )

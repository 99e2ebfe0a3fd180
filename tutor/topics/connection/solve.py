"""The force on the most loaded bolt or length of weld, and the stresses that it causes."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from ...algebra.exact import ZERO
from ...algebra.vectors import Point
from ...errors import InputError
from ...mechanics.sizing.roles import allowable
from ...mechanics.working.preliminaries import data_restated, preliminaries
from ...mechanics.working.reasons import Summary
from ...model.questions import NamedResult
from ...solving.replies import usual_reply
from ...trace.equations import FINEST
from ...trace.formula import Quantity
from ...trace.limits import Limit
from ...trace.rewriting import in_symbols
from ...trace.steps import Remark, Step, Summarise, deeper
from ...trace.trace import Reply, Trace
from . import reasons
from .central import share_equally
from .eccentric import ElasticMethod
from .geometry import Centroid, find_centroid, find_polar_moment, given_size, length_of_lines
from .keys import MOST_BOLTS
from .opening import opening_of
from .plausibility import doubts_about_connection
from .problem import Bolts, Connection, Welds
from .questions import EVERY_FORCE, names_asked
from .resultant import Resultant, central_load, find_moment, find_resultant
from .sheet import Sheet
from .stresses import Stressed, stresses_of


@dataclass(frozen=True)
class _Shared:
    """The load, shared out. `forces` holds the greatest, or each that may be. `answers` are for the JSON."""

    forces: Sequence[Quantity]
    steps: Sequence[Step]
    central_load: Quantity | None = None
    centroid: Point = Point(ZERO)  # noqa: RUF009
    answers: Mapping[str, Any] = field(default_factory=dict)


def solve_connection(connection: Connection) -> Trace:
    sheet = Sheet(connection)
    load = find_resultant(sheet)
    shared = _in_a_group(sheet, load) if connection.group.places else _by_count(sheet, load)
    stressed = list(stresses_of(sheet, shared.forces, shared.central_load))

    data = data_restated(connection, reasons.ConnectionData())
    stress_steps = [step for part in stressed for step in part.steps]
    found = [*shared.forces, *(stress for part in stressed for stress in part.stresses)]
    summary = Summarise(Summary(), tuple(sheet.derivation_of(result).outcome for result in found))
    steps = (
        *data,
        *preliminaries(connection),
        Remark(reasons.SignsOfConnection(is_eccentric=shared.central_load is None)),
        *shared.steps,
        *stress_steps,
        *_left_out(connection, shared),
        summary,
    )

    asked = dict(shared.answers)
    if len(shared.forces) == 1:
        asked["max_force"] = in_symbols(shared.forces[0])
        if stressed:
            asked["stress"] = {part.check: in_symbols(part.stresses[0]) for part in stressed}
    trace = Trace(
        connection,
        opening=opening_of(sheet, shared.centroid, [part.check for part in stressed]),
        pages=(steps,),
        asked=asked,
        doubts=partial(doubts_about_connection, connection),
        limits=tuple(_limits(sheet, stressed)),
        is_measured=_is_measured(connection),
    )
    return replace(trace, replies=tuple(_replies_on_moment(trace)))


def _replies_on_moment(trace: Trace) -> Iterator[Reply]:
    """The working gives its size and its sense, but the JSON has it counter-clockwise positive."""
    for question in trace.problem.questions:
        if isinstance(question, NamedResult) and question.name in ("moment", "M"):
            yield replace(usual_reply(trace, question), answers={"value": trace.asked["moment"]})


def _by_count(sheet: Sheet, load: Resultant) -> _Shared:
    """With no layout, the load can only be central."""
    P, size = central_load(load, sheet), given_size(sheet)
    share, sharing = share_equally(sheet, P, size, load, Point(ZERO))
    steps = [*_if_needed(sheet, [load.step], is_needed=not sheet.connection.lone_force), *sharing]
    return _Shared([share], steps, P, answers={"moment": ZERO, **_equal_parts(sheet, load, size)})


def _in_a_group(sheet: Sheet, load: Resultant) -> _Shared:
    connection, group = sheet.connection, sheet.connection.group
    centroid = find_centroid(sheet)
    moment = find_moment(sheet, centroid)
    M = moment.size
    J, polar_steps = find_polar_moment(sheet, centroid)
    moment_step = sheet.step(reasons.MomentOfLoads(is_zero=not M.value, is_clockwise=moment.turn < 0), M)
    answers: dict[str, Any] = {
        "centroid": {"x": in_symbols(centroid.x), "y": in_symbols(centroid.y)},
        "J": in_symbols(J),
        "moment": moment.counter_clockwise,
    }
    if not M.value:
        P = central_load(load, sheet)
        size, placing = _before_a_central_load(sheet, centroid, moment_step)
        share, sharing = share_equally(
            sheet, P, size, load, centroid.point, uses=[M] if connection.may_twist else []
        )
        steps = [
            *_if_needed(sheet, [load.step], is_needed=not connection.lone_force),
            *placing,
            *_if_needed(sheet, polar_steps, is_needed=False),
            *sharing,
            *_forces_asked_for(sheet, lambda index: _same_as(share, index, sheet), is_central=True),
        ]
        return _Shared([share], steps, P, centroid.point, answers | _equal_parts(sheet, load, size))

    if isinstance(group, Bolts) and len(group.places) == 1:
        raise InputError(
            f"the connection is unstable: the loads have a moment about its one {group.noun}, "
            f"so the plate would turn on it; add another {group.noun}, or put the load through this one",
            connection.loads_place,
        )
    method = ElasticMethod(sheet, centroid, load, moment, J)
    forces, critical_steps = method.greatest()
    is_as_given = not connection.forces or (connection.lone_force is not None and load.is_along_an_axis)
    steps = [
        *centroid.steps,
        *_if_needed(sheet, [load.step], is_needed=not is_as_given),
        moment_step,
        *polar_steps,
        *method.sharing_steps(),
        *critical_steps,
        *_forces_asked_for(sheet, method.force_on, is_central=False),
    ]
    if isinstance(group, Bolts):
        answers["bolts"] = {share.label: method.answers_at(share) for share in method.shares}
    return _Shared(forces, steps, None, centroid.point, answers)


def _before_a_central_load(
    sheet: Sheet, centroid: Centroid, moment_step: Step
) -> tuple[Quantity, list[Step]]:
    """The centroid is shown only where the load has to be proved to pass through it."""
    connection = sheet.connection
    if connection.may_twist or _asks_about_layout(connection):
        return centroid.size, [*centroid.steps, moment_step]
    unshown = deeper(FINEST, [*centroid.steps, moment_step])
    if isinstance(connection.group, Welds):
        length, step = length_of_lines(connection.group, sheet)
        return length, [*unshown, step]
    return centroid.size, unshown


def _if_needed(sheet: Sheet, steps: Sequence[Step], *, is_needed: bool) -> Sequence[Step]:
    """What only the JSON needs is left for a reader who asks for every detail."""
    return steps if is_needed or _asks_about_layout(sheet.connection) else deeper(FINEST, steps)


def _asks_about_layout(connection: Connection) -> bool:
    """Whatever the questions do not need is cut away afterwards."""
    return any(
        re.fullmatch("centroid|.*moment|[JM]|[xyP]_?[Cxy]", name)
        for name in names_asked(connection.questions)
    )


def _equal_parts(sheet: Sheet, load: Resultant, size: Quantity) -> dict[str, Any]:
    count = size.value.rational
    if not isinstance(sheet.connection.group, Bolts) or count is None or count > MOST_BOLTS:
        return {}
    part = {
        axis: in_symbols(component) / Quantity(size.value)
        for axis, component in (("x", load.x), ("y", load.y))
    }
    return {"bolts": {str(number): part for number in range(1, int(count) + 1)}}


def _same_as(share: Quantity, index: int, sheet: Sheet) -> Quantity:
    return sheet.by_formula(sheet.names.of(sheet.roles.at_a_place, str(index + 1)), share)


def _forces_asked_for(
    sheet: Sheet, force_on: Callable[[int], Quantity], *, is_central: bool
) -> Iterator[Step]:
    """The table has them all, but only a line of working can be an answer."""
    connection = sheet.connection
    names = names_asked(connection.questions)
    wants_all = EVERY_FORCE in names and not is_central
    indices = [index for index, label in enumerate(connection.labels) if wants_all or f"F_{label}" in names]
    if indices and isinstance(connection.group, Bolts):
        yield sheet.step(reasons.ForceOnBolts(is_central=is_central), *map(force_on, indices))


def _left_out(connection: Connection, shared: _Shared) -> Iterator[Step]:
    group = connection.group
    if not (isinstance(group, Bolts) and group.net_section) or shared.central_load:
        return
    if "tension" in connection.allowable or "tensile stress" in names_asked(connection.questions):
        raise InputError(
            "the tension in the plate is found only for a load through the centroid, since any other also "
            "bends the plate; leave the tension out, or move the load",
            connection.loads_place,
        )
    if not connection.questions:
        yield Remark(reasons.NoNetSection())


def _limits(sheet: Sheet, stressed: Sequence[Stressed]) -> Iterator[Limit]:
    allowed = sheet.connection.allowable
    for part in stressed:
        if part.check in allowed:
            capacity = allowable(sheet, part.check, allowed[part.check])
            for stress in part.stresses:
                place = sheet.derivation_of(stress).outcome.name.place
                yield Limit(
                    part.check, stress, capacity, f"{sheet.connection.place_noun} {place[0]}" if place else ""
                )


def _is_measured(connection: Connection) -> bool:
    """Real sizes give decimals, even beside a symbol. Only a problem with no units keeps its fractions."""
    notation = connection.notation
    return bool(notation.units.length) and len(notation.symbols | notation.stiffnesses) <= 1

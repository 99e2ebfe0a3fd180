"""A force at a support or a pin, as components and as a magnitude with its angle."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.units import FORCE
from ...algebra.vectors import RIGHT, UP, Direction
from ...model.questions import Question, ReactionAt
from ...trace.body import Action, Force
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, ArcTan, Formula, Name, Quantity, Root, added, angle, times
from ...trace.reasons import Wanted
from ...trace.rewriting import in_symbols, names_within
from ...trace.roles import FORCE_ANGLE, FORCE_MAGNITUDE, REACTION, REACTION_COUPLE, Role
from ...trace.steps import Evaluate, Step
from ...trace.trace import Answer, Reply
from ..equilibrium.sums import component
from ..working.defining import defined
from ..working.names import Names
from .reasons import MagnitudeAndAngle, NoSuchReaction, ResolveForce, WantedReaction

_ALONG_AXES = {(1, 0): 0, (0, 1): 90, (-1, 0): 180, (0, -1): 270}


class Replied(NamedTuple):
    """`steps` are new, and go after those that find what they use."""

    steps: list[Step]
    reply: Reply


class Component(NamedTuple):
    """A result, and the way that it points on the body in question when it is positive."""

    result: Result
    direction: Direction


def reaction_reply(
    question: ReactionAt,
    actions: Sequence[Action],
    results: Mapping[Name, Result],
    names: Names,
    order: Order,
) -> Replied:
    """`actions` are the support's, as they were drawn while unknown."""
    forces, couple = [], None
    for action in actions:
        name = action.size if isinstance(action.size, Name) else action.name
        assert name
        if isinstance(action, Force):
            forces.append(Component(results[name], action.direction))
        else:
            couple = results[name]
    wanted, point = WantedReaction(question=question), question.support
    if question.part == "moment":
        couple, steps = (couple, []) if couple else _absent(names.of(REACTION_COUPLE, point))
        return Replied(steps, Reply(question, wanted, {"value": couple.name}, (couple,)))
    steps, reply = force_reply(question, wanted, point, forces, REACTION, names, order, axis=question.part)
    if question.part == "whole" and couple:
        reply = replace(
            reply, answers={**reply.answers, "moment": couple.name}, results=(*reply.results, couple)
        )
    return Replied(steps, reply)


def _absent(name: Name) -> tuple[Result, list[Step]]:
    result = Result(name, ZERO)
    return result, [Evaluate(NoSuchReaction(name=name), (Derivation((), result),))]


def force_reply(
    question: Question,
    wanted: Wanted,
    point: str,
    parts: Sequence[Component],
    role: Role,
    names: Names,
    order: Order,
    axis: str = "",
    angle_letter: str = "",
) -> Replied:
    """The force is one of `parts`, or two along the axes. With an `axis`, only that component is wanted."""
    resolving: list[Derivation] = []
    along = {key: _along(key, parts, partial(names.of, role, point), resolving, order) for key in "xy"}
    steps: list[Step] = [Evaluate(ResolveForce(point=point), tuple(resolving))] if resolving else []
    if axis in along:
        result = along[axis]
        if result is None:
            result, steps = _absent(names.of(role, point, axis=axis))
        return Replied(steps, Reply(question, wanted, {"value": result.name}, (result,)))

    x, y = (result.quantity if result else Quantity(ZERO, FORCE) for result in along.values())
    size = _magnitude(names.of(FORCE_MAGNITUDE, point, letter=role.letter), x, y, parts, order)
    direction = _direction(names.of(FORCE_ANGLE, point, letter=angle_letter), x, y, order)
    polar = (size, direction) if direction else (size,)
    finding: Step = Evaluate(MagnitudeAndAngle(point=point, has_angle=bool(direction)), polar)

    answers: dict[str, Answer] = {key: result.name if result else ZERO for key, result in along.items()}
    answers["magnitude"] = size.outcome.name
    if direction:
        answers["angle"] = direction.outcome.name
    answers["value"] = parts[0].result.name if len(parts) == 1 else size.outcome.name
    components = [result for result in along.values() if result]
    results = _to_mark(parts, components, [derivation.outcome for derivation in polar])
    return Replied([*steps, finding], Reply(question, wanted, answers, tuple(results)))


def _to_mark(parts: Sequence[Component], components: list[Result], polar: list[Result]) -> list[Result]:
    """Where one result shows the force plainly, its magnitude and angle are only for the JSON."""
    if len(parts) == 1 and parts[0].direction.is_inclined:
        return [parts[0].result, *components]
    if sum(1 for result in components if result.value) == 2:
        return [*components, *polar]
    return components or polar[:1]


def _along(
    axis: str,
    parts: Sequence[Component],
    name_for_axis: Callable[..., Name],
    resolving: list[Derivation],
    order: Order,
) -> Result | None:
    """The component to the right or upward. If it needs a line, that is added to `resolving`."""
    sense = RIGHT if axis == "x" else UP
    for result, direction in parts:
        if share := component(direction, axis, order):
            sign, factor = share
            if sign > 0 and not factor:
                return result
            formula = added([(sign, times(result.quantity, factor))])
            resolving.append(defined(name_for_axis(axis=axis), formula, sense=sense))
            return resolving[-1].outcome
    return None


def _magnitude(name: Name, x: Quantity, y: Quantity, parts: Sequence[Component], order: Order) -> Derivation:
    if len(parts) == 1:
        length = hypotenuse(parts[0].result.value, ZERO, order)
    else:
        length = hypotenuse(x.value, y.value, order)
    root = Root(x**2 + y**2, 2, length)
    forms = (Alias(in_symbols(root), length), root) if x.symbol and y.symbol else (root,)
    return Derivation((Line((name, *forms), "root"),), Result(name, length))


def _direction(name: Name, x: Quantity, y: Quantity, order: Order) -> Derivation | None:
    """Counter-clockwise from the x axis. None for no force, or where symbols leave its quadrant open."""
    across, up = order.sign(x.value), order.sign(y.value)
    if across is None or up is None or not (across or up):
        return None
    sources = tuple(name for side in (x, y) for name in names_within(side))
    if (across, up) in _ALONG_AXES:
        return Derivation((), Result(name, Exact.of(_ALONG_AXES[across, up])), uses=sources)
    acute = ArcTan(Quantity(y.value * up, FORCE) / Quantity(x.value * across, FORCE))
    terms: list[tuple[int, Formula]] = [(across * up, acute)]
    if across < 0 or up < 0:
        terms.insert(0, (1, angle(Exact.of(180 if across < 0 else 360))))
    return defined(name, added(terms)).using(*sources)

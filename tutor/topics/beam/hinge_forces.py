"""The force that a hinge puts on the part to one side of it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.vectors import RIGHT, UP, Point
from ...mechanics.equilibrium.sides import actions_on, body_on, stretches
from ...mechanics.equilibrium.span import Span, station_of
from ...mechanics.equilibrium.sums import CoordinateAxis, force_sum, force_terms, signed, with_values
from ...mechanics.replying.forces import Component, force_reply
from ...mechanics.replying.reasons import BalanceAtPlace, CheckOtherPart, SolveAtPlace
from ...mechanics.working.defining import summed
from ...mechanics.working.elimination import Solver
from ...trace.body import Action, Force
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.roles import PIN_FORCE
from ...trace.steps import Balance, Check, Evaluate, Isolate, Step
from ...trace.trace import Reply
from . import reply_reasons
from .model import BeamModel
from .questions import HingeForce
from .restraints import name_of

_POSITIVE = {"x": RIGHT, "y": UP}
_IN_WORDS = {-1: "left", 1: "right"}
_Names = Mapping[CoordinateAxis, Name]


def hinge_replies(model: BeamModel, span: Span) -> tuple[list[Step], list[Reply]]:
    """The reactions on `span` are known."""
    questions = [question for question in model.beam.questions if isinstance(question, HingeForce)]
    steps: list[Step] = []
    replies = []
    for hinge in span.hinges:
        if asked := [question for question in questions if question.x == hinge]:
            working, found = _at_one_hinge(model, span, asked)
            steps += working
            replies += found
    return steps, replies


def _at_one_hinge(
    model: BeamModel, span: Span, asked: Sequence[HingeForce]
) -> tuple[list[Step], list[Reply]]:
    hinge, label = asked[0].x, asked[0].pin
    has_x = span.has_axial_forces or any(question.axis == "x" for question in asked)
    axes: Sequence[CoordinateAxis] = ("x", "y") if has_x else ("y",)
    letters = {asked[0].side: "F", -asked[0].side: "G"}
    names = {
        side: {axis: model.names.of(PIN_FORCE, label, axis=axis, letter=letter) for axis in axes}
        for side, letter in letters.items()
    }
    kept = min(letters, key=lambda side: _effort(span, hinge, side))
    steps, found = _from_one_part(model, span, asked[0], kept, names[kept])
    passing = _through_the_pin(span, asked[0], -kept, names, found)
    steps += [*_check(model, span, hinge, kept, names[kept], found), passing]
    found |= passing.found

    replies = []
    for question in asked:
        parts = [Component(found[name], _POSITIVE[axis]) for axis, name in names[question.side].items()]
        role = replace(PIN_FORCE, letter=letters[question.side])
        angle = "" if question.side == asked[0].side else "α"
        wanted = reply_reasons.WantedHingeForce(pin=label, side=_IN_WORDS[question.side], axis=question.axis)
        replied = force_reply(
            question, wanted, label, parts, role, model.names, model.order, question.axis, angle
        )
        steps += replied.steps
        replies.append(replied.reply)
    return steps, replies


def _effort(span: Span, hinge: Exact, side: int) -> tuple[int, int]:
    """The reactions on a part, and the terms in its sum."""
    actions = [*actions_on(span, hinge, side), *_zeros_on(span, hinge, side)]
    reactions = [action for action in actions if action.role != "load"]
    return len(reactions), len(actions) + len(stretches(span, hinge, side))


def _zeros_on(span: Span, hinge: Exact, side: int) -> list[Action]:
    return actions_on(replace(span, actions=span.zero_actions), hinge, side)


def _names_along(zeros: Iterable[Action], axis: CoordinateAxis, span: Span) -> tuple[Name, ...]:
    """Reactions that were found to be zero have no term in a sum, which still rests on their being so."""
    return tuple(name_of(zero) for zero in zeros if any(force_terms([zero], axis, span.order)))


def _exposed(names: _Names, hinge: Exact, sign: int) -> list[Action]:
    return [
        Force(name, _POSITIVE[axis].signed(sign), Point(hinge), "internal") for axis, name in names.items()
    ]


def _from_one_part(
    model: BeamModel, span: Span, question: HingeForce, kept: int, names: _Names
) -> tuple[list[Step], dict[Name, Result]]:
    hinge = question.x
    body, steps = body_on(span, hinge, kept, _exposed(names, hinge, 1), model.resultants)
    zeros = _zeros_on(span, hinge, kept)
    equations = tuple(
        replace(force_sum(body, axis, model.order), uses=_names_along(zeros, axis, span)) for axis in names
    )
    solving = Solver(model.order).step(SolveAtPlace(), equations)
    reason = reply_reasons.IsolateBesideHinge(
        name=question.pin,
        side=_IN_WORDS[kept],
        unknowns=list(names.values()),
        is_pin_loaded=bool(actions_on(span, hinge, 0)),
    )
    return [*steps, Isolate(reason, body), Balance(BalanceAtPlace(), equations), solving], solving.found


def _through_the_pin(
    span: Span, question: HingeForce, side: int, names: Mapping[int, _Names], found: Mapping[Name, Result]
) -> Evaluate:
    """The forces that the pin puts on the two parts add up to whatever acts on the pin itself."""
    on_pin, zeros = actions_on(span, question.x, 0), _zeros_on(span, question.x, 0)
    working = []
    for axis, name in names[side].items():
        terms = [*signed(force_terms(on_pin, axis, span.order)), (-1, found[names[-side][axis]].quantity)]
        working.append(summed(name, terms, _POSITIVE[axis]).using(*_names_along(zeros, axis, span)))
    return Evaluate(
        reply_reasons.ThroughPin(side=_IN_WORDS[side], is_pin_loaded=bool(on_pin)), tuple(working)
    )


def _check(
    model: BeamModel, span: Span, hinge: Exact, kept: int, names: _Names, found: Mapping[Name, Result]
) -> list[Step]:
    """With the other part and the pin together."""
    values = {name: result.value for name, result in found.items()}
    exposed = with_values(_exposed(names, hinge, -1), values, model.order)
    actions = tuple(
        replace(action, side=-kept) if station_of(action) == hinge and not action.side else action
        for action in span.actions
    )
    body, steps = body_on(replace(span, actions=actions), hinge, -kept, exposed, model.resultants)
    sums = (force_sum(body, axis, model.order) for axis in names)
    equations = tuple(equation for equation in sums if equation.terms)
    return [*steps, Check(CheckOtherPart(kept=_IN_WORDS[-kept]), equations)] if equations else []

"""A cable's height and tension at one place, from one cut there."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.vectors import RIGHT, UP, Point
from ...errors import InputError
from ...mechanics.curved.at_place import LEFT_PART, CutAtPlace, cut_for, in_words
from ...mechanics.curved.cutting import is_thrust, moments_with_height
from ...mechanics.curved.reasons import HeightIsGiven
from ...mechanics.curved.replies import Answering, reply_at_place
from ...mechanics.curved.span import is_vertical, length
from ...mechanics.curved.supports import Reactions
from ...mechanics.equilibrium.sums import force_sum, force_terms, moment_sum, signed, with_values
from ...mechanics.replying.reasons import BalanceAtPlace, CheckOtherPart, SolveAtPlace
from ...mechanics.working.defining import defined, summed
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.questions import ValueAt
from ...model.structure import LineLoad
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Derivation, Equation, Result
from ...trace.formula import Alias, Formula, Name, added
from ...trace.roles import HEIGHT
from ...trace.steps import Balance, Check, Evaluate, Isolate, Solve, Step
from ...trace.trace import Reply
from . import reasons
from .problem import Cable
from .questions import TensionInPiece
from .roles import TENSION, VERTICAL_TENSION
from .segments import tension_from


def values_at_place(asked: Sequence[ValueAt], cable: Cable, reactions: Reactions, names: Names) -> Answering:
    x, order, thrust = asked[0].x, cable.order, reactions.thrust
    cut = cut_for(asked, reactions.span, reactions.span.with_station(x).point(x), reactions.resultants)
    wanted = {question.quantity for question in asked}
    y = cut.name(names.of(HEIGHT), names)
    T_y = cut.name_on_the_way(names.of(VERTICAL_TENSION, axis="y"), names, cut.spot.side)

    is_height_given = cut.is_at_an_end or cut.face == cable.through
    finds_height = "y" in wanted and not is_height_given
    body, replacing = _kept_part(cut, _exposed(thrust, T_y, cut.face, cut.kept), y if finds_height else None)
    zeros = cut.zero_reactions(cut.kept)
    equations = [replace(force_sum(body, "y", order), uses=zeros)]
    solving = Solver(order).step(SolveAtPlace(), equations).with_sense(None, [T_y])
    lift, steps = solving.found[T_y], replacing
    if is_height_given:
        height = Derivation((), Result(y, cut.face.y))
        steps.insert(0, Evaluate(HeightIsGiven(spot=cut.spot._replace(side=0)), (height,)))
    else:
        moments = replace(
            moments_with_height(body, cut.face, Alias(y, cut.face.y), order, cut.label or "cut"), uses=zeros
        )
        height = _height(y, moments, thrust, cable.ends[0 if cut.kept == LEFT_PART else 1].at.y, cut.kept)
        equations.append(moments)
        solving = Solve(solving.reason.with_facts(unknowns=[T_y, y]), (*solving.derivations, height))
    isolating = reasons.IsolateCableAtPlace(
        spot=cut.spot,
        kept=in_words(cut.kept),
        lift=T_y,
        height=y if finds_height else None,
        is_at_an_end=cut.is_at_an_end,
    )
    steps += [Isolate(isolating, body), Balance(BalanceAtPlace(), tuple(equations)), solving]

    exposed = with_values(_exposed(thrust, T_y, cut.face, -cut.kept), {T_y: lift.value}, order)
    checking = _check(cut, exposed, height.outcome if finds_height else None, of_lift="tension" in wanted)
    finding, tensions = _tensions(asked, cut, lift, thrust, names)
    results = {("y", 0): height.outcome} | {("tension", side): result for side, result in tensions.items()}
    replies = [_in_its_words(reply_at_place(question, results, checking), cable) for question in asked]
    return Answering([*steps, *checking, *finding], replies)


def _kept_part(cut: CutAtPlace, exposed: Sequence[Action], y: Name | None) -> tuple[FreeBody, list[Step]]:
    """Only if its height `y` is to be found are moments taken, so that the thrust needs an arm."""
    body, replacing = cut.part(cut.kept, exposed, Alias(y, cut.face.y) if y else None)
    if not y:
        body = body.with_scene(distances=tuple(arm for arm in body.scene.distances if not is_vertical(arm)))
    return (body if cut.is_at_an_end else body.with_scene(cuts=(cut.face,))), replacing


def _exposed(thrust: Result, T_y: Name, face: Point, kept: int) -> list[Action]:
    return [
        Force(thrust.quantity, RIGHT.signed(-kept), face, "internal", thrust.name),
        Force(T_y, UP.signed(-kept), face, "internal"),
    ]


def _height(name: Name, moments: Equation, thrust: Result, support_level: Exact, kept: int) -> Derivation:
    """The thrust times the height above the support balances the moments of the vertical forces."""
    of_vertical_forces = (
        term for term in moments.terms if not (isinstance(term.action, Force) and is_thrust(term.action))
    )
    height: Formula = added(signed(of_vertical_forces, -kept)) / thrust.quantity
    if support_level:
        height = length(support_level) + height
    return replace(defined(name, height), source=moments)


def _check(cut: CutAtPlace, exposed: Sequence[Action], height: Result | None, *, of_lift: bool) -> list[Step]:
    """The other part must balance under whatever has been found."""
    if cut.is_at_an_end or not (height or of_lift):
        return []
    order = cut.span.order
    other, replacing = cut.part(-cut.kept, exposed)
    equations = [force_sum(other, "y", order)] if of_lift else []
    if height:
        moments = moment_sum(other, cut.face, cut.label or "cut", order)
        equations.append(replace(moments, uses=(*moments.uses, height.name)))
    if not (with_terms := tuple(equation for equation in equations if equation.terms)):
        return []
    return [*replacing, Check(CheckOtherPart(kept=in_words(-cut.kept)), with_terms)]


def _tensions(
    asked: Sequence[ValueAt], cut: CutAtPlace, lift: Result, thrust: Result, names: Names
) -> tuple[list[Step], dict[int, Result]]:
    """By side: -1 and 1 on each side of a load, and otherwise 0."""
    order, side = cut.span.order, cut.spot.side
    steps: list[Step] = []
    lifts = {side: lift}
    if side:
        name = cut.name_on_the_way(names.of(VERTICAL_TENSION, axis="y"), names, -side)
        beyond = summed(name, [(1, lift.quantity), *signed(force_terms(cut.loads_there, "y", order), side)])
        steps.append(Evaluate(reasons.LiftPastLoad(spot=cut.spot._replace(side=-side), lift=name), (beyond,)))
        lifts[-side] = beyond.outcome
    pieces = [question.between for question in asked if isinstance(question, TensionInPiece)]
    working = {}
    for way, T_y in sorted(lifts.items()):
        is_of_piece = len(pieces) == 1 and way >= 0
        name = names.of(TENSION, *pieces[0]) if is_of_piece else cut.name(names.of(TENSION), names, way)
        working[way] = tension_from(name, thrust, T_y, order)
    steps.append(Evaluate(reasons.TensionAtPlace(), tuple(working.values())))
    return steps, {way: derivation.outcome for way, derivation in working.items()}


def _in_its_words(reply: Reply, cable: Cable) -> Reply:
    question = reply.question
    if not isinstance(question, TensionInPiece):
        return reply
    _require_unloaded(question, cable)
    return replace(reply, wanted=reasons.WantedTensionInPiece(between=question.between))


def _require_unloaded(piece: TensionInPiece, cable: Cable) -> None:
    rank = cable.stations.index
    for load in cable.loads:
        start, end = (load.start, load.end) if isinstance(load, LineLoad) else (load.root, load.root)
        if rank(start) < rank(piece.end) and rank(end) > rank(piece.x):
            first, second = piece.between
            raise InputError(
                f"a load acts between {first} and {second}, so the tension there is not one value; "
                f"ask for it at a place, as in tension at {first}",
                piece.place,
            )

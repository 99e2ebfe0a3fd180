"""N, V and M at one place on an arch, from one cut there."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algebra.vectors import Point
from ...mechanics.curved.at_place import CutAtPlace, cut_for, in_words
from ...mechanics.curved.cutting import moments_with_height
from ...mechanics.curved.replies import Answering, reply_at_place
from ...mechanics.curved.span import CurvedSpan, is_vertical
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.sums import moment_sum, signed, with_values
from ...mechanics.replying.reasons import AcrossJump, CheckOtherPart, SolveAtPlace
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import summed
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.questions import ValueAt
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import FINEST, Equation, Result, Term
from ...trace.formula import Name, added, value_of
from ...trace.steps import Balance, Check, Evaluate, Isolate, Step
from . import reasons
from .axis import Axis
from .problem import Arch
from .segments import across_axis, along_axis, with_angle
from .tangent import OnAxis, given_height, on_axis


def values_at_place(
    asked: Sequence[ValueAt], arch: Arch, axis: Axis, span: CurvedSpan, resultants: Resultants, names: Names
) -> Answering:
    x = asked[0].x
    face = given_height(arch, x) or Point(x, axis.height.value.at(x))
    cut = cut_for(asked, span, face, resultants)
    place = on_axis(arch, axis, cut, names)
    wanted = [letter for letter in "NVM" if any(question.quantity == letter for question in asked)]
    results = {("y", 0): place.height}
    if not wanted:
        return Answering(place.steps, [reply_at_place(question, results, ()) for question in asked])

    jumps = _jumps(cut, place)
    unknowns = {
        letter: cut.name(names.internal(letter), names, cut.side if letter in jumps else 0)
        for letter in "NVM"
    }
    balancing, found = _on_simpler_part(cut, place, unknowns, wanted)
    checking = [] if cut.is_at_an_end else _check(cut, place, found, wanted)
    crossing, beyond = _across_load(cut, jumps, found, names)
    results |= {(letter, result.name.side): result for letter, result in (*found.items(), *beyond.items())}
    replies = [reply_at_place(question, results, checking) for question in asked]
    return Answering([*place.steps, *balancing, *checking, *crossing], replies)


def _jumps(cut: CutAtPlace, place: OnAxis) -> dict[str, list[Signed]]:
    """What a load at the place adds to N and V, from left to right."""
    loads = FreeBody(tuple(cut.loads_there))
    changes = {"N": signed(along_axis(loads, place), -1), "V": signed(across_axis(loads, place))}
    return {letter: terms for letter, terms in changes.items() if value_of(added(terms), {})}


def _on_simpler_part(
    cut: CutAtPlace, place: OnAxis, unknowns: Mapping[str, Name], wanted: Sequence[str]
) -> tuple[list[Step], dict[str, Result]]:
    body, replacing = cut.part(cut.kept, _exposed(unknowns, place, cut.kept), place.height.quantity)
    if "M" not in wanted:
        body = body.with_scene(distances=tuple(arm for arm in body.scene.distances if not is_vertical(arm)))
    if wanted != ["M"] and place.cosine.value and place.sine.value:
        body = with_angle(body, place.point, place.direction, cut.kept, place.angle)
    equations = tuple(
        _equation(letter, body, name, place, cut, cut.kept) for letter, name in unknowns.items()
    )
    solving = Solver(cut.span.order).step(SolveAtPlace(), equations).with_sense(None, unknowns.values())
    isolating = reasons.IsolateArchAtPlace(
        spot=cut.spot,
        kept=in_words(cut.kept),
        unknowns=list(unknowns.values()),
        is_at_an_end=cut.is_at_an_end,
    )
    balancing = reasons.BalanceArchAtPlace(letters=wanted)
    steps = [*replacing, Isolate(isolating, body), Balance(balancing, equations), solving]
    return steps, {letter: solving.found[name] for letter, name in unknowns.items()}


def _check(cut: CutAtPlace, place: OnAxis, found: Mapping[str, Result], wanted: Sequence[str]) -> list[Step]:
    """The other part must balance under what has been found."""
    unknowns = {letter: result.name for letter, result in found.items()}
    values = {result.name: result.value for result in found.values()}
    exposed = with_values(_exposed(unknowns, place, -cut.kept), values, cut.span.order)
    other, replacing = cut.part(-cut.kept, exposed)
    equations = (_equation(letter, other, unknowns[letter], place, cut, -cut.kept) for letter in wanted)
    if not (with_terms := tuple(equation for equation in equations if equation.terms)):
        return []
    # One equation is check enough for most readers.
    *others, last = with_terms
    reason = CheckOtherPart(kept=in_words(-cut.kept))
    in_full = [Check(reasons.CheckForcesToo(), tuple(others), depth=FINEST)] if others else []
    return [*replacing, Check(reason, (last,)), *in_full]


def _across_load(
    cut: CutAtPlace, jumps: Mapping[str, list[Signed]], found: Mapping[str, Result], names: Names
) -> tuple[list[Step], dict[str, Result]]:
    if not jumps:
        return [], {}
    beyond = {
        letter: summed(
            cut.name(names.internal(letter), names, -cut.side),
            [(1, found[letter].quantity), *((-cut.side * sign, term) for sign, term in terms)],
        )
        for letter, terms in jumps.items()
    }
    step = Evaluate(AcrossJump(spot=cut.spot._replace(side=-cut.side)), tuple(beyond.values()))
    return [step], {letter: derivation.outcome for letter, derivation in beyond.items()}


def _exposed(unknowns: Mapping[str, Name], place: OnAxis, kept: int) -> list[Action]:
    return [
        Force(unknowns["V"], place.direction.turned().signed(kept), place.point, "internal"),
        Couple(unknowns["M"], -kept, place.point, "internal"),
        Force(unknowns["N"], place.direction.signed(-kept), place.point, "internal"),
    ]


def _equation(letter: str, body: FreeBody, own: Name, place: OnAxis, cut: CutAtPlace, kept: int) -> Equation:
    """The one that holds `own`, which is N, V or M, and neither of the others."""
    zeros = cut.zero_reactions(kept)
    if letter == "M":
        about, order = cut.label or "cut", cut.span.order
        moments = moment_sum(body, place.point, about, order)
        if kept == cut.kept and not cut.is_at_an_end:
            with_height = moments_with_height(body, place.point, place.height.quantity, order, about)
            moments = replace(moments, terms=with_height.terms)
        return replace(moments, uses=(*moments.uses, *zeros, place.height.name))
    sign = -kept if letter == "N" else kept
    internal = [
        Term(-sign if action.is_reversed else sign, action)
        for action in body.actions
        if action.size is own or action.name is own
    ]
    external = along_axis(body, place) if letter == "N" else across_axis(body, place)
    return Equation("t" if letter == "N" else "n", (*external, *internal), body, uses=zeros)

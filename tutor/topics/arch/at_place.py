"""N, V and M at one place on an arch, from one cut there."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algebra.vectors import Point
from ...mechanics.curved.at_place import LEFT_PART, CutAtPlace, cut_for, in_words
from ...mechanics.curved.replies import Answering, reply_at_place
from ...mechanics.curved.span import CurvedSpan, is_vertical
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.sums import moment_sum, signed, with_values
from ...mechanics.replying.reasons import AcrossJump, CheckOtherPart, SolveAtPlace
from ...mechanics.working.defining import summed
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.questions import ValueAt
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.equations import Equation, Term
from ...trace.formula import Name, added, value_of
from ...trace.steps import Balance, Check, Evaluate, Isolate, Step
from . import reasons
from .axis import Axis
from .problem import Arch
from .segments import across_axis, along_axis
from .tangent import OnAxis, given_height, on_axis


def values_at_place(
    asked: Sequence[ValueAt], arch: Arch, axis: Axis, span: CurvedSpan, resultants: Resultants, names: Names
) -> Answering:
    x, order = asked[0].x, arch.order
    face = given_height(arch, x) or Point(x, axis.height.value.at(x))
    cut = cut_for(asked, span, face, resultants)
    place = on_axis(arch, axis, cut, names)
    wanted = [letter for letter in "NVM" if any(question.quantity == letter for question in asked)]
    results = {("y", 0): place.height}
    if not wanted:
        return Answering(place.steps, [reply_at_place(question, results, ()) for question in asked])

    loads = FreeBody(tuple(cut.loads_there))
    changes = {"N": signed(along_axis(loads, place), -1), "V": signed(across_axis(loads, place))}
    jumps = {letter: terms for letter, terms in changes.items() if value_of(added(terms), {})}
    sides = {letter: cut.side if letter in jumps else 0 for letter in "NVM"}
    unknowns = {letter: cut.name(names.internal(letter), names, side) for letter, side in sides.items()}

    body, replacing = cut.part(cut.kept, _exposed(unknowns, place, cut.kept))
    if "M" in wanted:
        body = _with_rise(body, cut)
    equations = tuple(_equation(letter, body, unknowns[letter], place, cut, cut.kept) for letter in "NVM")
    solving = Solver(order).step(SolveAtPlace(), equations).with_sense(None, unknowns.values())
    results |= {(letter, sides[letter]): solving.found[name] for letter, name in unknowns.items()}
    isolating = reasons.IsolateArchAtPlace(
        spot=cut.spot,
        kept=in_words(cut.kept),
        unknowns=list(unknowns.values()),
        is_at_an_end=cut.is_at_an_end,
    )
    balancing = reasons.BalanceArchAtPlace(letters=wanted)
    steps = [*place.steps, *replacing, Isolate(isolating, body), Balance(balancing, equations), solving]

    checking: list[Step] = []
    if not cut.is_at_an_end:
        values = {name: result.value for name, result in solving.found.items()}
        exposed = with_values(_exposed(unknowns, place, -cut.kept), values, order)
        other, checking = cut.part(-cut.kept, exposed)
        checks = (_equation(letter, other, unknowns[letter], place, cut, -cut.kept) for letter in wanted)
        if with_terms := tuple(equation for equation in checks if equation.terms):
            checking.append(Check(CheckOtherPart(kept=in_words(-cut.kept)), with_terms))
    steps += checking

    beyond = {
        letter: summed(
            cut.name(names.internal(letter), names, -cut.side),
            [(1, results[letter, cut.side].quantity), *((-cut.side * sign, term) for sign, term in terms)],
        )
        for letter, terms in jumps.items()
    }
    if beyond:
        steps.append(Evaluate(AcrossJump(spot=cut.spot._replace(side=-cut.side)), tuple(beyond.values())))
    results |= {(letter, -cut.side): derivation.outcome for letter, derivation in beyond.items()}
    return Answering(steps, [reply_at_place(question, results, checking) for question in asked])


def _exposed(unknowns: Mapping[str, Name], place: OnAxis, kept: int) -> list[Action]:
    return [
        Force(unknowns["V"], place.tangent.turned().signed(kept), place.point, "internal"),
        Couple(unknowns["M"], -kept, place.point, "internal"),
        Force(unknowns["N"], place.tangent.signed(-kept), place.point, "internal"),
    ]


def _with_rise(body: FreeBody, cut: CutAtPlace) -> FreeBody:
    """With the height of the cut above the support, which is the thrust's moment arm."""
    support = cut.span.marks[0 if cut.kept == LEFT_PART else 1].at
    rise = filter(is_vertical, dimensions_between([support, cut.face], cut.span.order))
    return body.with_scene(dimensions=(*body.scene.dimensions, *rise))


def _equation(letter: str, body: FreeBody, own: Name, place: OnAxis, cut: CutAtPlace, kept: int) -> Equation:
    """The one that holds `own`, which is N, V or M, and neither of the others."""
    zeros = cut.zero_reactions(kept)
    if letter == "M":
        moments = moment_sum(body, place.point, cut.label or "cut", cut.span.order)
        return replace(moments, uses=(*moments.uses, *zeros, place.height.name))
    sign = -kept if letter == "N" else kept
    internal = [
        Term(-sign if action.is_reversed else sign, action)
        for action in body.actions
        if action.size is own or action.name is own
    ]
    external = along_axis(body, place) if letter == "N" else across_axis(body, place)
    return Equation("t" if letter == "N" else "n", (*external, *internal), body, uses=zeros)

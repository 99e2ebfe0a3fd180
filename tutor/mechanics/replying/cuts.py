"""N, V and M at a place on a span, from one cut and the simpler of its two parts."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.vectors import DOWN, RIGHT, Point
from ...model.questions import ValueAt
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Derivation, Equation, Line, Result
from ...trace.formula import Alias, Name, added, value_of
from ...trace.rewriting import in_symbols, names_within
from ...trace.roles import INTERNAL_FORCES, Role
from ...trace.scene import Mark
from ...trace.steps import Balance, Check, Evaluate, Isolate, Step
from ...trace.trace import Reply
from ..equilibrium.resultants import Resultants
from ..equilibrium.sides import body_on, stretches
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import force_sum, jumps_from, moment_sum, with_values
from ..working.arithmetic import Signed
from ..working.defining import summed
from ..working.elimination import Solver
from ..working.names import Names
from .reasons import (
    AcrossJump,
    BalanceAtPlace,
    CheckOtherPart,
    IsolateAtPlace,
    JustInside,
    SolveAtPlace,
    Spot,
    WantedValue,
)

# On the part left of the cut.
_POSITIVE_FORCES = {"V": DOWN, "N": RIGHT}


class ValuesAtPlace(NamedTuple):
    """By letter and by side: -1 or 1 on each side of a jump, and otherwise 0."""

    steps: list[Step]
    results: dict[tuple[str, int], Result]


def replies_at_places(
    questions: Sequence[ValueAt], span: Span, resultants: Resultants, names: Names
) -> tuple[list[Step], list[Reply]]:
    """Questions about one place share its cut. The reactions on `span` are known."""
    by_place: dict[Exact, list[ValueAt]] = {}
    for question in questions:
        by_place.setdefault(question.x, []).append(question)
    steps: list[Step] = []
    replies = []
    for asked in by_place.values():
        found = values_at_place(asked, span, resultants, names)
        steps += found.steps
        replies += [value_reply(question, found.results) for question in asked]
    return steps, replies


def value_reply(question: ValueAt, results: Mapping[tuple[str, int], Result]) -> Reply:
    letter, wanted = question.quantity, WantedValue(question=question)
    if single := results.get((letter, 0)) or results.get((letter, question.side)):
        return Reply(question, wanted, {"value": single.name}, (single,))
    left, right = results[letter, -1], results[letter, 1]
    return Reply(question, wanted, {"left": left.name, "right": right.name}, (left, right))


def name_at(role: Role, spot: Spot, side: int, names: Names) -> Name:
    """V_C, or V(2 m) where the place has no name, where it jumps, or where V_C is something else."""
    name = names.of(role, spot.label)
    if spot.label and not side and not names.is_ambiguous(name):
        return name
    plain = names.internal(role.letter) if role.letter in INTERNAL_FORCES else names.of(role)
    return replace(plain.at(spot.x, side), place=name.place if spot.label else ())


def reactions_for(asked: Sequence[ValueAt], span: Span) -> list[Action]:
    """Those on the part that will be kept to answer these questions about one place."""
    x = asked[0].x
    span = with_station(span, x, "")
    jumps = jumps_from(span.actions_at(span.rank[x]), Point(x), span.order)
    kept, side = _simplest_cut(span, asked, [letter for letter, terms in jumps.items() if terms])
    return _reactions_on(span, x, kept, side)


def values_at_place(
    asked: Sequence[ValueAt], span: Span, resultants: Resultants, names: Names
) -> ValuesAtPlace:
    first, order = asked[0], span.order
    span = with_station(span, first.x, first.label)
    jumps = _jumps_at(span, first.x)
    kept, side = _simplest_cut(span, asked, jumps.keys())
    spot = Spot(first.x, first.label, side if jumps else 0, first.member)
    if first.x == (span.stations[0] if kept < 0 else span.length):
        return _just_inside_an_end(asked, span, spot, names)
    wanted = {question.quantity for question in asked}
    letters = "NVM" if span.has_axial_forces or "N" in wanted else "VM"
    sides = dict.fromkeys(letters, 0) | dict.fromkeys(jumps, side)
    unknowns = {letter: name_at(INTERNAL_FORCES[letter], spot, sides[letter], names) for letter in letters}

    body, steps = part_beside(span, first.x, kept, side, _exposed(unknowns, first.x, kept), resultants)
    equations = _equations(body, letters, spot, span, kept)
    solving = Solver(order).step(SolveAtPlace(), equations).with_sense(None, unknowns.values())
    reason = IsolateAtPlace(
        spot=spot,
        kept=_in_words(kept),
        unknowns=list(unknowns.values()),
        needs_no_reactions=not _reactions_on(span, first.x, kept, side),
    )
    steps += [Isolate(reason, body), Balance(BalanceAtPlace(), equations), solving]
    found = {letter: solving.found[name] for letter, name in unknowns.items()}
    beyond = _across_jumps(found, jumps, spot._replace(side=-side), names)
    steps += [*beyond.steps, *_check(found, wanted, span, spot._replace(side=side), -kept, resultants)]
    results = {(letter, sides[letter]): result for letter, result in found.items()}
    return ValuesAtPlace(steps, results | beyond.results)


def _jumps_at(span: Span, x: Exact) -> dict[str, list[Signed]]:
    """What each of N, V and M gains there, if anything. An end has only the value just inside it."""
    if x in (span.stations[0], span.length):
        return {}
    gains = jumps_from(span.actions_at(span.rank[x]), Point(x), span.order)
    return {letter: terms for letter, terms in gains.items() if value_of(added(terms), {})}


def _across_jumps(
    found: Mapping[str, Result], jumps: Mapping[str, Sequence[Signed]], beyond: Spot, names: Names
) -> ValuesAtPlace:
    working = {
        letter: summed(
            name_at(INTERNAL_FORCES[letter], beyond, beyond.side, names),
            [(1, found[letter].quantity), *((beyond.side * sign, term) for sign, term in terms)],
        )
        for letter, terms in jumps.items()
    }
    steps: list[Step] = [Evaluate(AcrossJump(spot=beyond), tuple(working.values()))] if working else []
    return ValuesAtPlace(steps, {(letter, beyond.side): line.outcome for letter, line in working.items()})


def _check(
    found: Mapping[str, Result],
    wanted: Collection[str],
    span: Span,
    cut: Spot,
    other: int,
    resultants: Resultants,
) -> list[Step]:
    """With the `other` part."""
    names = {letter: result.name for letter, result in found.items()}
    values = {result.name: result.value for result in found.values()}
    exposed = with_values(_exposed(names, cut.x, other), values, span.order)
    body, replacing = part_beside(span, cut.x, other, cut.side, exposed, resultants)
    if "N" not in wanted and {"V", "M"} <= set(wanted) and (support := _lone_support(body)):
        moments = moment_sum(body, support.at, support.name, span.order)
        if support.at.x != cut.x and moments.terms:
            return [*replacing, Check(CheckOtherPart(kept=_in_words(other), centre=support.name), (moments,))]
    sums = _equations(body, [letter for letter in found if letter in wanted], cut, span, other)
    equations = tuple(equation for equation in sums if equation.terms)
    return [*replacing, Check(CheckOtherPart(kept=_in_words(other)), equations)] if equations else []


def _lone_support(body: FreeBody) -> Mark | None:
    """The one through which all its reactions pass, so that they have no moment about it."""
    reactions = [action for action in body.actions if action.role == "reaction"]
    places = {reaction.at for reaction in reactions}
    if len(places) != 1 or any(isinstance(reaction, Couple) for reaction in reactions):
        return None
    return next((mark for mark in body.scene.marks if mark.at in places), None)


def _just_inside_an_end(asked: Sequence[ValueAt], span: Span, spot: Spot, names: Names) -> ValuesAtPlace:
    """The simpler part has no length, so there is no free body to draw."""
    here, end = span.rank[spot.x], Point(spot.x)
    inward = -1 if here else 1
    jumps = jumps_from([_as_first_drawn(action) for action in span.actions_at(here)], end, span.order)
    working, zeros = {}, []
    for letter in dict.fromkeys(question.quantity for question in asked):
        name = name_at(INTERNAL_FORCES[letter], spot, 0, names)
        sources = span.zeros_in(letter, here, here, end)
        terms = [(inward * sign, term) for sign, term in jumps[letter]]
        working[letter] = _by_name_first(name, terms).using(*sources)
        if not (jumps[letter] or sources):
            zeros.append(letter)
    step = Evaluate(JustInside(spot=spot, is_start=not here, zeros=zeros), tuple(working.values()))
    return ValuesAtPlace([step], {(letter, 0): derivation.outcome for letter, derivation in working.items()})


def _as_first_drawn(action: Action) -> Action:
    """A reaction that came out negative, with that sign again, so that its name needs none."""
    if not (action.is_reversed and action.name):
        return action
    size = action.name.valued(-value_of(action.size, {}))
    if isinstance(action, Couple):
        return replace(action, size=size, turn=-action.turn, is_reversed=False)
    return replace(action, size=size, direction=action.direction.signed(-1), is_reversed=False)


def _by_name_first(name: Name, terms: Sequence[Signed]) -> Derivation:
    """V = −R_B, before the number for it."""
    finding, formula = summed(name, terms), added(terms)
    if not any(names_within(formula)):
        return finding
    by_name = Alias(in_symbols(formula), finding.outcome.value)
    return replace(finding, lines=(Line((name, by_name, formula), "define"), *finding.lines[1:]))


def with_station(span: Span, x: Exact, label: str) -> Span:
    """With that place among its stations, and lettered if it has a name."""
    stations = span.stations if x in span.rank else tuple(sorted((*span.stations, x), key=span.order.size))
    is_lettered = not label or any(mark.at.x == x for mark in (*span.marks, *span.points))
    return replace(
        span, stations=stations, points=span.points if is_lettered else (*span.points, Mark(label, Point(x)))
    )


def part_beside(
    span: Span, x: Exact, kept: int, side: int, exposed: Sequence[Action], resultants: Resultants
) -> tuple[FreeBody, list[Step]]:
    """The part to the left (-1) or right (1) of a cut that is made just to one `side` of x."""
    actions = _actions_on(span, span.actions, x, kept, side)
    on_it = tuple(replace(action, side=kept) if station_of(action) == x else action for action in actions)
    return body_on(replace(span, actions=on_it), x, kept, exposed, resultants)


def _actions_on(span: Span, actions: Iterable[Action], x: Exact, kept: int, side: int) -> list[Action]:
    """What acts at x itself is on the part that reaches past x."""

    def is_on_it(action: Action) -> bool:
        stations_past = span.rank[station_of(action)] - span.rank[x]
        return stations_past * kept > 0 if stations_past else side != kept

    return list(filter(is_on_it, actions))


def _reactions_on(span: Span, x: Exact, kept: int, side: int) -> list[Action]:
    actions = _actions_on(span, (*span.actions, *span.zero_actions), x, kept, side)
    return [action for action in actions if action.role != "load"]


def _simplest_cut(span: Span, asked: Sequence[ValueAt], jumping: Collection[str]) -> tuple[int, int]:
    """The part to keep, which is best one with no reactions, and the side of x on which to cut."""
    x = asked[0].x
    sides = {question.side for question in asked if question.quantity in jumping}
    if x in (span.stations[0], span.length):
        choices = [1] if x == span.stations[0] else [-1]
    else:
        choices = list(sides) if len(sides) == 1 and 0 not in sides else [-1, 1]

    def effort(choice: tuple[int, int]) -> tuple[bool, int]:
        kept, side = choice
        terms = len(_actions_on(span, span.actions, x, kept, side)) + 2 * len(stretches(span, x, kept))
        return bool(_reactions_on(span, x, kept, side)), terms

    return min(product((-1, 1), choices), key=effort)


def _exposed(unknowns: Mapping[str, Name], x: Exact, kept: int) -> list[Action]:
    return [
        Couple(name, -kept, Point(x), "internal")
        if letter == "M"
        else Force(name, _POSITIVE_FORCES[letter].signed(-kept), Point(x), "internal")
        for letter, name in unknowns.items()
    ]


def _equations(
    body: FreeBody, letters: Sequence[str], spot: Spot, span: Span, kept: int
) -> tuple[Equation, ...]:
    order, here = span.order, span.rank[spot.x]
    sums = {
        "N": force_sum(body, "x", order),
        "V": force_sum(body, "y", order),
        "M": moment_sum(body, Point(spot.x), spot.label or "cut", order),
    }
    first, last = (0, here) if kept < 0 else (here, len(span.stations) - 1)
    return tuple(
        replace(sums[letter], uses=tuple(span.zeros_in(letter, first, last, Point(spot.x))))
        for letter in letters
    )


def _in_words(kept: int) -> str:
    return "left" if kept < 0 else "right"

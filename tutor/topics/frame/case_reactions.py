"""The reactions in one case of the force method, or under a unit load, with a line for each."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...trace.equations import Derivation, Equation, Line, Term
from ...trace.formula import Alias, Formula, Name, Quantity, added, number, times
from ...trace.steps import Balance, Evaluate, Solve, Step
from . import reasons
from .bodies import FreeBodies
from .case_reasons import CaseReactions, SumTaken
from .reactions import Reactions


class _Group(NamedTuple):
    """Equations that are solved together. Nearly always there is just one."""

    equations: Sequence[Equation]
    finds: Sequence[Name]


def reactions_in_brief(bodies: FreeBodies, found: Reactions, pin_forces: Collection[Name]) -> Iterator[Step]:
    """With those `pin_forces`, and any others that they take."""
    steps = [step for page in found.pages for step in page]
    needed = {*pin_forces, *(name for joint in bodies.reactions for name in bodies.reaction_names(joint))}
    groups: list[_Group] = []
    for group in reversed(list(_groups(steps))):
        if needed.intersection(group.finds):
            groups.insert(0, group)
            needed.update(name for equation in group.equations for name in _unknowns_in(equation))
    balances = {
        equation: step.reason for step in steps if isinstance(step, Balance) for equation in step.equations
    }
    sums = []
    working: list[Derivation] = []
    for group in groups:
        working += _solved(group, found.values)
        for equation in group.equations:
            piece = balances[equation]
            assert isinstance(piece, reasons.BalancePiece)
            crossing = piece.centres.get(equation.about)
            sums.append(SumTaken(equation.axis, equation.about, crossing, piece.members, piece.pin))
    if working:
        yield Evaluate(CaseReactions(sums=sums), tuple(working))


def _unknowns_in(equation: Equation) -> list[Name]:
    return [term.action.size for term in equation.terms if isinstance(term.action.size, Name)]


def _groups(steps: Iterable[Step]) -> Iterator[_Group]:
    """In the order in which they were solved."""
    known: set[Name] = set()
    waiting: list[Equation] = []
    derivations = (derivation for step in steps if isinstance(step, Solve) for derivation in step.derivations)
    for equation in dict.fromkeys(derivation.source for derivation in derivations if derivation.source):
        waiting.append(equation)
        finds = list(dict.fromkeys(name for it in waiting for name in _unknowns_in(it) if name not in known))
        if len(finds) <= len(waiting):
            yield _Group(waiting, finds)
            known.update(finds)
            waiting = []
    if waiting:
        yield _Group(waiting, finds)


def _solved(group: _Group, values: Mapping[Name, Exact]) -> Iterator[Derivation]:
    """Only the letters of each force are kept, since the case's own results are in the finest detail."""
    letters = {name: Alias(Name(name.letter, name.subscript), values[name]) for name in group.finds}
    zeros = {name for name, value in values.items() if not value and name not in letters}
    sizes = {name: Quantity(value, name.dimension) for name, value in values.items()}

    def written(terms: Iterable[Term], sign: int = 1) -> Formula:
        present = [term for term in terms if term.action.size not in zeros]
        return added((term.sign * sign, term.with_size(size_of(term))) for term in present)

    def size_of(term: Term) -> Formula:
        size = term.action.size
        if isinstance(size, Name):
            return letters.get(size) or sizes[size]
        return replace(size, symbol=None) if term.action.name and isinstance(size, Quantity) else size

    if len(group.equations) > 1:
        for equation in group.equations:
            yield _line(written(equation.terms), number(0))
        for name in group.finds:
            yield _line(letters[name], sizes[name])
        return
    (equation,), (name,) = group
    own = [term for term in equation.terms if term.action.size is name]
    others = written((term for term in equation.terms if term not in own), -own[0].sign)
    if values[name] == ZERO and others == number(0):
        yield _line(letters[name], number(0))
    elif len(own) > 1 or own[0].component or own[0].arm:
        weight = added((term.sign * own[0].sign, _factor_of(term)) for term in own)
        yield _line(letters[name], others / weight, sizes[name])
    else:
        yield _line(letters[name], others, sizes[name])


def _factor_of(term: Term) -> Formula:
    return times(term.component, term.arm) if term.component or term.arm else number(1)


def _line(*sides: Formula) -> Derivation:
    return Derivation((Line(sides, "define"),), drops_unit_factors=True)

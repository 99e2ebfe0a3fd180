"""The steps that part a grid's beams, equate their deflections, and find the share that each takes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE, LENGTH, NUMBER, RIGIDITY
from ...algebra.vectors import DOWN, UP
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.conditions import Part, as_formula, condition, substituted
from ...mechanics.working.defining import defined
from ...mechanics.working.elimination import Solver
from ...mechanics.working.worksheet import unit_for
from ...model.structure import Member
from ...trace.body import FreeBody
from ...trace.equations import FINE, USUAL, Amount, Derivation, Equation, Line, Result, Term
from ...trace.formula import Alias, Formula, Name, Quantity, added, bare, number, times
from ...trace.steps import Balance, Evaluate, Isolate, Remark, Solve, Step
from . import reasons
from .bending import Bending, DeflectionTerm, Letters, letters_in, parts_of, with_numbers
from .figures import parted_beams
from .model import EI, GridModel
from .problem import Contact
from .roles import BEAM_DEFLECTION, JOINT_DEFLECTION, SHARE
from .sharing import Match, Sharing, Tilt

# Beyond these, a book sets the working out for a computer and prints what comes back.
_MOST_WORKED_TERMS, _MOST_ELIMINATED = 20, 4

_Thing = TypeVar("_Thing")


class SharingSteps:
    def __init__(self, sharing: Sharing) -> None:
        self.sharing, self.model, self.order = sharing, sharing.model, sharing.model.grid.order
        contacts = (
            contact for match in sharing.matches for contact in (match.contact, match.other) if contact
        )
        self.deflections = {contact: self.model.name_at(BEAM_DEFLECTION, contact) for contact in contacts}
        term_count = sum(len(sharing.terms_at(contact)) for contact in self.deflections)
        self.is_long = term_count > _MOST_WORKED_TERMS

    def steps(self) -> Iterator[Step]:
        model, sharing = self.model, self.sharing
        yield from _symmetry_remark(model)
        body = parted_beams(model)
        crossings = {joint: self._crossing(joint, body) for joint in model.crossings}
        if crossings:
            names = list(dict.fromkeys(model.shares.values()))
            first = next(iter(model.shares)).beam.member
            yield Isolate(
                reasons.PartBeams(crossings=model.grid.crossings, shares=names, first_bar=first), body
            )
            yield Balance(reasons.BalanceCrossings(crossings=model.crossings), tuple(crossings.values()))
        equations = [self._tilt(tilt) for tilt in sharing.tilts]
        if equations:
            yield Balance(self._resting_reason(), tuple(equations))
        if sharing.matches:
            yield from _multiples_of_rigidity(model)
            yield from self._deflection_steps()
            matching = tuple(map(self._match, sharing.matches))
            yield Balance(self._matching_reason(), matching)
            equations += matching
        if equations:
            yield self._solve(equations)
        if crossings:
            remainders = map(self._remainder, sharing.remainders, crossings.values())
            yield Solve(
                reasons.Remainders(equations=list(crossings.values())), tuple(remainders), is_answer=True
            )

    def _crossing(self, joint: str, body: FreeBody) -> Equation:
        counts = self.sharing.counts_at(joint)
        terms = [
            Term(1, Amount(name), number(count) if count > 1 else None) for name, count in counts.items()
        ]
        sign, load = self.order.magnitude(self.model.grid.joint_loads.get(joint, ZERO))
        right = [Term(-sign, Amount(Quantity(load, FORCE)))] if load else []
        return Equation("condition", (*terms, *right), body, numbered=True, on_the_right=len(right))

    def _tilt(self, tilt: Tilt) -> Equation:
        reduced = self.sharing.reduced(tilt.parts)
        equation = condition(reduced, ZERO, self.order, (as_formula(tilt.parts, self.order), number(0)))
        return replace(equation, uses=tuple(name for _, name in tilt.parts if name))

    def _resting_reason(self) -> reasons.BalanceResting:
        centres: dict[Member, list[str]] = {}
        for tilt in self.sharing.tilts:
            centres.setdefault(tilt.beam.member, []).append(tilt.joint)
        return reasons.BalanceResting(centres=centres, remainders=self._put_in())

    def _deflection_steps(self) -> Iterator[Step]:
        explained: list[Letters] = []
        for beam in self.model.grid.beams:
            contacts = [contact for contact in self.deflections if contact.beam is beam]
            if not contacts:
                continue
            terms = [term for contact in contacts for term in self.sharing.terms_at(contact)]
            letters = Letters() if self.is_long else letters_in(terms)
            seating = self.model.seatings[beam]
            reason = reasons.BeamDeflections(
                bar=beam.member,
                seating=seating,
                at=[contact.joint for contact in contacts],
                props=[self.model.prop_reaction(Contact(joint, beam)) for joint in seating.props],
                letters=Letters() if letters in explained else letters,
                is_first=not explained,
                is_long=self.is_long,
            )
            yield Evaluate(reason, tuple(map(self._deflection, contacts)))
            explained.append(letters)

    def _deflection(self, contact: Contact) -> Derivation:
        name, terms = self.deflections[contact], self.sharing.terms_at(contact)
        value = substituted(parts_of(terms), self.sharing.values)
        depth = FINE if self.is_long else USUAL
        stated = Bending(self.model, contact, self.model.rigidity(contact.beam), {}).in_letters()
        by_formula = Line((name, Alias(stated, value), with_numbers(terms)), "define", depth=depth)
        collecting = Line((name, collected_form(self.model, terms)), "collect")
        return Derivation((by_formula, collecting), drops_unit_factors=True)

    def _match(self, match: Match) -> Equation:
        own = self.deflections[match.contact]
        other = (
            self.deflections[match.other] if match.other else self.model.deflections.get(match.contact.joint)
        )
        equation = condition(*self.sharing.sides_of(match), self.order, (own, other or number(0)))
        return replace(equation, uses=(own, *filter(None, [other])))

    def _matching_reason(self) -> reasons.EquateDeflections:
        matches = self.sharing.matches
        return reasons.EquateDeflections(
            crossings=list(dict.fromkeys(match.contact.joint for match in matches if match.other)),
            props=[contact.joint for contact in self.model.props],
            seats=[
                match.contact.joint
                for match in matches
                if not match.other and match.contact not in self.model.props
            ],
            remainders=self._put_in(),
            factor=self.model.common_factor,
        )

    def _put_in(self) -> list[tuple[Name, Formula]]:
        return [(name, as_formula(parts, self.order)) for name, parts in self.sharing.remainders.items()]

    def _solve(self, equations: Sequence[Equation]) -> Solve:
        if len(equations) <= _MOST_ELIMINATED:
            step = Solver(self.order).step(reasons.SolveShares(), equations, is_answer=True)
        else:
            values = {
                name: value
                for name, value in self.sharing.values.items()
                if name not in self.sharing.remainders
            }
            uses = (*values, *(name for equation in equations for name in equation.uses))
            derivations = (Derivation((), Result(name, value), uses=uses) for name, value in values.items())
            reason = reasons.SolveShares(equations=equations, unknowns=list(values), is_simultaneous=True)
            step = Solve(reason, tuple(derivations), is_answer=True)
        return replace(step, derivations=tuple(map(self._with_sense, step.derivations)))

    def _with_sense(self, derivation: Derivation) -> Derivation:
        result = derivation.result
        if not result:
            return derivation
        role = result.name.role
        unit = (
            unit_for(self.model.grid, LENGTH)
            if role is JOINT_DEFLECTION and not result.value.symbols
            else None
        )
        sense = DOWN if role in (SHARE, JOINT_DEFLECTION) else UP
        return replace(derivation, result=replace(result, sense=sense, unit=unit))

    def _remainder(self, name: Name, source: Equation) -> Derivation:
        terms = []
        for factor, other in self.sharing.remainders[name]:
            sign, size = self.order.magnitude(factor)
            if other:
                share = other.valued(self.sharing.values[other])
                terms.append((sign, times(bare(size, NUMBER) if size != 1 else None, share)))
            elif size:
                terms.append((sign, Quantity(size, FORCE)))
        return replace(defined(name, added(terms), sense=DOWN), source=source)


def collected_form(model: GridModel, terms: Sequence[DeflectionTerm]) -> Formula:
    """The bending over the common rigidity, and then any sinking of what the beam rests on."""
    order, parts = model.grid.order, sorted(parts_of(terms), key=lambda part: part[1] is not None)
    sinking: list[Part] = [(factor, name) for factor, name in parts if name and name.role is JOINT_DEFLECTION]
    if not model.common_factor:
        return as_formula(parts, order)
    bending = [
        (factor * model.common_rigidity, name) for factor, name in parts if (factor, name) not in sinking
    ]
    signed: list[Signed] = [(1, as_formula(bending, order) / model.common_factor)] if bending else []
    for factor, name in sinking:
        sign, size = order.magnitude(factor)
        signed.append((sign, as_formula([(size, name)], order)))
    return added(signed)


def _symmetry_remark(model: GridModel) -> Iterator[Step]:
    grid, symmetry = model.grid, model.symmetry
    props = {joint for seating in model.seatings.values() for joint in seating.props}
    inner = [joint for joint in grid.beams_at if joint in props or joint in grid.crossings]
    joints = _sets_alike(inner, symmetry.joint)
    beams = [[beam.member for beam in group] for group in _sets_alike(grid.beams, symmetry.beam)]
    if joints or beams:
        yield Remark(reasons.Symmetric(joints=joints, beams=beams))


def _sets_alike(things: Iterable[_Thing], first_of: Callable[[_Thing], _Thing]) -> list[list[_Thing]]:
    sets: dict[_Thing, list[_Thing]] = {}
    for thing in things:
        sets.setdefault(first_of(thing), []).append(thing)
    return [alike for alike in sets.values() if len(alike) > 1]


def _multiples_of_rigidity(model: GridModel) -> Iterator[Step]:
    rigidities, common = model.grid.rigidities, model.common_rigidity
    if not model.has_rigidity_in_numbers or len(set(rigidities.values())) == 1:
        return
    firsts: dict[Exact, Name] = {}
    for beam, rigidity in rigidities.items():
        firsts.setdefault(rigidity, model.rigidity_names[beam])
    least, unit = firsts.pop(common), Alias(EI, common)
    lines = (
        (
            Alias(name, value),
            Quantity(value, RIGIDITY) / Quantity(common, RIGIDITY) * unit,
            bare(value / common, NUMBER) * unit,
        )
        for value, name in firsts.items()
    )
    reason = reasons.MultiplesOfRigidity(least=least)
    yield Evaluate(reason, tuple(Derivation((Line(sides, "define"),)) for sides in lines))

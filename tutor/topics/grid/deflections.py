"""The deflections of a grid's joints, once the forces on its beams are known."""

from collections.abc import Iterator, Mapping

from ...algebra.exact import ZERO
from ...algebra.units import LENGTH
from ...algebra.vectors import DOWN
from ...mechanics.working.worksheet import unit_for
from ...trace.equations import FINE, USUAL, Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, Quantity, added, value_of
from ...trace.steps import Check, Evaluate, Step
from . import reasons
from .bending import Bending, Letters, letters_in, with_numbers
from .model import GridModel
from .problem import Contact, Spot
from .roles import DEFLECTION_ALONG

_MOST_WORKED_TERMS = 4


class JointDeflections:
    """`found` holds the results so far, and gains each deflection."""

    def __init__(self, model: GridModel, found: Mapping[Name, Result]) -> None:
        self.model, self.found = model, dict(found)
        self._by: dict[str, Contact] = {}

    def steps(self) -> Iterator[Step]:
        model = self.model
        joints = [joint for joint in model.deflections if model.symmetry.joint(joint) == joint]
        waiting = [joint for joint in joints if model.deflections[joint] not in self.found]
        waiting.sort(key=lambda joint: joint not in model.crossings)
        derivations = []
        while waiting:
            joint = next(joint for joint in waiting if self._ready_at(joint))
            waiting.remove(joint)
            self._by[joint] = min(
                self._ready_at(joint), key=lambda contact: len(self._bending(contact).terms())
            )
            derivations.append(self._deflection(model.deflections[joint], self._by[joint]))
            self.found[derivations[-1].outcome.name] = derivations[-1].outcome
        if derivations:
            bars = {model.deflections[joint]: contact.beam.member for joint, contact in self._by.items()}
            sums = (self._bending(contact).terms() for contact in self._by.values())
            worked = (term for terms in sums if len(terms) <= _MOST_WORKED_TERMS for term in terms)
            reason = reasons.JointDeflections(
                bars=bars, letters=Letters(of_strip=letters_in(worked).of_strip)
            )
            yield Evaluate(reason, tuple(derivations), is_answer=True)
        yield from self._check()

    def _ready_at(self, joint: str) -> list[Contact]:
        """The beams there that rest on nothing whose deflection is still to be found."""
        model = self.model
        return [
            contact
            for contact in model.contacts_at(joint)
            if not model.is_seat(contact)
            and all(model.deflections[seat] in self.found for seat in model.seatings[contact.beam].seats)
        ]

    def _bending(self, contact: Contact | Spot) -> Bending:
        known = {name: result.quantity for name, result in self.found.items()}
        return Bending(
            self.model, contact, self.model.written_rigidity(contact.beam, keeps_letters=False), known
        )

    def between_joints(self, spot: Spot) -> Evaluate:
        name = self.model.names.of(DEFLECTION_ALONG, subscript=spot.beam.letters).at(spot.x)
        letters = letters_in(self._bending(spot).terms())
        reason = reasons.DeflectionOfPlace(member=spot.beam.member, x=spot.x, letters=letters)
        return Evaluate(reason, (self._deflection(name, spot),))

    def _deflection(self, name: Name, contact: Contact | Spot) -> Derivation:
        lines, value = self._lines(name, contact)
        return Derivation(lines, Result(name, value.value, DOWN, unit=value.unit))

    def _lines(self, subject: Formula, contact: Contact | Spot) -> tuple[tuple[Line, ...], Quantity]:
        bending = self._bending(contact)
        terms = bending.terms()
        value = value_of(with_numbers(terms), {})
        unit = None if value.symbols else unit_for(self.model.grid, LENGTH)
        depth = FINE if len(terms) > _MOST_WORKED_TERMS else USUAL
        lines = [
            Line((subject, Alias(bending.in_letters(), value), with_numbers(terms)), "define", depth=depth)
        ]
        if len(terms) > 1:
            sizes = (self.model.grid.order.magnitude(term.part[0]) for term in terms)
            by_terms = added((sign, Quantity(size, LENGTH, unit)) for sign, size in sizes if size != ZERO)
            lines.append(Line((subject, by_terms), "multiply"))
        return tuple(lines), Quantity(value, LENGTH, unit)

    def _check(self) -> Iterator[Check]:
        """By another beam through the first crossing that has one."""
        for joint, used in self._by.items():
            if other := next((contact for contact in self._ready_at(joint) if contact != used), None):
                name = self.model.deflections[joint]
                lines, value = self._lines(name, other)
                closing = Line((name, value), "check")
                reason = reasons.CheckDeflection(bar=other.beam.member, at=joint)
                yield Check(reason, derivations=(Derivation((*lines, closing), uses=(name,)),))
                return

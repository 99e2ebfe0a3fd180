"""What books and students call the quantities of a grid."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...algebra.exact import Exact
from ...algebra.vectors import DOWN
from ...model.plan import PlanBeam
from ...practice.formulas.quantities import Quantities, named
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.lettering import typed_label
from ...practice.naming.meanings import Trust, filled, reversed_twin, spelt
from ...practice.naming.members import both_ways, geometry_spellings
from ...trace.roles import BENDING_MOMENT, GREATEST_MOMENT
from .flexibilities import TwoSprings
from .problem import Contact
from .roles import BEAM_DEFLECTION, GREATEST_SINKING, STIFFNESS
from .sharing import Sharing

_SHARES = ("F{}", "P{}", "W{}", "R{}", "Q{}", "X{}", "share {}", "load {}", "force {}")
_DEFLECTIONS = ("δ{}", "Δ{}", "d{}", "deflection {}")


class GridNames:
    def __init__(self, sharing: Sharing, quantities: Quantities, springs: TwoSprings | None) -> None:
        self.sharing, self.model, self.grid = sharing, sharing.model, sharing.model.grid
        self.quantities, self.springs = quantities, springs
        self.by_name = quantities.lesson.by_name
        self._downward: dict[Contact, Variable] = {}

    def spellings(self) -> Iterator[Spelling]:
        for contact, name in self.model.shares.items():
            yield from spelt(filled(_SHARES, self._labels(contact)), self.by_name.get(name))
            yield from spelt(filled(_DEFLECTIONS, self._labels(contact)), self._beam_deflection(contact))
        for joint, name in self.model.deflections.items():
            if deflection := self.by_name.get(name):
                labels = [
                    typed_label(joint),
                    *([""] if len(set(self.model.deflections.values())) == 1 else []),
                ]
                yield from _either_way(deflection, labels)
        yield from self._greatest_deflections()
        yield from self._between_beams()
        yield from self._of_springs()
        for beam in self.grid.beams:
            yield from self._of_beam(beam)
        yield from geometry_spellings([beam.member for beam in self.grid.beams], self.grid.order)

    def _greatest_deflections(self) -> Iterator[Spelling]:
        """A plain δ_max may be that of any beam, unless the grid's own is found."""
        peaks = [peak for peak in self.by_name.values() if peak.role is GREATEST_SINKING]
        for peak in sorted(peaks, key=lambda peak: peak.member is not None):
            ends = both_ways(peak.member.start, peak.member.end) if peak.member else []
            labels = [f"max{letters}" for letters in ends]
            if not peak.member or all(other.member for other in peaks):
                labels.append("max")
            yield from _either_way(peak, labels, Trust.ALWAYS)

    def _labels(self, contact: Contact) -> list[str]:
        """AB and BA, with the joint before or after."""
        joint, beam = contact
        ends = both_ways(beam.start, beam.end)
        labels = [label for own in ends for label in (typed_label(joint) + own, own + typed_label(joint))]
        if len({self.model.shares[Contact(other, beam)] for other in self.grid.crossings_of(beam)}) == 1:
            labels += ends
        return labels + self._number_of(beam)

    def _number_of(self, beam: PlanBeam) -> list[str]:
        """Beams through one crossing may be numbered as they are listed."""
        is_numbered = len(self.grid.crossings) == 1 and not any(name.isdigit() for name in self.grid.joints)
        return [str(self.grid.beams.index(beam) + 1)] if is_numbered else []

    def _moment_at(self, contact: Contact) -> Variable | None:
        segments = self.quantities.lesson.trace.answers["beams"][contact.beam.name].get("segments", ())
        moments = [
            segment["M"].at(contact.x)
            for segment in segments
            if contact.x in (segment["from"], segment["to"])
        ]
        name = named(BENDING_MOMENT, f"{contact.joint},{contact.beam.letters}")
        return Variable(name, moments[0]) if moments else None

    def _beam_deflection(self, contact: Contact) -> Variable | None:
        """It has its joint's value, but is another quantity until the two have been equated."""
        contact = self.model.symmetry.contact(contact)
        joint_deflection = self.by_name.get(self.model.deflections[contact.joint])
        if not joint_deflection:
            return None
        variable = self.quantities.define(
            self.model.name_at(BEAM_DEFLECTION, contact), joint_deflection.value
        )
        return self._downward.setdefault(contact, replace(variable, sense=DOWN))

    def _between_beams(self) -> Iterator[Spelling]:
        """X_E or R_E, the force with which one beam presses on the other."""
        for joint in self.grid.crossings:
            names = [self.model.shares[contact] for contact in self.grid.contacts_at(joint)]
            labels = [typed_label(joint), *([""] if len(self.model.crossings) == 1 else [])]
            for contact in filter(self.model.is_seat, self.grid.contacts_at(joint)):
                if share := self.by_name.get(self.model.shares[contact]):
                    reactions = filled(("R{}", "{}y"), labels[:1])
                    yield from spelt(reactions, reversed_twin(share), Trust.ALWAYS, is_guess=True)
            for name in sorted(names, key=lambda name: name in self.sharing.remainders):
                yield from spelt(
                    filled(("X{}", "F{}", "R{}"), labels), self.by_name.get(name), Trust.ALWAYS, is_guess=True
                )

    def _of_springs(self) -> Iterator[Spelling]:
        for spring in self.springs.both if self.springs else ():
            labels, letters = self._labels(spring.contact), spring.contact.beam.letters
            yield from spelt(filled(("f{}", "flexibility {}"), labels), spring.flexibility)
            stiffness = self.quantities.define(named(STIFFNESS, letters), spring.flexibility.value**-1)
            yield from spelt(filled(("k{}", "K{}", "stiffness {}"), labels), stiffness)
            if spring.unaided:
                own = spring.unaided.name.subscript.replace(",", "")
                yield from spelt(filled(("δ{}", "Δ{}", "d{}"), [own]), spring.unaided)
                yield from spelt("δΔ", spring.unaided, Trust.ALWAYS, is_guess=True)
            yield from spelt("kK", stiffness, Trust.ALWAYS, is_guess=True)

    def _of_beam(self, beam: PlanBeam) -> Iterator[Spelling]:
        """A beam that is like another goes by the results of that one."""
        labels = both_ways(beam.start, beam.end)
        like = self.model.symmetry.beam(beam)
        peaks = [peak for peak in self.by_name.values() if peak.role is GREATEST_MOMENT]
        own = (peak for member in (beam.member, like.member) for peak in peaks if peak.member is member)
        yield from spelt(filled(("Mmax{}", "M{}max", "M{}"), labels), next(own, None))
        numbers = self._number_of(beam)
        yield from spelt(filled(("EI{}",), [*labels, *numbers]), self.grid.rigidities[beam])
        yield from spelt(filled(("L{}", "l{}"), numbers), beam.length)
        for joint in beam.joints:
            moment, at = partial(self._moment_at, Contact(joint, beam)), typed_label(joint)
            yield from spelt([f"M{at}", *(f"M{at}{label}" for label in labels)], moment, Trust.ALWAYS)
        for joint in self.grid.supports_of(beam):
            reaction = self.by_name.get(self.model.bearings[Contact(joint, beam)].force)
            if len(self.grid.beams_at[joint]) == 1:
                patterns = ("R{}", "V{}", "{}y", "{}z", "R{}y", "R{}z", "reaction {}")
                yield from spelt(filled(patterns, [typed_label(joint)]), reaction)


def _either_way(
    deflection: Variable, labels: Sequence[str], trust: Trust = Trust.NEVER
) -> Iterator[Spelling]:
    """Books take these letters as upward or as downward."""
    upward, usually_upward = reversed_twin(deflection), filled(("v{}", "y{}", "w{}"), filter(None, labels))
    yield from spelt(filled(_DEFLECTIONS, labels), deflection, trust)
    yield from spelt(filled(_DEFLECTIONS, labels), upward, Trust.ALONE)
    yield from spelt(usually_upward, upward, trust)
    yield from spelt(usually_upward, deflection, Trust.ALWAYS)


def only_value(values: Iterable[Exact]) -> Exact | None:
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None

"""The equations for the forces at a grid's crossings, and their solution."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.matrix import independent, null_space
from ...algebra.work_budget import spend
from ...errors import SelfCheckError
from ...mechanics.working.conditions import Part, collected
from ...model.plan import PlanBeam
from ...trace.formula import Name
from .bending import Bending, DeflectionTerm, parts_of
from .model import GridModel
from .problem import Contact


@dataclass(frozen=True, eq=False)
class Tilt:
    """The moments about a `joint` on a beam that rests on others. Clockwise is positive."""

    beam: PlanBeam
    joint: str
    parts: Sequence[Part]


@dataclass(frozen=True, eq=False)
class Match:
    """The beam of one `contact` deflects there as the `other` does.

    With no other, it deflects as its joint does, which at a support is not at all.
    """

    contact: Contact
    other: Contact | None = None


@dataclass(frozen=True, eq=False)
class Sharing:
    model: GridModel

    # The crossings.

    def counts_at(self, joint: str) -> Counter[Name]:
        """How many beams there take each share."""
        return Counter(self.model.shares[contact] for contact in self.model.grid.contacts_at(joint))

    @cached_property
    def remainders(self) -> dict[Name, list[Part]]:
        """At each crossing, one beam takes what the others leave of the load."""
        remainders = {}
        for joint in self.model.crossings:
            counts = self.counts_at(joint)
            upper = self.model.shares[max(self.model.contacts_at(joint), key=self._likelihood_of_pressing)]
            count = counts.pop(upper)
            load: Part = (self.model.grid.joint_loads.get(joint, ZERO) / count, None)
            remainders[upper] = [load, *((Exact.of(-times) / count, name) for name, times in counts.items())]
        return remainders

    def _likelihood_of_pressing(self, contact: Contact) -> tuple[bool, float]:
        """So that the forces which are solved for come out downward."""
        grid = self.model.grid
        return self.model.is_seat(contact), sum(map(grid.order.size, grid.own_loads(contact.beam)))

    def reduced(self, parts: Iterable[Part]) -> list[Part]:
        """With the remainders put in, and a number first."""
        expanded = (
            (factor * share, inner) for factor, name in parts for share, inner in self._in_place_of(name)
        )
        return sorted(collected(expanded), key=lambda part: part[1] is not None)

    def _in_place_of(self, name: Name | None) -> list[Part]:
        return self.remainders.get(name, [(ONE, name)]) if name else [(ONE, None)]

    # Beams that rest on others.

    @cached_property
    def tilts(self) -> list[Tilt]:
        """Those that do not follow from the ones before."""
        every = []
        for beam in self.model.beams:
            seating = self.model.seatings[beam]
            for seat in reversed(seating.seats):
                centre = seating.first if seat == seating.last else seating.last
                every.append(Tilt(beam, centre, list(self._moments(beam, beam.joints[centre]))))
        rows = ({name: factor for factor, name in self.reduced(tilt.parts) if name} for tilt in every)
        return [every[index] for index in independent(rows)]

    def _moments(self, beam: PlanBeam, centre: Exact) -> Iterator[Part]:
        grid = self.model.grid
        for start, end, first, last in grid.lines[beam]:
            length = end - start
            about_start = (first.value + last.value * 2) * length**2 / 6
            yield about_start + (first.value + last.value) * length / 2 * (start - centre), None
        for at, size in grid.forces[beam]:
            yield size.value * (at - centre), None
        for joint in grid.crossings_of(beam):
            yield beam.joints[joint] - centre, self.model.shares[Contact(joint, beam)]

    # Deflections.

    @cached_property
    def _terms(self) -> dict[Contact, list[DeflectionTerm]]:
        return {}

    def terms_at(self, contact: Contact) -> list[DeflectionTerm]:
        if contact not in self._terms:
            rigidity = self.model.written_rigidity(contact.beam, keeps_letters=True)
            self._terms[contact] = Bending(self.model, contact, rigidity, {}).terms()
        return self._terms[contact]

    def bending_at(self, joint: str) -> list[Contact]:
        """The beams that hold a joint up, and do not just rest there."""
        return [contact for contact in self.model.contacts_at(joint) if not self.model.is_seat(contact)]

    @cached_property
    def matches(self) -> list[Match]:
        model = self.model
        matches = []
        for joint in model.crossings:
            contacts = self.bending_at(joint)
            matches += [Match(contacts[0], other) for other in contacts[1:]]
        matches += map(Match, model.props)
        contacts = [contact for match in matches for contact in (match.contact, match.other) if contact]
        sinking = self._seats_under(contacts) | self._seats_in_a_ring()
        while (more := sinking | self._seats_under(self._holding(sinking))) != sinking:
            sinking = more
        return [*matches, *map(Match, self._holding(sinking))]

    def _holding(self, seats: set[str]) -> list[Contact]:
        return [
            contact
            for joint in self.model.crossings
            if joint in seats
            for contact in self.bending_at(joint)[:1]
        ]

    def _seats_under(self, contacts: Iterable[Contact]) -> set[str]:
        model = self.model
        return {
            model.symmetry.joint(seat) for contact in contacts for seat in model.seatings[contact.beam].seats
        }

    def _seats_in_a_ring(self) -> set[str]:
        """Those whose deflections cannot be found one after another, as where each beam rests on the next."""
        waiting = set(self.model.crossings)
        while ready := {joint for joint in waiting if self._can_follow(joint, waiting)}:
            waiting -= ready
        return waiting & self._seats_under(self._holding(waiting))

    def _can_follow(self, joint: str, waiting: set[str]) -> bool:
        return any(waiting.isdisjoint(self._seats_under([contact])) for contact in self.bending_at(joint))

    def sides_of(self, match: Match) -> tuple[list[Part], list[Part]]:
        """Multiplied by the common rigidity."""
        left, right = parts_of(self.terms_at(match.contact)), list[Part]()
        if match.other:
            right = parts_of(self.terms_at(match.other))
        elif name := self.model.deflections.get(match.contact.joint):
            right = [(ONE, name)]
        rigidity = self.model.common_rigidity
        left, right = (
            self.reduced((factor * rigidity, name) for factor, name in side) for side in (left, right)
        )
        return left, right

    # The solution.

    @cached_property
    def values(self) -> dict[Name, Exact]:
        """Of the unknowns of the tilts and the matches, and then of the remainders."""
        sums = [self.reduced(tilt.parts) for tilt in self.tilts]
        for left, right in map(self.sides_of, self.matches):
            sums.append(collected([*left, *((-factor, name) for factor, name in right)]))
        values = _solution(sums)
        for name, parts in self.remainders.items():
            values[name] = sum((factor * values[other] if other else factor for factor, other in parts), ZERO)
        return values


def _solution(sums: Sequence[Sequence[Part]]) -> dict[Name, Exact]:
    """Each sum comes to zero."""
    unknowns = list(dict.fromkeys(name for parts in sums for _, name in parts if name))
    factors: list[Mapping[Name | None, Exact]] = [{name: factor for factor, name in parts} for parts in sums]
    rows = [[row.get(name, ZERO) for name in (*unknowns, None)] for row in factors]
    spend(len(rows) ** 3)
    solutions = null_space(rows, len(unknowns) + 1)
    if len(solutions) != 1 or not solutions[0][-1]:
        raise SelfCheckError("the equations at the crossings do not settle their forces")
    return dict(zip(unknowns, solutions[0], strict=False))

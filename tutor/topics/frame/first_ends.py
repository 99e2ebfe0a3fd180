"""N, V and M at the first end of a member, from which its diagrams set out."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...mechanics.equilibrium.sums import moment_terms, signed, with_values
from ...mechanics.working.defining import defined
from ...model.structure import Member
from ...trace.body import Action, Couple
from ...trace.equations import Derivation, Result, Term
from ...trace.formula import Name, added
from ...trace.steps import Evaluate
from . import reasons
from .bodies import FreeBodies
from .connectivity import START, MemberEnd
from .parts import Part, parts_at, stub_loads
from .places import BEFORE, PAST, Face
from .reactions import is_to_be_cut_down
from .resolving import terms_along
from .sources import results_in, zero_actions


@dataclass(frozen=True)
class FirstEnds:
    """`values` hold the reactions and pin forces. `reached` has the moments found on members' ends."""

    bodies: FreeBodies
    values: Mapping[Name, Exact]
    reached: dict[MemberEnd, Result]

    def step(self, member: Member, unknowns: Sequence[Name]) -> Evaluate:
        """From whichever side of that end is the simpler."""
        part = min(parts_at(Face(member, ZERO, PAST), self.bodies), key=self._effort)
        working, corner = [], None
        for name in unknowns:
            derivation = self._by_statics(name, part)
            has_terms = any(self._terms(name, part)(self._known(part)))
            if name.role.letter == "M" and has_terms and (corner := self._round_the_corner(member)):
                sign = -1 if corner.side == START else 1
                derivation = defined(name, added([(sign, self.reached[corner].quantity)]))
            working.append(derivation)
        reason = reasons.FirstEnd(part=part, corner=corner and corner.member, unknowns=unknowns)
        return Evaluate(reason, tuple(working))

    def _effort(self, part: Part) -> tuple[bool, int]:
        """Where questions are all that is answered, a side with no reactions saves finding them."""
        return is_to_be_cut_down(self.bodies.frame) and bool(part.unknowns), len(self._known(part))

    def _actions(self, part: Part) -> list[Action]:
        return [*part.actions, *stub_loads(part, self.bodies).actions]

    def _known(self, part: Part) -> list[Action]:
        return with_values(self._actions(part), self.values, self.bodies.frame.order)

    def _terms(self, name: Name, part: Part) -> Callable[[Iterable[Action]], Iterable[Term]]:
        """What the forces before the cut add to it. For M they are to be reversed."""
        member, frame = part.face.member, self.bodies.frame
        if name.role.letter == "M":
            return lambda actions: moment_terms(actions, frame.joints[member.start], frame.order)
        way = -member.direction if name.role.letter == "N" else member.direction.turned()
        return lambda actions: terms_along(actions, way, frame.order)

    def _by_statics(self, name: Name, part: Part) -> Derivation:
        terms_of = self._terms(name, part)
        terms = list(terms_of(self._known(part)))
        zeros = terms_of(zero_actions(self._actions(part), self.values))
        sign = 1 if (part.side == BEFORE) != (name.role.letter == "M") else -1
        return defined(name, added(signed(terms, sign))).using(*results_in([*terms, *zeros]))

    def _round_the_corner(self, member: Member) -> MemberEnd | None:
        """The one other end that it is rigidly joined to, if its moment is known and no couple acts."""
        first, connectivity = MemberEnd(member, START), self.bodies.connectivity
        rigid_joint = connectivity.rigid_joint(first)
        others = [end for end in connectivity.ends_at(rigid_joint) if end != first]
        has_couples = any(isinstance(action, Couple) for action in self.bodies.acting_on(rigid_joint))
        return others[0] if len(others) == 1 and others[0] in self.reached and not has_couples else None

"""The greatest N, V, M or deflection in a frame or in some of its members, as the answer to a question."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...mechanics.deformation.bending import Bending
from ...mechanics.internal_forces.greatest_values import greatest_step
from ...mechanics.internal_forces.profile import of_greatest_magnitude
from ...mechanics.replying.forces import Replied
from ...mechanics.replying.greatest import undecided
from ...mechanics.replying.reasons import NoneAnywhere
from ...model.structure import Member
from ...trace.equations import FINEST, Derivation, Result
from ...trace.formula import Name
from ...trace.roles import (
    GREATEST_DEFLECTION,
    GREATEST_MOMENT,
    GREATEST_NORMAL,
    GREATEST_SHEAR,
    POSITION_FOUND,
)
from ...trace.steps import Evaluate, about_member, deeper
from ...trace.trace import Reply
from . import reply_reasons
from .bodies import FreeBodies
from .internal_forces import MemberForces
from .places import NamedRun
from .questions import GreatestInRun

_ROLES = {"N": GREATEST_NORMAL, "V": GREATEST_SHEAR, "M": GREATEST_MOMENT, "deflection": GREATEST_DEFLECTION}


class _Peak(NamedTuple):
    """A member's greatest value and its place. It was found from its `sources`."""

    member: Member
    result: Result
    at: Exact
    sources: Sequence[Name]


@dataclass
class GreatestValues:
    """The greatest N of a member is added to its working where it is asked for."""

    bodies: FreeBodies
    forces: Mapping[Member, MemberForces]
    bending: Mapping[Member, Bending]
    _normals: dict[Member, _Peak] = field(default_factory=dict)

    def reply(self, question: GreatestInRun) -> Replied:
        frame, names, key, run = self.bodies.frame, self.bodies.names, question.quantity, question.run
        members = run.members if run else frame.members
        best, others = self._compared(question, members)
        value, along = best.result.value, run or NamedRun((best.member,))
        distance = along.from_other_end(along.bounds[along.members.index(best.member)] + best.at)

        within = "," + run.joints[0] + run.joints[-1] if run else ""
        name = names.of(_ROLES[key], letter=best.result.name.letter, subscript="max" + within)
        is_found_already = key == "deflection" and bool(value) and not (others or along.is_backwards)
        result = best.result if is_found_already else replace(best.result, name=name)
        sources = tuple(source for peak in (best, *others) for source in peak.sources)
        position = Result(names.of(POSITION_FOUND, subscript="max" + within), distance)
        reason = reply_reasons.GreatestAsked(
            what=key,
            run=along,
            within=best.member,
            at=distance,
            is_compared=bool(others),
            is_zero=not value,
            ties=[peak.member for peak in others if peak.result.value in (value, -value)],
        )
        comparing = () if is_found_already else (Derivation((), result, uses=sources),)
        step = Evaluate(reason, (*comparing, Derivation((), position)))
        reply = Reply(
            question,
            reply_reasons.WantedGreatestInFrame(question=question),
            {"value": result.name, "at": position.name},
            (result,),
            (),
            reply_reasons.AlongRun(run=along, at=distance) if value else None,
        )
        return Replied([step], reply)

    def _compared(self, question: GreatestInRun, members: Sequence[Member]) -> tuple[_Peak, list[_Peak]]:
        """The greatest of the members' peaks, and the others."""
        peaks = [self._peak(question, member) for member in members]
        index = of_greatest_magnitude([peak.result.value for peak in peaks], self.bodies.frame.order)
        if index is None:
            raise undecided(question)
        return peaks.pop(index), peaks

    def _peak(self, question: GreatestInRun, member: Member) -> _Peak:
        key, points = question.quantity, self.forces[member].critical_points
        if key == "N":
            if member not in self._normals:
                self._normals[member] = self._greatest_normal(question, member)
            return self._normals[member]
        if key == "deflection":
            best, result = self.bending[member].deflection.greatest, self.bending[member].greatest
        else:
            best, result = points.extremes.get(key), points.greatest.get(key)
        if not (best and result):
            raise undecided(question)
        return _Peak(member, result, best.at, [result.name, *self._ordinates(key, member)])

    def _ordinates(self, key: str, member: Member) -> list[Name]:
        return [name for name in self.forces[member].ordinates if name.role.letter == key]

    def _greatest_normal(self, question: GreatestInRun, member: Member) -> _Peak:
        profile, name = (
            self.forces[member].critical_points.profiles.get("N"),
            self.bodies.names.of(GREATEST_NORMAL),
        )
        if profile is None:
            result = Result(name, ZERO)
            step, at = Evaluate(NoneAnywhere(quantity="N"), (Derivation((), result),)), ZERO
        elif best := profile.greatest:
            result = Result(name, best.value)
            step, at = replace(greatest_step("N", result, best, profile, ()), is_answer=False), best.at
        else:
            raise undecided(question)
        self.forces[member].steps.extend(deeper(FINEST, about_member([step], member)))
        return _Peak(member, result, at, [name, *self._ordinates("N", member)])

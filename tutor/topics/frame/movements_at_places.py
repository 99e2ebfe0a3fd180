"""The slope and the deflection at a place in a frame."""

from dataclasses import dataclass, replace

from ...mechanics.deformation.bending import put_in
from ...mechanics.equilibrium.sums import component
from ...mechanics.internal_forces.profile import interval_of
from ...mechanics.replying.forces import Replied
from ...mechanics.working.defining import summed
from ...trace.equations import Derivation, Result
from ...trace.formula import times
from ...trace.roles import COUNTER_CLOCKWISE, DEFLECTION
from ...trace.steps import Evaluate, Step
from . import reply_reasons
from .deflection import Deflections
from .deformation import Deformation
from .labels import Labels
from .places import Face
from .questions import ValueInFrame
from .values_at_places import value_reply


@dataclass(frozen=True)
class MovementsAtPlaces:
    deformation: Deformation
    deflections: Deflections
    labels: Labels

    def reply(self, question: ValueInFrame) -> Replied:
        """They can differ on the two sides of a place only at a corner."""
        found = [self._at(face, question.quantity) for face in question.faces]
        if found[0][1].value == found[-1][1].value:
            found = found[:1]
        steps = [step for working, _ in found for step in working]
        return Replied(steps, value_reply(question, [result for _, result in found], self.labels))

    def _at(self, face: Face, quantity: str) -> tuple[list[Step], Result]:
        deformed, label = self.deformation.members[face.member], self.labels.of(face)
        if face.joint and quantity == "slope":
            rotation = deformed.end_rotation if face.x else deformed.start_rotation
            return [], Result(rotation, self.deflections.displacements[rotation], COUNTER_CLOCKWISE)
        working = self._across_member(face) if face.joint else self._on_curve(face, quantity)
        step = Evaluate(reply_reasons.MovementAtPlace(face=face, label=label, what=quantity), (working,))
        return [step], working.outcome

    def _across_member(self, face: Face) -> Derivation:
        """The part of its joint's movement that is at right angles to it."""
        bending, order = self.deflections.bending[face.member], self.deformation.bodies.frame.order
        terms = []
        for axis, name in zip("xy", self.deformation.displacements.of[face.joint], strict=True):
            if share := component(bending.across, axis, order):
                sign, factor = share
                terms.append((sign, times(name.valued(self.deflections.displacements[name]), factor)))
        total = summed(self.labels.name(DEFLECTION, face), terms, bending.across)
        return replace(total, result=replace(total.outcome, unit=bending.unit))

    def _on_curve(self, face: Face, quantity: str) -> Derivation:
        frame, bending = self.deformation.bodies.frame, self.deflections.bending[face.member]
        rank = frame.stations[face.member].index
        curves = (bending.slope if quantity == "slope" else bending.deflection).results
        curve = next(curve for curve in curves if rank(face.x) <= rank(interval_of(curve).end))
        name = self.labels.name(curve.name.role, face, letter=curve.name.letter)
        finding = put_in(curve, face.x, frame.order)
        if quantity == "slope":
            result = Result(name, finding.outcome.value, COUNTER_CLOCKWISE)
        else:
            result = Result(name, finding.outcome.value, bending.across, unit=bending.unit)
        lines = tuple(replace(line, sides=(name, *line.sides[1:])) for line in finding.lines)
        return replace(finding, lines=lines, result=result)

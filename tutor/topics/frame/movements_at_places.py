"""The slope and the deflection at a place in a frame."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...algebra.units import LENGTH
from ...mechanics.deformation.bending import put_in
from ...mechanics.equilibrium.sums import component
from ...mechanics.internal_forces.profile import interval_of
from ...mechanics.replying.forces import Replied
from ...mechanics.working.conditions import as_formula, substituted
from ...mechanics.working.defining import defined, summed
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias, Name, times
from ...trace.roles import COUNTER_CLOCKWISE, DEFLECTION, HORIZONTAL_MOVEMENT, VERTICAL_MOVEMENT
from ...trace.steps import Evaluate, Step
from . import reply_reasons
from .deflection import Deflections
from .deformation import Deformation
from .displacement_model import DisplacementModel, scaled
from .labels import Labels
from .places import Face
from .questions import ValueInFrame
from .values_at_places import value_reply

_MOVEMENT_ALONG = {"x": HORIZONTAL_MOVEMENT, "y": VERTICAL_MOVEMENT}


def from_displacements(
    question: ValueInFrame, model: DisplacementModel, results: Mapping[Name, Result], labels: Labels
) -> Replied | None:
    """The slope-deflection method has the rotations of its joints, and their movements in its sways."""
    face, frame = question.faces[0], model.bodies.frame
    if question.quantity != "slope" and len({other.member.direction for other in question.faces}) > 1:
        return None
    if not face.joint or any(tip.joint == face.joint for tip in model.sway.tips):
        return None
    if question.quantity == "slope":
        rotation = model.rotations.get(model.bodies.connectivity.rigid_joint(face.end))
        result = rotation and replace(results[rotation], sense=COUNTER_CLOCKWISE)
        return Replied([], value_reply(question, [result], labels)) if result else None
    across = question.way or face.member.direction.turned()
    if across.is_inclined:
        return None
    parts = scaled(model.movement(face.joint, 1 if across.y else 0), across.x + across.y)
    value = substituted(parts, {name: result.value for name, result in results.items()})
    unit = None if value.symbols else frame.notation.units.display_unit(LENGTH)
    in_sways = Alias(as_formula(parts, frame.order), value)
    name = labels.name(DEFLECTION, face)
    reason = reply_reasons.MovementAtPlace(face=face, label=face.joint, what="deflection")
    if question.axis:
        name = model.bodies.names.of(_MOVEMENT_ALONG[question.axis], face.joint)
        reason = reason.with_facts(axis=question.axis)
    working = defined(name, in_sways, sense=across, unit=unit)
    step = Evaluate(reason, (working,))
    return Replied([step], value_reply(question, [working.outcome], labels))


@dataclass(frozen=True)
class MovementsAtPlaces:
    deformation: Deformation
    deflections: Deflections
    labels: Labels

    def reply(self, question: ValueInFrame) -> Replied:
        """They can differ on the two sides of a place only at a corner."""
        found = [self._at(face, question) for face in question.faces]
        if found[0][1].value == found[-1][1].value:
            found = found[:1]
        steps = [step for working, _ in found for step in working]
        return Replied(steps, value_reply(question, [result for _, result in found], self.labels))

    def values(self, question: ValueInFrame) -> list[tuple[Face, Result]]:
        """Each face that has a value of its own, for another route to name and to agree with."""
        found = [(face, self._at(face, question)[1]) for face in question.faces]
        return found[:1] if found[0][1].value == found[-1][1].value else found

    def _at(self, face: Face, question: ValueInFrame) -> tuple[list[Step], Result]:
        quantity = question.quantity
        if question.axis:
            name = self.deformation.displacements.of[face.joint]["xy".index(question.axis)]
            value = self.deflections.displacements[name]
            units = self.deformation.bodies.frame.notation.units
            unit = None if value.symbols else units.display_unit(LENGTH)
            return [], Result(name, value, question.way, unit=unit)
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

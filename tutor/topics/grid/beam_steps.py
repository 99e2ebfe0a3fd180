"""How much of each beam's working is shown."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.vectors import DOWN, Point
from ...mechanics.deformation.roles import DISTANCE_FROM_FIRST_END, DISTANCE_FROM_LAST_END
from ...mechanics.equilibrium.resultants import pictures
from ...mechanics.internal_forces.ordinate_reasons import CheckOrdinates, Ordinates
from ...mechanics.internal_forces.reasons import GreatestValue
from ...mechanics.plan_beams.loaded import LoadedBeam, PointForce
from ...mechanics.plan_beams.working import BeamWorking
from ...mechanics.working.defining import by_formula
from ...model.plan import PlanBeam
from ...model.structure import Support
from ...trace.body import Force, FreeBody
from ...trace.equations import FINE, FINEST
from ...trace.formula import Formula, value_of
from ...trace.reasons import Reason
from ...trace.steps import Evaluate, Heading, Plot, Solve, Step, deeper
from . import reasons
from .model import GridModel
from .problem import Contact
from .roles import SPAN


def beam_steps(model: GridModel, working: BeamWorking) -> list[Step]:
    """A beam that is like another is only for the finest detail, unless a question may be about it."""
    grid, beam = model.grid, working.loaded.beam
    alike = [other.member for other in grid.beams if other is not beam and model.symmetry.beam(other) is beam]
    heading = Heading(reasons.HeadingOfBeam(member=beam.member, alike=[] if grid.questions else alike))
    formula = _standard_moment(model, working)
    steps = [heading, *(_as_shown(_marked(step), model, working, formula) for step in working.steps)]
    if beam in model.beams or grid.questions:
        return steps
    return deeper(FINEST, (step for step in steps if not isinstance(step, Plot)))


def _as_shown(step: Step, model: GridModel, working: BeamWorking, formula: Formula | None) -> Step:
    """The `formula` is any standard one for the greatest moment."""
    if isinstance(step, Plot):
        return replace(step, body=_on_its_supports(model, working.loaded))
    if formula and isinstance(step, Evaluate) and _finds_greatest("M", step.reason):
        # A lesson asks for the reactions only if something rests on them.
        sources = () if model.grid.questions else working.results
        finding = by_formula(working.greatest["M"].name, formula).using(*sources)
        return replace(step, derivations=(finding,))
    if not model.grid.questions and _is_on_the_diagrams(step.reason, formula):
        return replace(step, depth=FINE)
    return step


def _finds_greatest(letter: str, reason: Reason) -> bool:
    return isinstance(reason, GreatestValue) and reason.what == letter


def _is_on_the_diagrams(reason: Reason, formula: Formula | None) -> bool:
    """With a formula for its greatest moment, a beam needs no walk along it."""
    if isinstance(reason, Ordinates):
        return formula is not None
    return _finds_greatest("V", reason) or isinstance(reason, CheckOrdinates)


def _marked(step: Step) -> Step:
    if not isinstance(step, Solve | Evaluate):
        return step
    finds_reactions = any(name.place for name in step.found)
    return replace(step, is_answer=finds_reactions or _finds_greatest("M", step.reason))


def _standard_moment(model: GridModel, working: BeamWorking) -> Formula | None:
    """For one force on a simple span or a cantilever, or two that mirror each other on a simple span."""
    loaded, beam, greatest = working.loaded, working.loaded.beam, working.greatest.get("M")
    seating, forces = model.seatings[beam], loaded.forces
    is_plain = forces and not (loaded.lines or seating.props or seating.seats or model.grid.forces[beam])
    if not (
        greatest and greatest.value and is_plain and {seating.first, seating.last} == {beam.start, beam.end}
    ):
        return None
    formula = _under_forces(model, beam, forces)
    return formula if formula and value_of(formula, {}) == greatest.value else None


def _under_forces(model: GridModel, beam: PlanBeam, forces: Sequence[PointForce]) -> Formula | None:
    seating, (at, F) = model.seatings[beam], forces[0]
    L = model.lettered(SPAN, beam.length, beam.letters)
    reach = at if seating.first == beam.start else beam.length - at
    a = L if reach == beam.length else model.lettered(DISTANCE_FROM_FIRST_END, reach)
    if seating.case == "cantilever":
        return -(F * a) if len(forces) == 1 else None
    if seating.case != "simple":
        return None
    if len(forces) > 1:
        return F * a if list(forces) == [(at, F), (beam.length - at, F)] else None
    if at * 2 == beam.length:
        return F * L / 4
    return F * a * model.lettered(DISTANCE_FROM_LAST_END, beam.length - at) / L


def _on_its_supports(model: GridModel, loaded: LoadedBeam) -> FreeBody:
    """For over its diagrams. Its shares go by their names, so that blank axes give nothing away."""
    grid, beam = model.grid, loaded.beam
    span = loaded.span(grid.order)
    given = replace(loaded, bearings=(), forces=grid.forces[beam]).span(grid.order).actions
    shares = [
        Force(model.shares[Contact(joint, beam)], DOWN, Point(beam.joints[joint]), "internal")
        for joint in grid.crossings_of(beam)
    ]
    supports = [
        Support(joint, "fixed" if couple else "pin", Point(beam.joints[joint]), None, beam.place)
        for joint, _, couple in loaded.bearings
    ]
    body = span.body(0, len(span.stations) - 1, span.in_order([*given, *shares]), pictures(span))
    return body.with_scene(supports=tuple(supports), dimensions=())

"""A truss's results in a table and in pictures."""

from collections.abc import Iterator, Mapping, Sequence

from ...algebra.exact import ONE, Exact
from ...mechanics.deformation.joint_displacements import JointDisplacements, exaggerated
from ...mechanics.deformation.reasons import DepictDeflected
from ...mechanics.equilibrium.reactions import reaction_components
from ...mechanics.working.reasons import NameLabel
from ...trace.equations import Result
from ...trace.formula import Quantity
from ...trace.reasons import Word
from ...trace.scene import Note
from ...trace.steps import Depict, Listing, Step
from . import reasons
from .findings import Findings
from .model import TrussModel

_FEWEST_ROWS = 3
# By the sign of the force, which is None where it depends on the symbols.
_STATES: Mapping[int | None, Word] = {
    1: reasons.TensionLabel(),
    -1: reasons.CompressionLabel(),
    0: reasons.IdleLabel(),
    None: reasons.EitherLabel(),
}


def table_and_picture(model: TrussModel, results: Sequence[Result]) -> list[Step]:
    rows = []
    for result in results:
        sign = model.truss.order.sign(result.value)
        size = Quantity(-result.value if sign == -1 else result.value, result.name.dimension)
        rows.append((NameLabel(name=model.member_of[result.name].name), size, _STATES[sign]))
    header = reasons.MembersLabel(), reasons.ForceLabel(), reasons.StateLabel()
    has_zeros = any(not result.value for result in results)
    table = Listing(reasons.TableOfMemberForces(), header, tuple(rows), is_recap=True)
    is_worth_a_table = len(rows) >= min(_FEWEST_ROWS, len(model.truss.members))
    steps: list[Step] = [table] if is_worth_a_table else []
    if all(_fits_on_a_member(result.value) for result in results):
        picture = model.picture.with_scene(notes=force_notes(model, results))
        steps.append(Depict(reasons.DepictTruss(has_zeros=has_zeros), picture))
    return steps


def _fits_on_a_member(force: Exact) -> bool:
    """Several terms that hold roots of symbols would cover the truss."""
    has_root = any(not (atom.is_number or atom.is_Symbol) for atom in force.atoms)
    return not has_root or len(list(force.terms())) == 1


def force_notes(model: TrussModel, results: Sequence[Result]) -> tuple[Note, ...]:
    notes = []
    for result in results:
        sign = model.truss.order.sign(result.value)
        size = Quantity(-result.value if sign == -1 else result.value)
        notes.append(Note(model.bar(model.member_of[result.name]), size, sign))
    return tuple(notes)


def deflected_shape(findings: Findings) -> Iterator[Step]:
    """Each member lengthens by NL/EA. There is no picture if nothing moves."""
    model, truss = findings.model, findings.model.truss
    displacements = JointDisplacements(list(model.rank), model.names, truss.order)
    reactions = reaction_components(model.reactions_at, findings.values)
    ties = list(displacements.at_supports(truss.supports, reactions))
    # In the order of their joints, the ties are solved with little fill-in.
    for member in sorted(
        truss.members, key=lambda member: max(model.rank[member.start], model.rank[member.end])
    ):
        elongation = findings.values[model.name_of[member]] * member.length / (member.axial or ONE)
        ties.append((displacements.apart(member, member.direction), elongation))
    moves = displacements.sizes(ties)

    moved = {}
    for joint, at in truss.joints.items():
        horizontal, vertical = displacements.of[joint]
        moved[joint] = (truss.order.size(at.x), truss.order.size(at.y)), (moves[horizontal], moves[vertical])
    if lines := exaggerated([(moved[member.start], moved[member.end]) for member in truss.members]):
        picture = model.picture.with_scene(deflected_shape=lines)
        yield Depict(DepictDeflected(), picture.with_actions(()))

"""How far each member's chord turns as the frame sways or settles, from the geometry of that movement."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...algebra.exact import ONE, Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Direction, Point
from ...mechanics.equilibrium.sums import component
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.conditions import Part, as_formula, collected
from ...model.structure import Member
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Line
from ...trace.formula import Formula, Name, Sum, added, bare, times
from ...trace.roles import HORIZONTAL_MOVEMENT, VERTICAL_MOVEMENT
from ...trace.scene import Distance
from ...trace.steps import Depict, Evaluate, Step
from . import slope_reasons
from .displacement_model import DisplacementModel, scaled
from .roles import CHORD_ROTATION
from .scene import bar_of
from .sway import Mode

_HORIZONTAL, _VERTICAL = 0, 1
# A joint, with an axis along which it moves.
_Translation = tuple[str, int]
# The first sway is sketched as this share of the longest member, and each next one as half as much again.
_SKETCHED_SHARE = 0.13


@dataclass(frozen=True)
class Chords:
    """`shown` is how each ψ goes into the slope-deflection equations: as −Δ/4.5 if it is that short."""

    steps: Sequence[Step]
    names: Mapping[Member, Name]
    shown: Mapping[Member, Formula]


def chord_rotations(model: DisplacementModel, members: Sequence[Member]) -> Chords:
    turning = [member for member in members if model.chord_rotation(member)]
    if not turning:
        return Chords([], {}, {})
    order = model.bodies.frame.order
    movements = list(_movements(model))
    found = tuple(filter(None, (derivation.subject for derivation in movements)))
    names, shown, working = {}, {}, []
    for member in turning:
        name = names[member] = model.bodies.names.of(CHORD_ROTATION, member.start, member.end)
        forms = [_by_geometry(model, member)]
        if not _is_one_sway(model, member):
            forms.append(as_formula(model.chord_rotation(member), order))
        shown[member] = forms[-1]
        length = model.beams[member].length if member.axial else None
        working.append(definition(name, *forms).using(*found, *filter(None, [length])))
    reason = slope_reasons.ChordRotations(
        movements=found,
        has_sloping=any(member.direction.is_inclined and not member.axial for member in turning),
    )
    steps: list[Step] = [Evaluate(reason, (*movements, *working))]
    if model.sways:
        steps.insert(0, Depict(slope_reasons.SwaySketch(), sketch_of(model, model.sways)))
    return Chords(steps, names, shown)


def definition(name: Name, *forms: Formula) -> Derivation:
    """In terms of unknowns, so with no result."""
    return Derivation((Line((name, *forms), "define"),), drops_unit_factors=True)


def sketch_of(model: DisplacementModel, sways: Mapping[Mode, Formula]) -> FreeBody:
    """The chords of the members after these sways, each of which is dimensioned with its label."""
    frame, size = model.bodies.frame, model.bodies.frame.order.size
    unit = _SKETCHED_SHARE * max(size(member.length) for member in frame.members)
    amounts = {mode: unit * (1 + index / 2) for index, mode in enumerate(sways)}

    def moved(joint: str) -> tuple[float, float]:
        x, y = (
            size(frame.joints[joint][axis])
            + sum(size(mode.moves[joint][axis]) * amount for mode, amount in amounts.items())
            for axis in (_HORIZONTAL, _VERTICAL)
        )
        return x, y

    lengths = []
    for mode, label in sways.items():
        start, amount = frame.joints[mode.joint], Exact.of(Fraction(f"{amounts[mode]:.3g}"))
        end = Point(start.x, start.y + amount) if mode.axis else Point(start.x + amount, start.y)
        lengths.append(Distance(start, end, label))
    structure = model.bodies.structure.with_actions(())
    return structure.with_scene(
        bars=tuple(bar_of(frame, member) for member in frame.members),
        ties=(),
        distributed_loads=(),
        marks=tuple(mark for mark in structure.scene.marks if mark.name in frame.joints),
        dimensions=(),
        lengths=tuple(lengths),
        deflected_shape=tuple((moved(member.start), moved(member.end)) for member in frame.members),
    )


def _movements(model: DisplacementModel) -> Iterator[Derivation]:
    """Those that a sloping member or surface forces on a joint. Other members only pass one on."""
    frame = model.bodies.frame
    inextensible = [member for member in model.sway.members if not member.axial]
    joints = dict.fromkeys(joint for member in model.sway.members for joint in (member.start, member.end))
    waiting = [
        (joint, axis) for joint in joints for axis in (_HORIZONTAL, _VERTICAL) if model.movement(joint, axis)
    ]
    given = {(mode.joint, mode.axis) for mode in model.sways}
    given |= {(joint, _VERTICAL) for joint, support in frame.supports.items() if support.settlement}
    waiting = [translation for translation in waiting if translation not in given]
    # Those that pass a movement on unchanged come first.
    inextensible.sort(key=lambda member: member.direction.is_inclined)
    while waiting:
        links = ((member, held) for member in inextensible if len(held := _held_by(member, waiting)) == 1)
        member, held = next(links, (None, waiting[:1]))
        (joint, axis), *_ = held
        waiting.remove((joint, axis))
        role = VERTICAL_MOVEMENT if axis else HORIZONTAL_MOVEMENT
        name = model.bodies.names.of(role, joint, letter="Δ", subscript=joint + "xy"[axis])
        value = as_formula(model.movement(joint, axis), frame.order)
        if member is None:
            yield definition(name, value)
        elif member.direction.is_inclined:
            yield definition(name, _keeping_length(model, member, joint, axis), value)


def _held_by(member: Member, waiting: Sequence[_Translation]) -> list[_Translation]:
    """Those of them that would change its length."""
    shares = member.direction.x, member.direction.y
    return [(joint, axis) for joint, axis in waiting if joint in (member.start, member.end) and shares[axis]]


def _keeping_length(model: DisplacementModel, member: Member, joint: str, axis: int) -> Formula:
    """One end moves square to the member, relative to the other: the triangles are similar."""
    order, other = model.bodies.frame.order, member.start if joint == member.end else member.end
    sides = [order.magnitude(side) for side in _run_and_rise(member)]
    (sign, own_side), (other_sign, other_side) = sides[axis], sides[1 - axis]
    terms = as_terms(model.movement(other, axis), order)
    if relative := _relative(model, other, joint, 1 - axis):
        relative_sign, size = _signed(relative)
        ratio = bare(other_side, LENGTH) / bare(own_side, LENGTH)
        terms.append((-sign * other_sign * relative_sign, times(ratio, size)))
    return added(terms)


def _run_and_rise(member: Member) -> tuple[Exact, Exact]:
    return member.direction.x * member.length, member.direction.y * member.length


def _by_geometry(model: DisplacementModel, member: Member) -> Formula:
    """Sideways movement over the rise, or for a level member, upward movement over the run."""
    order = model.bodies.frame.order
    if member.axial and member.direction.is_inclined:
        return _across(model, member, member.direction.turned()) / bare(member.length, LENGTH)
    run, rise = _run_and_rise(member)
    axis, side = (_HORIZONTAL, -rise) if rise else (_VERTICAL, run)
    sign, length = order.magnitude(side)
    relative_sign, size = _signed(_relative(model, member.start, member.end, axis))
    return added([(sign * relative_sign, size / bare(length, LENGTH))])


def _across(model: DisplacementModel, member: Member, across: Direction) -> Formula:
    terms = []
    for axis in (_HORIZONTAL, _VERTICAL):
        share = component(across, "xy"[axis], model.bodies.frame.order)
        if share and (relative := _relative(model, member.start, member.end, axis)):
            sign, size = _signed(relative)
            terms.append((sign * share[0], times(size, share[1])))
    return added(terms)


def _relative(model: DisplacementModel, start: str, end: str, axis: int) -> list[Signed]:
    """How much further the second joint moves than the first, term by term."""
    of_end, of_start = model.movement(end, axis), scaled(model.movement(start, axis), -ONE)
    parts = [*of_end, *of_start]
    return as_terms(parts, model.bodies.frame.order) if collected(parts) else []


def as_terms(parts: Sequence[Part], order: Order) -> list[Signed]:
    if not parts:
        return []
    formula = as_formula(parts, order)
    return list(formula.terms) if isinstance(formula, Sum) else [(1, formula)]


def _signed(terms: Sequence[Signed]) -> Signed:
    return terms[0] if len(terms) == 1 else (1, added(terms))


def _is_one_sway(model: DisplacementModel, member: Member) -> bool:
    """Whether its ψ is just sways over a length, which needs no working out."""
    if member.axial and member.direction.is_inclined:
        return False
    axis = _HORIZONTAL if member.direction.y else _VERTICAL
    parts = [*model.movement(member.start, axis), *model.movement(member.end, axis)]
    return all(name and factor in (1, -1) for factor, name in parts)

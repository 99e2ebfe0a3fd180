"""One slope or deflection of a frame by virtual work, over just the members that a unit load strains."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...algebra.calculus import antiderivative
from ...algebra.exact import ONE, ZERO, Exact, total
from ...algebra.vectors import Direction, Point
from ...errors import SelfCheckError
from ...mechanics.deformation.reasons import RigidityHeading, SegmentLabel, WhereHeading
from ...mechanics.equilibrium.reactions import reaction_components
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets, normal_brackets
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, JointLoad, Member, PointLoad
from ...skills import DEFLECTIONS
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import Alias, Formula, Integral, Name, Quantity, Total, added, value_of
from ...trace.roles import HORIZONTAL_MOVEMENT, VERTICAL_MOVEMENT
from ...trace.steps import Cell, Depict, Evaluate, Listing, Step, under
from . import reply_reasons
from .bodies import FreeBodies, free_bodies
from .case_cuts import Wanted, statics_in_brief
from .connectivity import connectivity_of
from .deformation import Deformation
from .force_method import chosen_redundants, unknowns_of
from .lettering import Letters
from .level_member import with_end_forces
from .places import Face
from .problem import Frame, MemberLoad
from .radians import in_radians
from .reactions import Reactions, reactions_of
from .scene import as_given
from .standing import as_found


@dataclass(frozen=True)
class UnitLoad:
    """`members` are those whose own working it needs."""

    steps: list[Step]
    result: Result
    members: set[Member]


@dataclass(frozen=True)
class _Stretch:
    """A length over which the real M or N and the virtual one are each one function.

    The virtual one holds over all of the interval `of_virtual`.
    """

    member: Member
    interval: Interval
    rigidity: Exact
    real: Result
    virtual: Exact
    of_virtual: Interval

    @property
    def work(self) -> Formula:
        product = Quantity(self.real.value, symbol=self.real.name) * Quantity(self.virtual)
        primitive = antiderivative(self.real.value * self.virtual)
        return (
            1 / Quantity(self.rigidity) * Integral(product, primitive, self.interval.start, self.interval.end)
        )


def by_unit_load(
    face: Face, expected: Result, deformation: Deformation, results: Mapping[Name, Result], label: str
) -> UnitLoad:
    """`expected` is from the elastic curves. An indeterminate frame is released for the unit load."""
    bodies = deformation.bodies
    way = expected.sense if isinstance(expected.sense, Direction) else None
    loaded = _with_unit_load(bodies.frame, face, way)
    virtual = free_bodies(connectivity_of(loaded), Names(loaded))
    redundants = chosen_redundants(virtual, unknowns_of(virtual))
    found = reactions_of(virtual, [Result(name, ZERO) for name in redundants])
    values = found.values
    stretches = {letter: list(_stretches(letter, deformation, virtual, values)) for letter in "MN"}

    actions = as_found(virtual.whole.body.actions, values, virtual)
    scene = as_given(replace(bodies.whole.body.scene, distributed_loads=()), bodies.frame)
    axis = {HORIZONTAL_MOVEMENT: "x", VERTICAL_MOVEMENT: "y"}.get(expected.name.role, "")
    drawing = reply_reasons.DepictUnitLoad(
        face=face, label=label, is_slope=not way, axis=axis, released=redundants
    )
    steps: list[Step] = [Depict(drawing, FreeBody(tuple(actions), scene))]
    steps += _statics(virtual, found, stretches, bodies.loading.letters)
    in_letters: list[Signed] = []
    terms: list[Signed] = []
    for letter, own in stretches.items():
        if working := [stretch for stretch in own if stretch.real.value]:
            steps.append(_table(letter, working))
            integrand = Name(letter) * Name(letter.lower()) / Name("EI" if letter == "M" else "EA")
            in_letters.append((1, Total(Total(integrand, is_integral=True))))
            terms += [(1, stretch.work) for stretch in working]
    at_supports = list(_at_supports(bodies, results, reaction_components(virtual.reactions, values)))
    if at_supports:
        in_letters.append((1, Total(Name("r") * Name("s"))))
        terms += [(1, work) for work in at_supports]

    name = replace(expected.name)
    lines = _adding_work(name, expected, in_letters, terms)
    strained = [stretch for own in stretches.values() for stretch in own]
    springs = (joint for joint, support in bodies.frame.supports.items() if support.stiffness)
    sources = (
        *(it.real.name for it in strained),
        *(force for joint in springs for force in bodies.upward_reactions(joint)),
    )
    derivation = Derivation(tuple(lines), replace(expected, name=name), uses=sources, drops_unit_factors=True)
    reason = reply_reasons.ByUnitLoad(has_terms=bool(terms), has_supports=bool(at_supports))
    derivation = in_radians(derivation)
    steps.append(Evaluate(reason, (derivation,)))
    return UnitLoad(steps, derivation.outcome, {stretch.member for stretch in strained})


def _adding_work(
    name: Name, expected: Result, in_letters: Sequence[Signed], terms: Sequence[Signed]
) -> list[Line]:
    parts = [value_of(term, {}) for _, term in terms]
    if total(parts) != expected.value:
        raise SelfCheckError("virtual work and the elastic curves do not agree")
    forms = [Alias(added(in_letters), expected.value), added(terms)] if terms else [added(terms)]
    lines = [Line((name, *forms), "define")]
    if len(terms) > 1:
        lines.append(Line((name, added((1, Quantity(part)) for part in parts)), "integrate"))
    if expected.unit:
        lines.append(Line((name, Quantity(expected.value, name.dimension)), "define"))
    return lines


def _statics(
    virtual: FreeBodies, found: Reactions, stretches: Mapping[str, Sequence[_Stretch]], letters: Letters
) -> list[Step]:
    """Under the unit load alone. Places keep the `letters` that they have on the real frame."""
    wanted = dict.fromkeys(
        Wanted(letter, stretch.member, stretch.of_virtual, stretch.virtual)
        for letter, own in stretches.items()
        for stretch in own
        if stretch.real.value
    )
    lettered = replace(virtual, loading=replace(virtual.loading, letters=letters))
    return under(DEFLECTIONS, statics_in_brief(lettered, found, list(wanted), case="", is_unit=True))


def _with_unit_load(frame: Frame, face: Face, way: Direction | None) -> Frame:
    """A force that way, or else a counter-clockwise couple."""
    member = face.member
    load = PointLoad(ONE, way, Point(face.x), face.x) if way else CoupleLoad(ONE, 1, face.x)
    if face.joint:
        return replace(
            frame,
            joint_loads=(JointLoad(face.joint, load, member, frame.place),),
            member_loads=(),
            questions=(),
        )
    return replace(frame, joint_loads=(), member_loads=(MemberLoad(member, load),), questions=())


def _stretches(
    letter: str, deformation: Deformation, virtual: FreeBodies, values: Mapping[Name, Exact]
) -> Iterator[_Stretch]:
    """Those that the unit load bends, for M, or stretches, for N."""
    for member, deformed in deformation.members.items():
        rigidity = member.bending if letter == "M" else member.axial
        if not rigidity:
            continue
        span = with_end_forces(member, virtual, values).span
        forces = by_segment(span, moment_brackets(span) if letter == "M" else normal_brackets(span))
        rank = virtual.frame.stations[member].index
        for (first, last), force in zip(pairwise(span.stations), forces, strict=True):
            for segment in deformed.segments:
                real = segment.moment if letter == "M" else segment.normal
                start, end = (
                    max(first, segment.interval.start, key=rank),
                    min(last, segment.interval.end, key=rank),
                )
                if force and real and rank(start) < rank(end):
                    yield _Stretch(member, Interval(start, end), rigidity, real, force, Interval(first, last))


def _at_supports(
    bodies: FreeBodies, results: Mapping[Name, Result], virtual: Mapping[str, Mapping[str, Exact]]
) -> Iterator[Formula]:
    """The unit load's upward reaction, times how far that support sinks."""
    real = reaction_components(bodies.reactions, {name: result.value for name, result in results.items()})
    for joint, support in bodies.frame.supports.items():
        lift = virtual[joint]["y"]
        if lift and support.settlement:
            yield Quantity(lift) * Quantity(support.settlement)
        if lift and support.stiffness and real[joint]["y"]:
            yield Quantity(lift) * (Quantity(real[joint]["y"]) / Quantity(support.stiffness))


def _table(letter: str, stretches: Sequence[_Stretch]) -> Listing:
    header = (
        WhereHeading(),
        RigidityHeading(name="EI" if letter == "M" else "EA"),
        Name(letter),
        Name(letter.lower()),
    )
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (
            SegmentLabel(interval=stretch.interval, name=stretch.member.name, member=stretch.member),
            *(
                Alias(Quantity(value), value)
                for value in (stretch.rigidity, stretch.real.value, stretch.virtual)
            ),
        )
        for stretch in stretches
    )
    return Listing(reply_reasons.TableForUnitLoad(what=letter), header, rows)

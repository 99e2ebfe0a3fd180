"""An approximate method's working, from its assumed hinges to the forces on the ends of every member."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ....algebra.exact import ZERO, Exact
from ....model.structure import LineLoad, Member
from ....trace.body import FreeBody
from ....trace.dimensioning import dimensions_between
from ....trace.equations import FINE, Derivation, Result
from ....trace.scene import Mark
from ....trace.steps import Depict, Evaluate, Isolate, Remark, Step, deeper
from ....trace.trace import Answer
from ..reactions import is_to_be_cut_down
from . import CANTILEVER, reasons
from .balancing import Balancing
from .determinacy import girders_without_axial_force
from .hinged_frame import CutPoint, HingedFrame
from .hinges import free_ends
from .member_ends import loaded_ends, other_end_moments
from .sideways import Sideways
from .storeys import Storey
from .tables import tables_of_forces


@dataclass(frozen=True)
class Worked:
    """`repeated` gives the earlier girder that each other one is just like.

    Working that `stops_at_girders` leaves the columns and the reactions to full detail.
    """

    steps: list[Step]
    storeys: Mapping[str, Mapping[str, Answer]] | None = None
    repeated: Mapping[Member, Member] = field(default_factory=dict)
    drops_axial_forces: bool = False
    stops_at_girders: bool = False


def under_sideways_load(balancing: Balancing, storeys: Sequence[Storey]) -> Worked:
    hinged, frame = balancing.hinged, balancing.hinged.frame
    assert frame.assumptions
    with_area: dict[Exact, list[Member]] = {}
    for column, area in frame.assumptions.areas.items():
        with_area.setdefault(area, []).append(column)
    assumed = reasons.AssumedSideways(
        method=frame.method.name,
        is_on_pins=storeys[0].is_on_pins,
        by_bays=frame.assumptions.shares_by_bays,
        has_inner_columns=len(storeys[0].columns) > 2,
        areas=list(with_area.items()) if frame.method.name == CANTILEVER and set(with_area) != {1} else [],
    )
    sideways = Sideways(balancing, storeys)
    steps = [Remark(assumed), *_hinges_drawn(hinged), *sideways.steps()]
    return Worked([*steps, *_joints_and_ends(balancing)], sideways.answers)


def by_inflection_points(balancing: Balancing) -> Worked:
    hinged, frame = balancing.hinged, balancing.hinged.frame
    girders = girders_without_axial_force(hinged)
    stops_at_girders = bool(girders) and _girders_will_do(hinged)
    steps = [Remark(_assumed_inflections(hinged)), *_hinges_drawn(hinged, has_cuts=not stops_at_girders)]
    repeated: dict[Member, Member] = {}
    for original, *others in _alike(hinged):
        steps += _girder_alone(balancing, original)
        steps += balancing.unshown(step for member in others for step in _girder_alone(balancing, member))
        if others and not is_to_be_cut_down(frame):
            steps.append(Remark(reasons.LikeGirders(members=others, original=original)))
            repeated |= dict.fromkeys(others, original)
    rest: list[Step] = []
    if girders:
        zeros = (Derivation((), Result(hinged.cuts[girder][0].tension, ZERO)) for girder in girders)
        rest.append(balancing.noting(Evaluate(reasons.NoAxialForce(members=girders), tuple(zeros))))
    rest += _joints_and_ends(balancing)
    steps += deeper(FINE, rest) if stops_at_girders else rest
    return Worked(
        steps, repeated=repeated, drops_axial_forces=bool(girders), stops_at_girders=stops_at_girders
    )


def _girders_will_do(hinged: HingedFrame) -> bool:
    """Whether nothing else is asked for, and each girder can be worked without the rest of the frame."""
    frame = hinged.frame
    assert frame.assumptions
    if frame.assumptions.has_find or frame.questions or hinged.has_sideways_load:
        return False
    girders = {member for member in frame.members if not member.direction.y}
    loaded = {given.member for given in frame.member_loads}
    return bool(loaded) and loaded <= girders == {member for group in _alike(hinged) for member in group}


def _assumed_inflections(hinged: HingedFrame) -> reasons.AssumedInflections:
    frame = hinged.frame
    assert frame.assumptions
    stated = [
        (member, [(x, _percentage(x / member.length)) for x in places])
        for member, places in hinged.hinges.items()
        if places
    ]
    level = (member for member in frame.members if not member.direction.y)
    return reasons.AssumedInflections(
        places=[] if frame.assumptions.inflections is None else stated,
        has_free_ends=any(free_ends(hinged.bodies.connectivity, member) for member in level),
    )


def _percentage(share: Exact) -> Exact | None:
    return share * 100 if (share * 1000).is_whole else None


def _numbered_on_the_whole(hinged: HingedFrame, cuts: Sequence[CutPoint]) -> list[CutPoint]:
    if hinged.is_large:
        # The numbers would crowd it, and each free body has its own.
        return []
    return [cut for cut in cuts if cut.label and cut.label not in hinged.frame.joints]


def _hinges_drawn(hinged: HingedFrame, *, has_cuts: bool = True) -> Iterator[Step]:
    scene, order = hinged.bodies.structure.scene, hinged.frame.order
    cuts = [cut for own in hinged.cuts.values() for cut in own if has_cuts or not cut.moment]
    assumed = [cut for cut in cuts if cut.x in hinged.hinges[cut.member]]
    numbered = _numbered_on_the_whole(hinged, cuts)
    points = [*hinged.frame.joints.values(), *(cut.at for cut in assumed)]
    joints = (mark for mark in scene.marks if mark.name in hinged.frame.joints)
    scene = replace(
        scene,
        distributed_loads=(),
        hinges=(*scene.hinges, *(cut.at for cut in assumed)),
        marks=(*joints, *(Mark(cut.label, cut.at) for cut in numbered)),
        dimensions=dimensions_between(points, order) if numbered else scene.dimensions,
        lengths=(),
    )
    reason = reasons.DrawHinges(
        is_numbered=bool(numbered), cuts=[cut.label for cut in numbered if cut.moment]
    )
    yield Depict(reason, FreeBody((), scene))
    yield Remark(reasons.SignsAtHinges())


def _alike(hinged: HingedFrame) -> list[list[Member]]:
    """The members that have a span between two hinges, in groups that have the same size and loads."""
    groups: dict[object, list[Member]] = {}
    for member, cuts in hinged.cuts.items():
        if len(cuts) < 2 or hinged.changes(member)[0]:
            continue
        loads = (given for given in hinged.frame.member_loads if given.member is member)
        loading = tuple(
            ((it.load.intensity, it.load.direction, it.load.start, it.load.end), it.projection)
            if isinstance(it.load, LineLoad)
            else it.load
            for it in loads
        )
        shape = member.direction, member.length, tuple(cut.x for cut in cuts)
        groups.setdefault((shape, loading), []).append(member)
    return list(groups.values())


def _girder_alone(balancing: Balancing, member: Member) -> list[Step]:
    hinged = balancing.hinged
    steps = [step for span in hinged.spans if span.member is member for step in balancing.alone(span)]
    return [*steps, *loaded_ends(balancing, member)] if hinged.is_loaded(member) else steps


def _joints_and_ends(balancing: Balancing) -> list[Step]:
    """In a large frame only the joints that are drawn are worked, and tables give the outcome."""
    hinged = balancing.hinged
    moves = balancing.all_cuts()
    loaded = filter(hinged.is_loaded, hinged.frame.members)
    ends = [
        *(step for member in loaded for step in loaded_ends(balancing, member)),
        *other_end_moments(balancing),
    ]
    if not hinged.is_large or is_to_be_cut_down(hinged.frame):
        return [*(step for move in moves for step in move), *ends]
    steps: list[Step] = []
    for move in moves:
        is_drawn = isinstance(move[0], Isolate) and move[0].depth == move[-1].depth
        steps += move if is_drawn else balancing.unshown(move)
    return [*steps, *balancing.unshown(ends), *tables_of_forces(hinged, balancing.found)]

"""From the forces at the hinges to those on the ends of the members, and so to the reactions."""

from collections.abc import Iterator, Sequence

from ....algebra.exact import ZERO
from ....algebra.units import MOMENT
from ....mechanics.equilibrium.sums import signed, with_values
from ....mechanics.working.arithmetic import Signed
from ....mechanics.working.defining import by_formula, defined
from ....model.problem import Goal
from ....model.structure import CoupleLoad, LineLoad, Member
from ....trace.body import Action, Force
from ....trace.equations import FINE, Derivation, Result
from ....trace.formula import Alias, Name, Quantity, added, value_of
from ....trace.roles import COUNTER_CLOCKWISE
from ....trace.steps import Evaluate, Step, deeper
from ....trace.trace import Reply
from ..connectivity import START, MemberEnd, ends_of
from ..loading import action_at
from ..reactions import is_to_be_cut_down
from ..resolving import terms_along
from ..standing import opposed
from . import reasons
from .balancing import Balancing
from .hinged_frame import HingedFrame
from .hinges import position_of
from .questions import ForcesInMembers
from .roles import ARM_OF_SHEAR

_MOST_MOMENTS_WORKED = 6


def loaded_ends(balancing: Balancing, member: Member) -> list[Step]:
    """Each stub is a cantilever, under its own load and the force at its hinge."""
    hinged = balancing.hinged
    stubs = (end for end in ends_of(member) if hinged.cut_beside(end).x != position_of(end))
    steps: list[Step] = []
    for end in stubs:
        if steps and _is_symmetric(hinged, member):
            steps += _by_symmetry(balancing, end)
        else:
            steps += balancing.end_of_member(hinged.stub_alone(end))
    return steps


def _is_symmetric(hinged: HingedFrame, member: Member) -> bool:
    """Whether its two hinges and its loads are, which settles all its shears and moments."""
    cuts, length = hinged.cuts[member], member.length
    loads = (given.load for given in hinged.frame.member_loads if given.member is member)
    are_even = all(
        isinstance(load, LineLoad) and not load.intensity.varies and load.start + load.end == length
        for load in loads
    )
    return are_even and len(cuts) == 2 and cuts[0].x + cuts[1].x == length and not hinged.changes(member)[0]


def _by_symmetry(balancing: Balancing, end: MemberEnd) -> list[Step]:
    own, far = (balancing.hinged.end_forces[either] for either in (end, end.far_end))
    moment = defined(
        own.moment, Alias(-far.moment, -balancing.found[far.moment].value), sense=COUNTER_CLOCKWISE
    )
    shear = defined(own.shear, Alias(-far.shear, -balancing.found[far.shear].value))
    turning = Evaluate(reasons.MirroredEnd(is_moment=True), (moment,), is_answer=True)
    shearing = Evaluate(reasons.MirroredEnd(is_moment=False), (shear,))
    return [balancing.noting(turning), *balancing.unshown([balancing.noting(shearing)], FINE)]


def other_end_moments(balancing: Balancing) -> list[Step]:
    """Those of the members that have no load between their ends, and those that are zero at a hinge."""
    hinged, found = balancing.hinged, balancing.found
    arm = hinged.names.of(ARM_OF_SHEAR)
    from_shears: list[Derivation] = []
    alike, zeros = [], []
    for end, forces in hinged.end_forces.items():
        cut, far_moment = hinged.cut_beside(end), hinged.end_forces[end.far_end].moment
        if forces.moment in found:
            continue
        is_halfway = not cut.moment and cut.x * 2 == end.member.length and len(hinged.cuts[end.member]) == 1
        if cut.x == position_of(end):
            zeros.append(Derivation((), Result(forces.moment, ZERO, COUNTER_CLOCKWISE)))
        elif is_halfway and end.side != START and not is_to_be_cut_down(hinged.frame):
            same = Alias(far_moment, from_shears[-1].outcome.value)
            alike.append(defined(forces.moment, same, sense=COUNTER_CLOCKWISE))
        else:
            from_shears.append(_from_shear(balancing, end, arm))
    steps = _steps_from_shears(balancing, from_shears, arm, is_alike=bool(alike))
    for plain_reason, working in ((reasons.SameAtFarEnd(), alike), (reasons.NoMomentAtEnds(), zeros)):
        if working:
            steps += balancing.unshown([balancing.noting(Evaluate(plain_reason, tuple(working)))], FINE)
    return steps


def _steps_from_shears(
    balancing: Balancing, from_shears: list[Derivation], arm: Name, *, is_alike: bool
) -> list[Step]:
    hinged = balancing.hinged
    has_cuts = any(cuts[0].moment and not hinged.is_loaded(member) for member, cuts in hinged.cuts.items())
    steps: list[Step] = []
    shown = _worth_showing(hinged, from_shears)
    others = [derivation for derivation in from_shears if derivation not in shown]
    if shown:
        reason = reasons.MomentsFromShears(
            arm=arm, has_cuts=has_cuts, is_alike=is_alike, has_others=bool(others)
        )
        steps.append(balancing.noting(Evaluate(reason, tuple(shown), is_answer=True)))
    if others:
        steps += deeper(FINE, [balancing.noting(Evaluate(reasons.OtherMomentsFromShears(), tuple(others)))])
    return steps


def _worth_showing(hinged: HingedFrame, moments: list[Derivation]) -> list[Derivation]:
    """Of many, those that the reactions need and that of one girder. The diagram has the rest."""
    frame = hinged.frame
    if len(moments) <= _MOST_MOMENTS_WORKED or frame.questions or frame.goal == Goal.REACTIONS:
        return moments
    ends = {forces.moment: end for end, forces in hinged.end_forces.items()}
    members = {moment: ends[moment.outcome.name].member for moment in moments}
    on_ground = [it for it in moments if frame.supports.keys() & {members[it].start, members[it].end}]
    in_girders = [it for it in moments if members[it].direction.x and it not in on_ground]
    return [*on_ground, *in_girders[:1]]


def _from_shear(balancing: Balancing, end: MemberEnd, arm: Name) -> Derivation:
    cut, found = balancing.hinged.cut_beside(end), balancing.found
    distance = cut.x if end.side == START else end.member.length - cut.x
    terms: list[Signed] = []
    if found[cut.shear].value or not cut.moment:
        terms.append((1, found[cut.shear].quantity * arm.valued(distance)))
    if cut.moment:
        terms.append((-1 if end.side == START else 1, found[cut.moment].quantity))
    name = balancing.hinged.end_forces[end].moment
    return by_formula(name, added(terms), sense=COUNTER_CLOCKWISE).using(cut.shear)


def forces_reply(question: ForcesInMembers, balancing: Balancing) -> Reply:
    ends = (balancing.hinged.end_forces[end] for member in question.members for end in ends_of(member))
    names = list(dict.fromkeys(forces._asdict()[question.force] for forces in ends))
    answers = {name.letter + name.subscript: name for name in names} if names[1:] else {"value": names[0]}
    wanted = reasons.WantedForces(force=question.force, members=question.members)
    return Reply(question, wanted, answers, tuple(balancing.found[name] for name in names))


def reactions_step(balancing: Balancing) -> Evaluate:
    supports = balancing.hinged.frame.supports
    working = tuple(derivation for joint in supports for derivation in _reactions_at(balancing, joint))
    return balancing.noting(Evaluate(reasons.ReactionsFromEnds(), working, is_answer=True))


def _reactions_at(balancing: Balancing, joint: str) -> Iterator[Derivation]:
    hinged, order = balancing.hinged, balancing.order
    at = hinged.frame.joints[joint]
    ends = [end for end in hinged.end_forces if end.joint == joint]
    loads = [given.load for given in hinged.frame.joint_loads if given.joint == joint]
    forces: list[Action] = [action_at(load, at) for load in loads if not isinstance(load, CoupleLoad)]
    forces += (opposed(force) for end in ends for force in hinged.end_forces[end].as_forces(end, at))
    for reaction in hinged.bodies.reactions[joint]:
        name = reaction.size
        assert isinstance(name, Name)
        if name in balancing.found:
            yield Derivation((), balancing.found[name])
        elif isinstance(reaction, Force):
            way = reaction.direction
            in_numbers = added(
                signed(terms_along(with_values(forces, balancing.values, order), way, order), -1)
            )
            in_letters = Alias(added(signed(terms_along(forces, way, order), -1)), value_of(in_numbers, {}))
            yield defined(name, in_letters, in_numbers, sense=way)
        else:
            yield _wall_couple(
                balancing, name, ends, [load for load in loads if isinstance(load, CoupleLoad)]
            )


def _wall_couple(
    balancing: Balancing, name: Name, ends: Sequence[MemberEnd], applied: Sequence[CoupleLoad]
) -> Derivation:
    moments = (balancing.found[balancing.hinged.end_forces[end].moment] for end in ends)
    terms: list[Signed] = [(1, moment.quantity) for moment in moments]
    terms += ((-couple.turn, Quantity(couple.size, MOMENT)) for couple in applied)
    return by_formula(name, added(terms), sense=COUNTER_CLOCKWISE)

"""A determinate truss, by joints or by sections."""

from collections.abc import Iterator, Mapping, Sequence

from ...mechanics.equilibrium.reactions import component_steps
from ...mechanics.working.reasons import NameLabel
from ...model.problem import Goal
from ...trace.body import FreeBody
from ...trace.equations import Result
from ...trace.formula import Name, Quantity
from ...trace.reasons import Word
from ...trace.scene import Note
from ...trace.steps import Depict, Listing, Remark, Step
from . import reasons
from .inspection import zero_force_steps
from .model import TrussModel
from .problem import Truss
from .route import Move, Router, needed
from .working import Working


def method_of(truss: Truss) -> str:
    return truss.method.name or ("sections" if len(truss.wanted) < len(truss.members) else "joints")


def every_joint(web: TrussModel) -> list[Step]:
    if (
        len(web.truss.wanted) == len(web.truss.members)
        and method_of(web.truss) == "joints"
        and web.truss.goal > Goal.REACTIONS
    ):
        return []
    working = Working(web)
    steps = working.reactions()
    return steps + [step for move in Router(web, working.values).by_joints() for step in working.steps(move)]


def worked(working: Working, wanted: Sequence[Name]) -> list[list[Step]]:
    web, truss = working.web, working.truss
    is_whole = len(wanted) == len(truss.members)
    # A cantilever is worked from its free end, and its reactions come last.
    is_cantilever = (
        len(web.reactions) > 3 and is_whole and method_of(truss) == "joints" and _sweeps_through(web)
    )
    first = [] if is_cantilever else working.reactions()
    if not first:
        first.append(Remark(reasons.ReactionsLater(count=len(web.reactions))))
    if not wanted and working.values:
        return [[*first, *component_steps(web.held, working.values, web.names, web.order)]]
    zeros = list(zero_force_steps(web, working.values))
    idle = [each.result.name for step in zeros for each in step.derivations if each.result]
    known, has_reactions = [*working.values, *idle], bool(working.values)
    moves = (
        Router(web, known).by_sections(wanted) if method_of(truss) == "sections" and has_reactions else None
    )
    pages: list[list[Step]] = [first, [Remark(reasons.SignsOfTruss())]]
    if moves is None:
        pages[-1] += [Remark(reasons.NoSection())] * (method_of(truss) == "sections")
        ways = [list(Router(web, known).by_joints(backwards)) for backwards in (False, True)[: 2 - is_whole]]
        moves = min((needed(web, way, [*wanted, *web.reactions]) for way in ways), key=len)
        is_by_joints = True
    else:
        is_by_joints = False
    touched = {*wanted, *(name for move in moves for name in web.unknowns(move.side, ()))}
    if is_whole or any(move.sums for move in moves) or touched & set(idle):
        pages[-1] += map(working.note, zeros)
    for move in moves:
        if move.kind == "section" and len(pages[-1]) > 1:
            pages.append([])
        if is_by_joints and move.kind != "joint":
            pages[-1].append(
                Remark(
                    (reasons.NoJointSection if move.kind == "section" else reasons.NoJointTogether)(
                        count=len(move.finds)
                    )
                )
            )
        pages[-1] += working.steps(move)
    pages[0 if has_reactions else -1] += component_steps(web.held, working.values, web.names, web.order)
    pages[-1] += _checks(working, moves) if is_whole else ()
    pages[-1] += [] if has_reactions else [working.check_whole(set())]
    return pages


def _sweeps_through(web: TrussModel) -> bool:
    return sum(len(move.finds) for move in Router(web, ()).sweep()) == 2 * len(web.rank)


def _checks(working: Working, moves: Sequence[Move]) -> Iterator[Step]:
    """At a joint whose equations were not all needed."""
    used = dict.fromkeys(reversed(working.web.rank), 0)
    for move in moves:
        for joint in move.side if move.sums or len(move.side) == 1 else ():
            used[joint] += sum(each == joint for each, _ in move.sums) if move.sums else len(move.finds)
    loaded = [j for j in used if working.web.body(frozenset([j]), working.values).actions]
    if loaded and used[joint := min(loaded, key=used.__getitem__)] < 2:
        yield from working.check_joint(joint, not used[joint])


def gathered(web: TrussModel, results: Sequence[Result]) -> Iterator[Step]:
    rows = []
    for result in results:
        sign = web.order.sign(result.value)
        size = Quantity(result.value * (sign or 1), result.name.dimension)
        rows.append((NameLabel(name=web.member_of[result.name].name), size, _STATES[sign]))
    yield Listing(
        reasons.TableOfMemberForces(),
        (reasons.MembersLabel(), reasons.ForceLabel(), reasons.StateLabel()),
        tuple(rows),
        is_recap=True,
    )
    yield Depict(reasons.DepictTruss(has_zeros=any(not each.value for each in results)), marked(web, results))


def marked(web: TrussModel, results: Sequence[Result]) -> FreeBody:
    signs = ((each, web.order.sign(each.value)) for each in results)
    notes = (
        Note(web.bar(web.member_of[each.name]), Quantity(each.value * (sign or 1)), sign)
        for each, sign in signs
    )
    return web.structure.with_scene(dimensions=(), notes=tuple(notes))


_STATES: Mapping[int | None, Word] = {
    1: reasons.TensionLabel(),
    -1: reasons.CompressionLabel(),
    0: reasons.IdleLabel(),
    None: reasons.EitherLabel(),
}

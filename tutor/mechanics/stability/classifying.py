"""The walkthrough that classifies a structure: the count, the geometry, and the verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...algebra.order import Order
from ...model.problem import Problem
from ...model.questions import Question
from ...trace.formula import Formula, number
from ...trace.reasons import Handout
from ...trace.rewriting import in_symbols
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Step
from ...trace.trace import Reply, Trace
from ..replying.reasons import WantedStability
from ..working.defining import defined
from ..working.names import Names
from ..working.preliminaries import preliminaries
from . import reasons
from .assembly import Assembly
from .causes import why_it_folds, why_it_moves_as_a_whole
from .counting import Count
from .holding import why_it_is_held
from .motions import Freedoms, freedoms_of
from .pictures import folding, moving_as_a_whole
from .pieces import pieces_of
from .roles import DEGREE, FREEDOMS

_MOST_PICTURES = 3


def classified(
    problem: Problem, question: Question, assembly: Assembly, count: Count, *, has_loads: bool
) -> Trace:
    freedoms, names = freedoms_of(assembly), Names(problem)
    u, e = count.unknowns, count.equations
    excess = int((u.value - e.value).evaluate({}))
    f = defined(names.of(FREEDOMS), number(freedoms.in_all))
    # An equation that no force enters leaves one more unknown without an equation.
    redundants: Formula = u.bare - e.bare + f.outcome.bare if freedoms.in_all else u.bare - e.bare
    i = defined(names.of(DEGREE), in_symbols(redundants), redundants)
    degree = excess + freedoms.in_all

    drawn = list(_reactions_drawn(assembly))
    steps = (
        *drawn,
        *count.steps,
        Remark(reasons.CountAlone(u=u.name, e=e.name, excess=excess)),
        *(_how_it_moves(assembly, freedoms, problem.order) if freedoms.in_all else _how_it_is_held(assembly)),
        Evaluate(reasons.Classify(f=f.outcome.name, i=i.outcome.name), (f, i)),
        Remark(reasons.Conclusion(degree=degree, freedoms=freedoms.in_all)),
        *_under_vertical_loads(assembly, freedoms, degree),
    )
    reply = Reply(
        question,
        WantedStability(),
        {"degree": i.outcome.name, "freedoms": f.outcome.name},
        (i.outcome, f.outcome),
        steps,
        reasons.Classification(degree=degree, freedoms=freedoms.in_all),
    )
    opening = Isolate(reasons.ToClassify(noun=assembly.noun, has_loads=has_loads), assembly.structure)
    # The tutor reads the supports' reactions from a free body. Beside other questions, it is theirs.
    free_bodies = [Isolate(step.reason, step.body) for step in drawn]
    pages = ((*_given_sizes(problem), *steps),)
    return Trace(problem, opening, pages, {}, aside=lambda: free_bodies, replies=(reply,))


def _given_sizes(problem: Problem) -> list[Step]:
    """Lengths and angles, since forces play no part."""
    sizes = tuple(given for given in problem.givens if not given.dimension.force)
    steps = preliminaries(replace(problem, givens=sizes))
    return [step for step in steps if step.reason.handout is Handout.GIVEN]


def _reactions_drawn(assembly: Assembly) -> Iterator[Depict]:
    alike: dict[tuple[str, int], list[str]] = {}
    for support in assembly.structure.scene.supports:
        alike.setdefault((support.kind, len(assembly.reactions[support.name])), []).append(support.name)
    if alike:
        groups = [reasons.SupportsAlike(*sort, names) for sort, names in alike.items()]
        body = assembly.structure.with_scene(supports=(), dimensions=(), distances=()).with_actions(
            assembly.restraints
        )
        yield Depict(reasons.ReactionsDrawn(groups=groups), body)


def _how_it_is_held(assembly: Assembly) -> Iterator[Step]:
    yield Remark(why_it_is_held(assembly))
    is_one_clamped_part = len(assembly.parts) == 1 and assembly.parts[0].is_clamped
    if _has_shape_in_symbols(assembly) and not is_one_clamped_part:
        yield Remark(reasons.InGeneral())


def _has_shape_in_symbols(assembly: Assembly) -> bool:
    """A common scale changes no shape, and along a level beam the points are in a known order."""
    directions = [force.direction for force in assembly.forces]
    if any(direction.y.symbols for direction in directions):
        return True
    if assembly.structure.scene.is_level and not any(direction.is_inclined for direction in directions):
        return False
    lengths = [length for at in assembly.joints.values() for length in at.in_plane if length]
    return any((length / lengths[0]).symbols for length in lengths)


def _how_it_moves(assembly: Assembly, freedoms: Freedoms, order: Order) -> Iterator[Step]:
    if freedoms.as_a_whole:
        yield Remark(why_it_moves_as_a_whole(assembly, freedoms.as_a_whole))
        yield from (moving_as_a_whole(assembly, motion, order) for motion in freedoms.as_a_whole)
    # A change of shape is always shown, even after three ways of moving as a whole.
    drawn = freedoms.mechanisms[: max(1, _MOST_PICTURES - len(freedoms.as_a_whole))]
    for motion in drawn:
        pieces = pieces_of(assembly, motion)
        yield Remark(why_it_folds(assembly, pieces))
        yield folding(assembly, motion, pieces, order)
    if undrawn := len(freedoms.mechanisms) - len(drawn):
        yield Remark(reasons.MoreWays(count=undrawn))


def _under_vertical_loads(assembly: Assembly, freedoms: Freedoms, degree: int) -> Sequence[Step]:
    """Books that leave out the forces along a beam classify it differently, and so does its own solution."""
    if not assembly.structure.scene.is_level or any(force.direction.is_inclined for force in assembly.forces):
        return []
    along = sum(not force.direction.y for force in assembly.forces)
    if not along and freedoms.in_all == 1:
        return [Remark(reasons.OnlySlides())]
    if along > 1 and not freedoms.in_all:
        return [Remark(reasons.RedundantsAlong(along=along - 1, others=degree - along + 1))]
    return []

"""The forces at a frame's supports and pins, from equilibrium."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from ...algebra.exact import Exact
from ...mechanics.equilibrium.plan import Choice, choices_for, spare_name
from ...mechanics.equilibrium.reactions import balance_check, support_remarks
from ...mechanics.equilibrium.sums import with_values
from ...mechanics.working.elimination import Solver
from ...model.questions import WholeSolution
from ...trace.body import FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name
from ...trace.scene import Mark
from ...trace.steps import Balance, Check, Depict, Isolate, Remark, Solve, Step
from . import reasons
from .bodies import FreeBodies, Piece
from .exploding import exploded
from .problem import Frame
from .route import plan_for
from .scene import with_arms
from .sources import results_in, zero_actions


@dataclass(frozen=True)
class Reactions:
    """With the forces at the pins. Moments on the whole frame were taken about the `centres`."""

    pages: list[list[Step]]
    results: list[Result]
    values: Mapping[Name, Exact]
    centres: Collection[str]


def reactions_of(
    bodies: FreeBodies, redundants: Sequence[Result] = (), wanted: Sequence[Name] = ()
) -> Reactions:
    """The whole frame gives what it can. For the rest, it is taken apart."""
    known = {result.name: result.value for result in redundants}
    equilibrium, stages = _Equilibrium.knowing(known, bodies).planned(wanted)
    whole = equilibrium.whole
    centres = {choice.about for stage in stages for choice in stage if choice.body is whole.body}

    steps: list[Step] = [Isolate(reasons.IsolateWholeFrame(is_known=bool(redundants)), whole.body)]
    if not redundants:
        steps += remarks_on_supports(bodies, is_determinate=True)
    steps += _piece_by_piece(equilibrium, stages)
    steps = list(_following_figures(steps))
    values = known | equilibrium.solver.values
    return Reactions([steps], [*redundants, *_results_on([steps])], values, centres)


def _following_figures(steps: Iterable[Step]) -> Iterator[Step]:
    """Equations straight after their own free body need not name it again."""
    last = None
    for step in steps:
        is_own = (
            isinstance(step, Balance) and isinstance(last, Isolate) and last.body is step.equations[0].body
        )
        yield step.with_facts(is_just_drawn=True) if is_own else step
        if not isinstance(step, Remark):
            last = step


def is_to_be_cut_down(frame: Frame) -> bool:
    words = (question.word for question in frame.questions if isinstance(question, WholeSolution))
    return bool(frame.questions) and all(word == "reactions" for word in words)


def _piece_by_piece(equilibrium: "_Equilibrium", stages: Sequence[Sequence[Choice]]) -> Iterator[Step]:
    """Each is drawn where it is first needed, so that any may be left out."""
    undrawn = list(equilibrium.pieces)
    for stage in stages:
        for piece in [piece for piece in undrawn if any(choice.body is piece.body for choice in stage)]:
            if len(undrawn) == len(equilibrium.pieces):
                yield from _taken_apart(equilibrium)
            yield Isolate(
                reasons.IsolatePiece(is_first=False, members=piece.members, pin=piece.pin), piece.body
            )
            undrawn.remove(piece)
        yield from equilibrium.solve(stage)


def _taken_apart(equilibrium: "_Equilibrium") -> Iterator[Step]:
    """All the pieces in one picture, which shows each force at a pin on both its sides."""
    bodies = equilibrium.bodies
    yield from (_two_force_member(bodies, name) for name in bodies.link_forces)
    loaded = [
        piece.body.with_actions(action for action in piece.body.actions if action.role != "resultant")
        for piece in equilibrium.pieces
        if not _only_anchors_a_link(piece)
    ]
    reactions = [action for action in equilibrium.whole.body.actions if isinstance(action.size, Name)]
    apart = exploded([*loaded, *bodies.links_apart()], bodies.frame.order)
    yield Depict(reasons.Exploded(has_reactions_left=len(reactions) > 3), apart)


def _only_anchors_a_link(piece: Piece) -> bool:
    """Such a pin hands the force of one two-force member to its support, which needs no picture."""
    others = [action.role for action in piece.body.actions if action.role != "reaction"]
    return bool(piece.pin) and others == ["joint"]


def check_whole_frame(
    bodies: FreeBodies, whole: FreeBody, values: Mapping[Name, Exact], used: Collection[str]
) -> Check:
    """About a joint that is not among the centres `used`."""
    joints, order = bodies.frame.joints, bodies.frame.order
    about = next((name for name in reversed(list(joints)) if name not in used), next(iter(joints)))
    known = whole.with_actions(with_values(whole.actions, values, order))
    return balance_check(known, about, joints[about], order)


def remarks_on_supports(bodies: FreeBodies, *, is_determinate: bool) -> Iterator[Step]:
    supports = bodies.frame.supports.values()
    released = [
        support.name
        for support in supports
        if support.kind in ("fixed", "slider") and not bodies.connectivity.clamped(support.name)
    ]
    yield from support_remarks(
        [support for support in supports if support.name not in released], is_determinate
    )
    if released:
        yield Remark(reasons.SupportReleased(names=released))


@dataclass(frozen=True)
class _Equilibrium:
    """The free bodies with the redundants put in. Any that are zero are `left_off` each body."""

    bodies: FreeBodies
    whole: Piece
    pieces: Sequence[Piece]
    left_off: Mapping[FreeBody, FreeBody]
    solver: Solver

    @staticmethod
    def knowing(known: Mapping[Name, Exact], bodies: FreeBodies) -> "_Equilibrium":
        order = bodies.frame.order
        pieces, left_off = [], {}
        for piece in bodies.in_equilibrium():
            body = piece.body.with_actions(with_values(piece.body.actions, known, order))
            pieces.append(replace(piece, body=body))
            left_off[body] = FreeBody(zero_actions(piece.body.actions, known))
        return _Equilibrium(bodies, pieces[0], pieces[1:], left_off, Solver(order))

    def planned(self, wanted: Sequence[Name]) -> tuple["_Equilibrium", list[list[Choice]]]:
        """The equations, in the batches in which they are solved, on bodies that show their moment arms."""
        frame, pieces = self.bodies.frame, (self.whole, *self.pieces)
        sizes = (action.size for piece in pieces for action in piece.body.actions)
        unknowns = list(dict.fromkeys(size for size in sizes if isinstance(size, Name)))
        crossing_name = spare_name(frame.joints)
        choices = [
            choice for piece in pieces for choice in choices_for(piece.body, piece.centres, crossing_name)
        ]
        is_cut_down = is_to_be_cut_down(frame)
        groups = plan_for(wanted if is_cut_down else (), choices, unknowns)
        chosen = [choice for group in groups for choice in group]
        drawn = {piece.body: _with_centres(piece.body, chosen, frame) for piece in pieces}
        whole, *parts = (replace(piece, body=drawn[piece.body]) for piece in pieces)
        left_off = {drawn[body]: zeros for body, zeros in self.left_off.items()}
        groups = [[replace(choice, body=drawn[choice.body]) for choice in group] for group in groups]
        stages = _batched(groups, _may_be_parted if is_cut_down else _may_join)
        return replace(self, whole=whole, pieces=parts, left_off=left_off), stages

    def solve(self, stage: Sequence[Choice]) -> list[Step]:
        balances = [self._balance(list(group)) for _, group in groupby(stage, key=lambda choice: choice.body)]
        equations = [equation for balance in balances for equation in balance.equations]
        solving = self.solver.step(reasons.SolveFrame(), equations, is_answer=True)
        # A link is in tension or compression, whichever of its ends is looked at.
        solving = solving.with_sense("tension", self.bodies.link_forces)
        # On one piece, the arrows can only be as they are drawn there.
        acting = self._pin_forces_by_piece(solving) if len(balances) > 1 else {}
        return [*balances, solving.with_facts(acting=acting)]

    def _balance(self, choices: Sequence[Choice]) -> Balance:
        piece = next(piece for piece in (self.whole, *self.pieces) if piece.body is choices[0].body)
        crossings = {choice.about: choice.centre for choice in choices if choice.is_crossing}
        reason = reasons.BalancePiece(centres=crossings, members=piece.members, pin=piece.pin)
        return Balance(reason, tuple(map(self._equation, choices)))

    def _equation(self, choice: Choice) -> Equation:
        order, numbered = self.bodies.frame.order, bool(self.pieces)
        zero_terms = replace(choice, body=self.left_off[choice.body]).equation(order, numbered).terms
        return replace(choice.equation(order, numbered), uses=results_in(zero_terms))

    def _pin_forces_by_piece(self, solving: Solve) -> dict[Piece, list[Name]]:
        """The piece on which each was drawn the way that its result is given."""
        acting: dict[Piece, list[Name]] = {}
        for name in solving.found:
            if name in self.bodies.pin_forces:
                drawn = self.solver.actions[name]
                piece = next(piece for piece in self.pieces if drawn in piece.body.actions)
                acting.setdefault(piece, []).append(name)
        return acting


def _with_centres(body: FreeBody, chosen: Sequence[Choice], frame: Frame) -> FreeBody:
    moments = [choice for choice in chosen if choice.body is body and choice.axis == "moment"]
    crossings = [Mark(choice.about, choice.centre) for choice in moments if choice.is_crossing]
    if len(crossings) == 1:
        body = body.with_scene(marks=(*body.scene.marks, *crossings))
    return with_arms(body, [choice.centre for choice in moments], frame.order)


def _batched(
    groups: Sequence[Sequence[Choice]], may_join: Callable[[Choice, Sequence[Choice]], bool]
) -> list[list[Choice]]:
    """Single equations on one body are written together, unless two would give one name to two points."""
    stages: list[list[Choice]] = []
    follows_single = False
    for group in groups:
        is_single = len(group) == 1
        if follows_single and is_single and may_join(group[0], stages[-1]):
            stages[-1] += group
        else:
            stages.append(list(group))
        follows_single = is_single
    return stages


def _may_join(choice: Choice, stage: Sequence[Choice]) -> bool:
    is_second_crossing = choice.is_crossing and any(earlier.is_crossing for earlier in stage)
    return choice.body is stage[-1].body and not is_second_crossing


def _may_be_parted(choice: Choice, stage: Sequence[Choice]) -> bool:
    """A sentence that places a moment centre holds only while that equation is shown."""
    return choice.body is stage[-1].body and not (choice.is_crossing or stage[-1].is_crossing)


def _two_force_member(bodies: FreeBodies, force: Name) -> Remark:
    link = bodies.link_forces[force]
    pins = [pin.joint for pin in bodies.connectivity.links[link]]
    return Remark(reasons.TwoForceMember(force=force, members=link.members, pins=pins))


def _results_on(pages: Sequence[Sequence[Step]]) -> list[Result]:
    solves = (step for page in pages for step in page if isinstance(step, Solve))
    return [result for step in solves for result in step.found.values()]

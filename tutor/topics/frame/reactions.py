"""The forces at a frame's supports and pins."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from ...algebra.exact import Exact
from ...mechanics.equilibrium.plan import Choice, choices_for, plan, spare_name
from ...mechanics.equilibrium.reactions import balance_check, support_remarks
from ...mechanics.equilibrium.sums import with_values
from ...mechanics.working.elimination import Solver
from ...trace.equations import Equation, Result
from ...trace.formula import Name
from ...trace.steps import Balance, Check, Isolate, Remark, Step
from . import reasons
from .bodies import Bodies, Piece


class Reactions:
    """The whole frame gives what it can. For the rest, it is taken apart. Some may be `known` beforehand."""

    def __init__(self, bodies: Bodies, known: Sequence[Result] = ()) -> None:
        self.bodies, self.frame, self.order = bodies, bodies.frame, bodies.frame.order
        given = {each.name: each.value for each in known}
        self.whole, *self.apart = (
            replace(
                each,
                body=replace(each.body, actions=tuple(with_values(each.body.actions, given, self.order))),
            )
            for each in bodies.free()
        )
        whole = self.whole
        self.piece_of = {piece.body: piece for piece in (whole, *self.apart)}
        sizes = (action.size for body in self.piece_of for action in body.actions)
        unknowns = list(dict.fromkeys(size for size in sizes if isinstance(size, Name)))
        free = spare_name(self.frame.joints)
        choices = [
            each for body, piece in self.piece_of.items() for each in choices_for(body, piece.centres, free)
        ]
        groups = plan(choices, unknowns)
        self.solver = Solver(self.order)
        self.results = list(known)
        self.pages: list[list[Step]] = [
            [
                Isolate(reasons.IsolateWholeFrame(is_known=bool(known)), whole.body),
                *(() if known else remarks(bodies, True)),
            ]
        ]
        stages = _stages(groups)
        if {choice.body for choice in stages[0]} == {whole.body}:
            self.pages[0] += self._stage(stages.pop(0))
        if self.apart:
            left = [name for name in unknowns if name not in self.solver.values]
            is_held = any(action.size in left for action in whole.body.actions)
            self.pages[0].append(Remark(reasons.TakeApart(has_reactions_left=is_held)))
            self.pages.append(list(self._taken_apart()))
        for stage in stages:
            self.pages[-1] += self._stage(stage)
        self.values = given | self.solver.values
        for name, members in bodies.link_forces.items():
            facts = {"force": name, "members": members, "sign": self.order.sign(self.values[name])}
            self.pages[-1].append(Remark(reasons.LinkSense(**facts)))
        self.centres = {each.about for group in groups for each in group if each.body is whole.body}

    def _taken_apart(self) -> Iterator[Step]:
        for name, members in self.bodies.link_forces.items():
            pins = next(
                pins for part, pins in self.bodies.connectivity.links.items() if part.members == members
            )
            yield Remark(reasons.TwoForceMember(force=name, members=members, pins=[p.joint for p in pins]))
        for index, piece in enumerate(self.apart):
            yield Isolate(reasons.IsolatePiece(is_first=not index, **_called(piece)), piece.body)

    def _stage(self, choices: Sequence[Choice]) -> Iterator[Step]:
        equations: list[Equation] = []
        for body, group in groupby(choices, key=lambda choice: choice.body):
            own = list(group)
            written = tuple(choice.equation(self.order, bool(self.apart)) for choice in own)
            crossings = {choice.about: choice.centre for choice in own if choice.is_crossing}
            yield Balance(reasons.BalancePiece(centres=crossings, **_called(self.piece_of[body])), written)
            equations += written
        solving = self.solver.step(reasons.SolveFrame(), equations, is_answer=True)
        acting: dict[Piece, list[Name]] = {}
        for name in (each for each in solving.found if each in self.bodies.pin_forces):
            drawn = self.solver.actions[name]
            piece = next(each for each in self.apart if any(action is drawn for action in each.body.actions))
            acting.setdefault(piece, []).append(name)
        # A link is in tension or compression, whichever of its ends is looked at.
        solving = solving.with_sense("tension", self.bodies.link_forces)
        solving = solving.with_facts(acting=acting)
        self.results += solving.found.values()
        yield solving


def check(bodies: Bodies, values: Mapping[Name, Exact], used: Collection[str]) -> Check:
    """About a joint that is not among the centres `used`."""
    joints, order, whole = bodies.frame.joints, bodies.frame.order, bodies.whole.body
    about = next((name for name in reversed(list(joints)) if name not in used), next(iter(joints)))
    known = replace(whole, actions=tuple(with_values(whole.actions, values, order)))
    return balance_check(known, about, joints[about], order)


def remarks(bodies: Bodies, is_determinate: bool) -> Iterator[Step]:
    supports = bodies.frame.supports.values()
    released = [
        s for s in supports if s.kind in ("fixed", "slider") and not bodies.connectivity.clamped(s.name)
    ]
    yield from support_remarks([each for each in supports if each not in released], is_determinate)
    if released:
        yield Remark(reasons.SupportReleased(names=[each.name for each in released]))


def _called(piece: Piece) -> dict[str, object]:
    return {"members": piece.members, "pin": piece.pin}


def _stages(groups: list[list[Choice]]) -> list[list[Choice]]:
    """Single equations on one body are written together, unless two would give one name to two points."""
    stages: list[list[Choice]] = []
    is_open = False
    for group in groups:
        is_single = len(group) == 1
        follows = is_open and is_single and stages[-1][-1].body is group[0].body
        if follows and not (group[0].is_crossing and any(each.is_crossing for each in stages[-1])):
            stages[-1] += group
        else:
            stages.append(list(group))
        is_open = is_single
    return stages

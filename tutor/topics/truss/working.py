"""Writing out each joint and section of a truss."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, permutations
from math import dist

from ...algebra.exact import ZERO, Exact
from ...algebra.matrix import null_space
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.equilibrium.plan import Choice, choices_for, plan, spare_name
from ...mechanics.equilibrium.reactions import balance_check, support_remarks
from ...mechanics.equilibrium.reasons import BalanceJoint, SolveReactions
from ...mechanics.equilibrium.sums import force_sum, moment_sum, slanting_sum, unit_effect
from ...mechanics.working.elimination import Solver
from ...mechanics.working.reasons import Solved
from ...trace.body import FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name
from ...trace.steps import Balance, Check, Cut, Isolate, Solve, Step
from . import reasons
from .cuts import hinged_parts
from .model import Side, TrussModel
from .route import Move

# A sum to be written: its axis, or its moment centre with that point's name.
_Sum = Direction | tuple[str, Point]


class Working:
    """`results` holds all that has been found so far."""

    def __init__(self, web: TrussModel) -> None:
        self.web, self.truss, self.order = web, web.truss, web.order
        self.results: dict[Name, Result] = {}
        self.values: dict[Name, Exact] = {}
        self._asked = {*web.reactions, *(web.name_of[member] for member in web.truss.wanted)}
        self._spare_name = spare_name(web.truss.joints)
        self._crossings: dict[Point, str] = {}

    def note(self, step: Solve | Step) -> Step:
        for derivation in getattr(step, "derivations", ()):
            if derivation.result:
                self.take(derivation.result)
        return step

    def take(self, result: Result) -> None:
        self.results[result.name], self.values[result.name] = result, result.value

    def reactions(self) -> list[Step]:
        """From the whole truss, and the parts that hang on one joint. None, if those are not enough."""
        web = self.web
        whole = web.body(web.whole, {})
        choices = choices_for(whole, {name: self.truss.joints[name] for name in web.held}, self._spare_name)
        parts: dict[FreeBody, tuple[str, Side]] = {}
        for hinge, side in hinged_parts(web.pulls) if len(web.reactions) > 3 else ():
            centre = {hinge: self.truss.joints[hinge]}
            parts[body := web.body(side, {}, centre)] = hinge, side
            choices.append(choices_for(body, centre, "")[2])
        if null_space(
            [[each.weights.get(name, ZERO) for name in web.reactions] for each in choices], len(web.reactions)
        ):
            return []
        chosen = [choice for group in plan(choices, web.reactions) for choice in group]
        steps: list[Step] = [
            Isolate(reasons.IsolateWholeTruss(), whole),
            *support_remarks(list(self.truss.supports.values())),
        ]
        equations: list[Equation] = []
        for body in dict.fromkeys((whole, *(each.body for each in chosen))):
            own = [each for each in chosen if each.body is body]
            if body in parts:
                hinge, side = parts[body]
                steps += [self._cut(side), Isolate(reasons.IsolateHingedPart(hinge=hinge), body)]
            if own:
                written = tuple(each.equation(self.order, bool(parts)) for each in own)
                centres = {each.about: each.centre for each in own if each.is_crossing}
                steps.append(
                    Balance(
                        (reasons.BalanceWholeTruss if body is whole else reasons.BalanceHingedPart)(
                            centres=centres
                        ),
                        written,
                    )
                )
                equations += written
        return [
            *steps,
            self._solved(SolveReactions(), equations),
            self.check_whole({each.about for each in chosen}),
        ]

    def check_whole(self, used: set[str]) -> Check:
        joints = self.truss.joints
        about = next((name for name in reversed(self.web.rank) if name not in used), next(iter(joints)))
        return balance_check(self.web.body(self.web.whole, self.values), about, joints[about], self.order)

    def check_joint(self, joint: str, is_unused: bool) -> Iterator[Step]:
        body = self.web.body(frozenset([joint]), self.values)
        if body.actions:
            yield Isolate(reasons.IsolateLastJoint(joint=joint, is_unused=is_unused), body)
            yield Check(
                reasons.CheckJoint(), (force_sum(body, "x", self.order), force_sum(body, "y", self.order))
            )

    def steps(self, move: Move) -> Iterator[Step]:
        return {"joint": self._joint, "section": self._section, "together": self._together}[move.kind](move)

    def _joint(self, move: Move) -> Iterator[Step]:
        body, (joint,) = self.web.body(move.side, self.values), move.side
        equations = [force_sum(body, "x", self.order), force_sum(body, "y", self.order)]
        if len(move.finds) == 1:
            holding = (
                each for each in equations if any(term.action.size is move.finds[0] for term in each.terms)
            )
            equations = [min(holding, key=lambda each: len(each.terms))]
        yield Isolate(reasons.IsolateJoint(joint=joint, unknowns=move.finds), body)
        yield Balance(BalanceJoint(joint=joint), tuple(equations))
        yield self._solved(reasons.SolveJoint(), equations)

    def _together(self, move: Move) -> Iterator[Step]:
        equations: list[Equation] = []
        for joint, sums in groupby(move.sums, key=lambda each: each[0]):
            body = self.web.body(frozenset([joint]), self.values)
            own = tuple(force_sum(body, axis, self.order, numbered=True) for _, axis in sums)
            yield Isolate(
                reasons.IsolateJoint(
                    joint=joint, unknowns=list(self.web.unknowns(frozenset([joint]), self.values))
                ),
                body,
            )
            yield Balance(BalanceJoint(joint=joint), own)
            equations += own
        yield self._solved(reasons.SolveTogether(), equations)

    def _section(self, move: Move) -> Iterator[Step]:
        web, side = self.web, move.side
        sums = {name: self._isolating(side, name) for name in move.finds}
        centres = dict(each for each in sums.values() if not isinstance(each, Direction))
        body = web.body(side, self.values, centres)
        unknown = web.unknowns(side, self.values)
        lines = (
            (force.at, at)
            for at in centres.values()
            for force in unknown.values()
            if not unit_effect(force, at)[2]
        )
        body = body.with_scene(guides=tuple(line for line in lines if line[0] != line[1]))
        if side != web.whole:
            yield self._cut(side)
        yield Isolate(
            reasons.IsolateSection(
                joints=[name for name in web.rank if name in side], is_whole=side == web.whole
            ),
            body,
        )
        for name, chosen in sums.items():
            if not isinstance(chosen, Direction):
                equation = moment_sum(body, chosen[1], chosen[0], self.order)
            elif chosen.is_inclined:
                equation = slanting_sum(body, chosen, self.order)
            else:
                equation = force_sum(body, "x" if chosen.x else "y", self.order)
            centre = centres.get(equation.about)
            facts = {
                "unknown": name,
                "others": [each for each in unknown if each is not name],
                "axis": equation.axis,
                "centre": equation.about,
                "place": None if equation.about in self.truss.joints else centre,
            }
            yield Balance(reasons.BalanceSection(**facts), (equation,))
            yield self._solved(reasons.SolveSection(), [equation])

    def _isolating(self, side: Side, name: Name) -> _Sum:
        """A sum in which it is the only unknown: the simplest of those that a teacher would think of."""
        web, joints = self.web, self.truss.joints
        body, forces = web.body(side, self.values), web.unknowns(side, self.values)
        ends = [joint for pair in web.cut(side) for joint in pair] + [
            each for each in web.held if each in side
        ]
        singles = [
            c
            for c in choices_for(body, {each: joints[each] for each in ends}, "")
            if list(c.weights) == [name]
        ]

        def length(choice: Choice) -> tuple[bool, int]:
            return choice.is_crossing, len(choice.equation(self.order, False).terms)

        if singles:
            best = min(singles, key=length)
            if best.axis != "moment":
                return RIGHT if best.axis == "x" else UP
            named = (joint for joint, at in joints.items() if at == best.centre)
            return next(named, None) or self._crossing(best.centre), best.centre
        across = next(force for each, force in forces.items() if each is not name).direction.turned()
        return across.signed(-1 if self.order.size(across.y) < 0 else 1)

    def _crossing(self, at: Point) -> str:
        """A name for a moment centre that is no joint."""
        count = len(self._crossings)
        return self._crossings.setdefault(at, self._spare_name + (str(count + 1) if count else ""))

    def _cut(self, side: Side) -> Cut:
        joints, cut = self.truss.joints, self.web.cut(side)
        middles = [
            Point(*((a + b) / 2 for a, b in zip(joints[here], joints[there], strict=True)))
            for here, there in cut
        ]
        members = [self.web.member_of[name] for name in self.web.unknowns(side, self.web.reactions)]
        picture = self.web.structure.with_scene(dimensions=(), cuts=self._in_a_line(middles))
        return Cut(reasons.CutSection(members=members), picture)

    def _in_a_line(self, points: Sequence[Point]) -> tuple[Point, ...]:
        places = {point: tuple(map(self.order.size, point.in_plane)) for point in points}
        if len(places) > 6:
            return tuple(sorted(places, key=places.__getitem__))
        return min(
            permutations(places),
            key=lambda row: sum(map(dist, map(places.__getitem__, row), map(places.__getitem__, row[1:]))),
        )

    def _solved(self, reason: Solved, equations: Sequence[Equation]) -> Step:
        solving = Solver(self.order).step(reason, equations)
        is_wanted = len(self.truss.wanted) < len(self.truss.members) and self._asked >= set(solving.found)
        return self.note(replace(solving, is_answer=isinstance(reason, SolveReactions) or is_wanted))

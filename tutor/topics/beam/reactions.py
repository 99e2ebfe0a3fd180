"""A beam's reactions: the whole free body, the hinge equations, their solution and its check."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import Point
from ...errors import UnsupportedError
from ...mechanics.equilibrium.reactions import component_steps, support_remarks
from ...mechanics.equilibrium.reasons import CheckEquilibrium, ForceAndCouple, SolveReactions
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import Span, offsets
from ...mechanics.equilibrium.sums import force_sum, moment_sum
from ...mechanics.working.elimination import Solver
from ...mechanics.working.names import Names
from ...model.problem import Goal
from ...model.structure import LineLoad
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name
from ...trace.steps import Balance, Check, Isolate, Remark, Step
from . import reasons
from .hinges import hinge_pages
from .layout import hinge_names
from .problem import Beam
from .restraints import Restraints
from .sharing import share_equations


def remarks(beam: Beam, span: Span, restraints: Restraints, is_determinate: bool) -> Iterator[Step]:
    yield from support_remarks(beam.supports, is_determinate)
    if any(isinstance(action, Force) and action.root for action in span.actions):
        yield Remark(reasons.Arms())
    if not restraints.is_axial:
        yield Remark(reasons.NothingAlong(holds=[hold.name for hold in restraints.holds]))


class Reactions:
    """`pages` hold the working; `solved` is the span with its reactions known.

    `known` are the reactions that did not come from equilibrium.
    """

    def __init__(
        self,
        beam: Beam,
        span: Span,
        structure: FreeBody,
        restraints: Restraints,
        resultants: Resultants,
        names: Names,
        known: Sequence[Result] = (),
    ) -> None:
        self.values = {each.name: each.value for each in known}
        self.solved = span = span.with_values(self.values)
        self.beam, self.span, self.restraints, self.names = beam, span, restraints, names
        self.unknowns = [each for each in restraints.unknowns if each.size not in self.values]
        self.order, self.distributed_loads = beam.order, structure.scene.distributed_loads
        self.is_shared = restraints.is_axial and len(restraints.holds) > 1
        # Moments are taken where most unknown forces have no arm.
        self.centre = max(beam.supports, key=lambda each: self._worth_as_centre(each.at))
        self.resultants, page = self._replace_line_loads(resultants)
        body = self._whole(span)
        page += [
            Isolate(reasons.IsolateWholeBeam(is_known=bool(known)), body),
            *([] if known else remarks(beam, span, restraints, True)),
        ]
        self.pages = [page]
        found = {each.name: each for each in known}
        if self.unknowns:
            found |= self._by_equilibrium(body, structure, resultants)
        self.results = [found[each.size] for each in restraints.unknowns if isinstance(each.size, Name)]
        self.values = {result.name: result.value for result in self.results}
        self.solved = span.with_values(self.values)
        self.pages[-1] += [
            *component_steps(restraints.by_support, self.values, names, self.order),
            self._check(),
        ]

    def _by_equilibrium(
        self, body: FreeBody, structure: FreeBody, resultants: Resultants
    ) -> dict[Name, Result]:
        beam, span, restraints, names, page = self.beam, self.span, self.restraints, self.names, self.pages[0]
        equations = self._equilibrium(
            body, self.centre.at, self.centre.name, bool(beam.hinges) or self.is_shared
        )
        equations = [
            each for each in equations if any(isinstance(term.action.size, Name) for term in each.terms)
        ]
        passing = [a.size for a in self.unknowns if isinstance(a, Force) and a.at == self.centre.at]
        centre = self.centre.name if any(each.axis == "moment" for each in equations) else None
        page.append(Balance(reasons.BalanceWholeBeam(centre=centre, passing=passing), tuple(equations)))
        if self.is_shared:
            shares = list(share_equations(body, restraints.holds, self.order))
            page.append(
                Balance(reasons.BalanceShare(holds=[hold.name for hold in restraints.holds]), tuple(shares))
            )
            equations += shares
        if beam.hinges:
            counts = {
                "equations": len(equations),
                "unknowns": len(self.unknowns),
                "hinges": len(beam.hinges),
            }
            page.append(Remark(reasons.CountEquations(**counts)))
        for steps, equation in hinge_pages(span, structure, hinge_names(beam), resultants, names):
            self.pages.append(steps)
            equations.append(equation)
        is_asked = beam.goal == Goal.REACTIONS or not beam.statement
        self.pages[-1].append(
            solving := Solver(self.order).step(SolveReactions(), equations, is_answer=is_asked)
        )
        return solving.found

    def _worth_as_centre(self, point: Point) -> tuple[int, bool]:
        forces = (action for action in self.unknowns if isinstance(action, Force))
        removed = sum(force.at == point and bool(force.direction.y) for force in forces)
        return removed, any(each.at == point and each.kind in ("pin", "fixed") for each in self.beam.supports)

    def _replace_line_loads(self, resultants: Resultants) -> tuple[list[Action], list[Step]]:
        actions: list[Action] = []
        steps: list[Step] = []
        for load in self.span.line_loads:
            for start, end in pairwise(self._bounds(load)):
                replacement = resultants.of(load, start, end)
                has_no_centroid = any(isinstance(step.reason, ForceAndCouple) for step in replacement.steps)
                if self.is_shared and load.direction.x and has_no_centroid:
                    raise UnsupportedError(
                        "a load along the beam that changes sign cannot be shared between two holds; "
                        "split it where it changes sign",
                        load.place,
                    )
                actions += replacement.actions
                steps += replacement.steps
        return actions, steps

    def _bounds(self, load: LineLoad) -> list[Exact]:
        """A load along the beam is shared span by span, so it is divided at each hold."""
        rank = self.span.rank
        holds = self.restraints.holds if self.is_shared and load.direction.x else ()
        return [
            load.start,
            *(h.at.x for h in holds if rank[load.start] < rank[h.at.x] < rank[load.end]),
            load.end,
        ]

    def _whole(self, span: Span) -> FreeBody:
        actions = span.in_order([*span.actions, *self.resultants])
        body = span.body(0, len(span.stations) - 1, actions, self.distributed_loads)
        return body.with_scene(distances=offsets(actions, self.order, self.centre.at.x))

    def _equilibrium(self, body: FreeBody, centre: Point, about: str, numbered: bool) -> list[Equation]:
        equations = [force_sum(body, "x", self.order, numbered)] if self.restraints.is_axial else []
        return [
            *equations,
            force_sum(body, "y", self.order, numbered),
            moment_sum(body, centre, about, self.order, numbered),
        ]

    def _check(self) -> Check:
        end = ZERO if self.centre.at.x == self.beam.length else self.beam.length
        there = [support.name for support in self.beam.supports if support.at.x == end]
        equations = self._equilibrium(
            self._whole(self.solved), Point(end), there[0] if there else "end", False
        )
        facts = {"point": self.span.landmarks[end]}
        return Check(
            CheckEquilibrium(**facts),
            equations=tuple([each for each in equations if each.terms] or equations),
        )

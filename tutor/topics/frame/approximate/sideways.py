"""The portal and cantilever methods: each storey is cut through its hinges, and its load shared out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from ....algebra.exact import Exact
from ....algebra.units import LENGTH
from ....algebra.vectors import Point
from ....mechanics.equilibrium.plan import spare_name
from ....mechanics.equilibrium.sums import force_terms, moment_terms
from ....mechanics.working.defining import by_formula, defined
from ....mechanics.working.elimination import Solver
from ....model.structure import Member
from ....trace.body import FreeBody
from ....trace.equations import Amount, Derivation, Equation, Result, Term
from ....trace.formula import Alias, Formula, Name, Quantity, Total, added, number, times, value_of
from ....trace.scene import Mark
from ....trace.steps import Balance, Cell, Evaluate, Isolate, Listing, Step
from ....trace.trace import Answer
from . import PORTAL, reasons, roles
from .balancing import Balancing
from .storeys import Storey

# Each column of a storey, by its distance from the left of the frame and its relative area.
Layout = tuple[tuple[Exact, Exact], ...]


class _Section(NamedTuple):
    """The columns of a storey, taken as the cross-section of a beam."""

    centroid: Result
    second_moment: Result


@dataclass
class Sideways:
    """`answers` are filled in, by the number of each storey, as it is worked."""

    balancing: Balancing
    storeys: Sequence[Storey]
    answers: dict[str, dict[str, Answer]] = field(default_factory=dict)
    _sections: dict[Layout, _Section] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.hinged = self.balancing.hinged
        self.frame, self.names = self.hinged.frame, self.hinged.names
        self.answers = {str(storey.number): {} for storey in self.storeys}

    def steps(self) -> list[Step]:
        work = self._by_portals if self.frame.method.name == PORTAL else self._as_cantilever
        return [step for storey in reversed(self.storeys) for step in work(storey)]

    def _facts(self, storey: Storey) -> dict[str, Any]:
        return {"number": storey.number, "count": len(self.storeys)}

    def _index(self, storey: Storey) -> str:
        return str(storey.number) if len(self.storeys) > 1 else ""

    def _isolated(self, storey: Storey, body: FreeBody) -> Isolate:
        reason = reasons.IsolateStorey(
            joints=storey.above, is_at_pins=storey.is_on_pins, **self._facts(storey)
        )
        return Isolate(reason, body)

    def _balanced(self, storey: Storey, equation: Equation, total: Name) -> list[Step]:
        facts = self._facts(storey)
        solving = Solver(self.frame.order).step(reasons.SolveStorey(**facts), [equation])
        balancing = reasons.BalanceStorey(total=total, centre=equation.about, **facts)
        return [Balance(balancing, (equation,)), self.balancing.noting(solving)]

    def _storey_shear(self, storey: Storey, body: FreeBody) -> tuple[Name, list[Step]]:
        shear = self.names.of(roles.STOREY_SHEAR, index=self._index(storey))
        loads = (action for action in body.actions if action.role == "load")
        terms = (*force_terms(loads, "x", self.frame.order), Term(-1, Amount(shear)))
        self.answers[str(storey.number)]["shear"] = shear
        return shear, self._balanced(storey, Equation("x", terms, body), shear)

    # The portal method.

    def _by_portals(self, storey: Storey) -> list[Step]:
        assert self.frame.assumptions
        body = self.hinged.holding("floor", storey.above).body
        name, balancing = self._storey_shear(storey, body)
        shear, by_bays = self.balancing.found[name].quantity, self.frame.assumptions.shares_by_bays
        working = self._by_widths(storey, shear) if by_bays else self._by_count(storey, shear)
        reason = reasons.ShareShear(
            bays=len(storey.columns) - 1,
            by_bays=by_bays,
            is_first=storey is self.storeys[-1],
            **self._facts(storey),
        )
        return [
            self._isolated(storey, body),
            *balancing,
            self.balancing.noting(Evaluate(reason, tuple(working))),
        ]

    def _shear_in(self, column: Member) -> Name:
        return self.hinged.cuts[column][0].shear

    def _by_count(self, storey: Storey, shear: Quantity) -> list[Derivation]:
        first, *inner, last = map(self._shear_in, storey.columns)
        sharing = by_formula(first, shear / (2 * len(inner) + 2))
        outer = sharing.outcome
        doubled = (by_formula(name, 2 * outer.quantity) for name in inner)
        return [sharing, *doubled, defined(last, Alias(outer.name, outer.value))]

    def _by_widths(self, storey: Storey, shear: Quantity) -> list[Derivation]:
        places = [self.frame.joints[head].x for head in storey.heads]
        bounds = [places[0], *((left + right) / 2 for left, right in pairwise(places)), places[-1]]
        whole = self.names.of(roles.STOREY_WIDTH).valued(places[-1] - places[0])
        tributary = self.names.of(roles.TRIBUTARY_WIDTH)
        return [
            by_formula(self._shear_in(column), shear * tributary.valued(right - left) / whole)
            for column, (left, right) in zip(storey.columns, pairwise(bounds), strict=True)
        ]

    # The cantilever method.

    @property
    def _origin(self) -> str:
        """The foot of the leftmost column."""
        return min(self.frame.supports, key=lambda joint: self.frame.order.size(self.frame.joints[joint].x))

    def _layout(self, storey: Storey) -> Layout:
        assert self.frame.assumptions
        joints, areas = self.frame.joints, self.frame.assumptions.areas
        return tuple(
            (joints[column.start].x - joints[self._origin].x, areas[column]) for column in storey.columns
        )

    def _as_cantilever(self, storey: Storey) -> list[Step]:
        layout, label = self._layout(storey), spare_name(self.frame.joints)
        steps = [] if layout in self._sections else self._section_steps(storey, layout, label)
        centroid, left = self._sections[layout].centroid, self.frame.joints[self._origin].x
        centre = Point(left + centroid.value, storey.hinge_level)
        body = self.hinged.holding("floor", storey.above).body
        there = next((mark.name for mark in body.scene.marks if mark.at == centre), "")
        if not there:
            body = body.with_scene(marks=(*body.scene.marks, Mark(label, centre)))
        moment = self.names.of(roles.OVERTURNING, subscript=label + self._index(storey))
        loads = (action for action in body.actions if action.role == "load")
        terms = (*moment_terms(loads, centre, self.frame.order), Term(1, Amount(moment)))
        steps += [
            self._isolated(storey, body),
            *self._balanced(storey, Equation("moment", terms, body, there or label), moment),
        ]
        steps.append(self.balancing.noting(self._axial_forces(storey, self.balancing.found[moment])))
        _, summing = self._storey_shear(storey, body)
        in_frame = centroid.name + Quantity(left, LENGTH) if left else centroid.name
        self.answers[str(storey.number)]["centroid"] = in_frame
        return [*steps, *self.balancing.unshown(summing)]

    def _area(self, layout: Layout, value: Exact | None = None) -> Formula | None:
        """Its letter, or its value. Areas that are all 1 are left out of the formulas."""
        if all(area == 1 for _, area in layout):
            return None
        name = self.names.of(roles.RELATIVE_AREA)
        return name if value is None else name.valued(value)

    def _section_steps(self, storey: Storey, layout: Layout, label: str) -> list[Step]:
        names, facts, letter = self.names, self._facts(storey), self._area(layout)
        layouts = list(map(self._layout, self.storeys))
        index = self._index(storey) if len(set(layouts)) > 1 else ""
        x, d = names.of(roles.COLUMN_POSITION), names.of(roles.COLUMN_OFFSET)

        first_moment = added((1, times(self._area(layout, area), x.valued(at))) for at, area in layout)
        whole_area = added((1, Quantity(area)) for _, area in layout) if letter else number(len(layout))
        mean = first_moment / whole_area
        in_letters = Total(times(letter, x)) / (Total(letter) if letter else Name("n"))
        locating = defined(
            names.of(roles.CENTROID, subscript=label + index), Alias(in_letters, value_of(mean, {})), mean
        )
        centroid = locating.outcome

        squares = added(
            (1, times(self._area(layout, area), d.valued(centroid.value - at) ** 2)) for at, area in layout
        )
        summing = defined(
            names.of(roles.SECOND_MOMENT, subscript=label + index),
            Alias(Total(times(letter, d**2)), value_of(squares, {})),
            squares,
        ).using(centroid.name)
        self._sections[layout] = _Section(centroid, summing.outcome)

        header: list[Cell] = [reasons.ColumnHeading(of="column"), *filter(None, [letter]), x, d]
        rows = []
        for column, (at, area) in zip(storey.columns, layout, strict=True):
            cells = (self._area(layout, area), x.valued(at), d.valued(centroid.value - at))
            rows.append((reasons.MemberLabel(member=column, name=column.name), *filter(None, cells)))
        reason = reasons.FindCentroid(
            centre=label, origin=self._origin, is_for_lower_storeys=len(set(layouts)) == 1, **facts
        )
        return [
            Evaluate(reason, (locating,)),
            Listing(
                reasons.ColumnOffsets(offset=(d, centroid.name - x), **facts), tuple(header), tuple(rows)
            ),
            Evaluate(reasons.SecondMomentOfColumns(**facts), (summing,)),
        ]

    def _axial_forces(self, storey: Storey, moment: Result) -> Evaluate:
        layout = self._layout(storey)
        centroid, second_moment = self._sections[layout]
        working = []
        for column, (at, area) in zip(storey.columns, layout, strict=True):
            offset = self.names.of(roles.COLUMN_OFFSET).valued(centroid.value - at)
            share = times(moment.quantity, self._area(layout, area), offset) / second_moment.quantity
            working.append(by_formula(self.hinged.cuts[column][0].tension, share, sense="tension"))
        reason = reasons.ShareMoment(is_first=storey is self.storeys[-1], **self._facts(storey))
        return Evaluate(reason, tuple(working))

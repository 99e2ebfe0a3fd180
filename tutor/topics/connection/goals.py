"""What a student is asked about a connection: the results that a book would name, and two choices."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from ...algebra.exact import Exact
from ...practice.judging.variables import Variable
from ...practice.teaching.tasks import Choose, Find, Goal, Option, Task
from ...trace.body import FreeBody
from ...trace.formula import Quantity
from ...trace.roles import Role
from ...trace.steps import Isolate, Step
from . import reasons, roles
from .book import ConnectionBook
from .exercises import CONNECTIONS
from .group_figures import about_centroid

_MOST_OPTIONS = 8
# Between the squares of two forces that rounding could not tell apart.
_AS_GOOD_AS_EQUAL = 0.99
_IN_SMALL_UNITS = (roles.NET_AREA, roles.SHEAR_STRESS, roles.BEARING_STRESS, roles.TENSILE_STRESS)
_Question = tuple[str, tuple[Role, ...]]


def _questions(sharing: roles.Sharing) -> dict[Role, _Question]:
    """The question for each result, and the earlier results that it needs."""
    centroid = tuple(roles.CENTROID.values())
    force = (sharing.equal, sharing.greatest)
    return {
        roles.LOAD: ("resultant_load", ()),
        roles.WELD_LENGTH: ("weld_length", ()),
        **dict.fromkeys(centroid, ("group_centroid", (roles.WELD_LENGTH,))),
        roles.TWISTING_MOMENT: ("twisting_moment", centroid),
        sharing.polar_moment: ("polar_moment", centroid),
        sharing.equal: ("equal_share", (roles.LOAD, roles.WELD_LENGTH)),
        sharing.direct: ("direct_part", (roles.LOAD, roles.WELD_LENGTH)),
        roles.RADIUS: ("critical_radius", centroid),
        sharing.torsional: ("torsional_part", (roles.TWISTING_MOMENT, sharing.polar_moment, roles.RADIUS)),
        sharing.at_a_place: (
            "force_at_place",
            (*centroid, roles.TWISTING_MOMENT, sharing.polar_moment, sharing.direct, sharing.equal),
        ),
        sharing.greatest: (
            "greatest_force",
            (
                *centroid,
                roles.TWISTING_MOMENT,
                sharing.polar_moment,
                sharing.direct,
                roles.RADIUS,
                sharing.torsional,
            ),
        ),
        roles.SHANK_AREA: ("shank_area", ()),
        roles.THROAT: ("throat", ()),
        roles.NET_AREA: ("net_area", ()),
        roles.SHEAR_STRESS: ("fastener_shear", (*force, roles.SHANK_AREA, roles.THROAT)),
        roles.BEARING_STRESS: ("bearing_stress", force),
        roles.TENSILE_STRESS: ("net_tension", (roles.LOAD, roles.NET_AREA)),
    }


class ConnectionGoals:
    def __init__(self, book: ConnectionBook) -> None:
        self.book, self.lesson = book, book.lesson
        self.questions = _questions(book.roles)
        self.facts = self.lesson.trace.opening.reason.facts

    def instead_of(self, usual: Sequence[Goal]) -> list[Goal]:
        """Any goals of sizing or of working backwards are kept, and come last."""
        own = [variable for variable in self.lesson.variables if self._is_asked_for(variable)]
        by_step = groupby(own, key=lambda variable: variable.step)
        goals = [
            Goal([task for variable in found for task in self._tasks_for(variable)]) for _, found in by_step
        ]
        for goal in usual:
            if tasks := [
                task
                for task in goal.tasks
                if not (task.step and isinstance(task.step.reason, reasons.OfConnection))
            ]:
                goals.append(replace(goal, tasks=[replace(task, given=()) for task in tasks]))
        return goals

    def _is_asked_for(self, variable: Variable) -> bool:
        """Components are only on the way, and each student has their own way of taking them."""
        if variable not in self.lesson.shown or not isinstance(variable.reason, reasons.OfConnection):
            return False
        # In a symbol that is sought, a stress or an area is as right in N and mm as in kN and m.
        if self.lesson.questions.roots and variable.value.symbols and variable.role in _IN_SMALL_UNITS:
            return False
        return variable.role in self.questions or variable in self.lesson.questions.answers

    def _tasks_for(self, variable: Variable) -> Iterator[Task]:
        if variable.role is roles.RADIUS:
            yield from self._choice_of_place(variable)
        if variable.role is roles.THROAT and not self.book.elastic:
            yield self._choice_of_section(variable)
        reason, needed = self.questions.get(variable.role, ("beyond", ()))
        critical = self.book.elastic and self.book.elastic.critical
        label = "".join(variable.name.place) or (critical.label if critical else "")
        yield Find(
            reason=reason,
            skill=CONNECTIONS,
            body=self._picture_for(variable),
            step=variable.step,
            serves=frozenset([variable]),
            facts={
                **self.facts,
                "name": variable.name,
                "unit": variable.unit,
                "stretch": None,
                "label": label,
                "left_in": self._sought_in(variable),
            },
            variable=variable,
            working=self._working_for(variable),
            recalls=[found for found in self.lesson.with_role(*needed) if found in self.lesson.shown],
        )

    def _sought_in(self, variable: Variable) -> list[Quantity]:
        """The symbols in it, where one is yet to be solved for."""
        symbols = sorted(variable.value.symbols) if self.lesson.questions.roots else []
        return [Quantity(Exact.symbol(symbol)) for symbol in symbols]

    def _picture_for(self, variable: Variable) -> FreeBody:
        sharing = self.book.roles
        if variable.role in (roles.RADIUS, sharing.torsional, sharing.greatest):
            return self._with_centroid()
        cuts = {
            roles.BEARING_STRESS: reasons.Contact,
            roles.TENSILE_STRESS: reasons.CutPlate,
            roles.THROAT: reasons.CutThroat,
        }
        for step in self.lesson.steps if variable.role in cuts else ():
            if isinstance(step, Isolate) and isinstance(step.reason, cuts[variable.role]):
                return step.body
        return self.lesson.trace.opening.body

    def _with_centroid(self) -> FreeBody:
        assert self.book.elastic
        return about_centroid(self.book.sheet, self.book.elastic.centroid.point)

    def _working_for(self, variable: Variable) -> list[Step]:
        """A sum of vectors is shown with their components."""
        steps = self.lesson.steps
        if variable.step not in steps:
            return []
        before = steps[steps.index(variable.step) - 1]
        return [before, variable.step] if isinstance(before.reason, reasons.TorsionalComponents) else []

    def _choice_of_place(self, radius: Variable) -> Iterator[Task]:
        """Places that take the same force are one option. Of many, the least loaded are left out."""
        method = self.book.elastic
        if not (method and method.critical):
            return
        size = self.book.sheet.size
        greatest = size(method.critical.square)
        alike: dict[float, list[str]] = {}
        for share in method.shares:
            square = size(share.square)
            alike.setdefault(greatest if square > _AS_GOOD_AS_EQUAL * greatest else square, []).append(
                share.label
            )
        offered = sorted(alike)[-_MOST_OPTIONS:]
        options = [
            self._places(labels, is_right=method.critical.label in labels)
            for square, labels in alike.items()
            if square in offered
        ]
        if len(options) > 1:
            yield Choose(
                reason="critical_place",
                skill=CONNECTIONS,
                body=self._with_centroid(),
                serves=frozenset([radius]),
                facts={**self.facts, "verdicts": "critical_place"},
                options=options,
            )

    def _places(self, labels: Sequence[str], *, is_right: bool) -> Option:
        return Option(
            "group_place", is_right, {"fastener": self.facts["fastener"], "labels": labels}, tuple(labels)
        )

    def _choice_of_section(self, throat: Variable) -> Task:
        options = [
            Option("weld_leg", is_right=False, words=("leg",), if_added="leg-for-throat"),
            Option("weld_throat", is_right=True, words=("throat",)),
            Option("weld_face", is_right=False, words=("face",)),
        ]
        return Choose(
            reason="weld_section",
            skill=CONNECTIONS,
            body=self.lesson.trace.opening.body,
            serves=frozenset([throat]),
            facts={"verdicts": "weld_section"},
            options=options,
        )

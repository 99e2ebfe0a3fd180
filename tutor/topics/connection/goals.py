"""What a student is asked about a connection: the results that a book would name, and two choices."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...practice.judging.variables import Variable
from ...practice.teaching.options import MOST_OPTIONS
from ...practice.teaching.tasks import Choose, Find, Goal, Option, Task
from ...trace.body import FreeBody
from ...trace.roles import Role
from ...trace.steps import Isolate, Listing, Step
from . import reasons, roles
from .book import ConnectionBook
from .eccentric import Share
from .exercises import CONNECTIONS
from .group_figures import about_centroid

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
        sharing.greatest: (
            "greatest_force",
            (*centroid, roles.TWISTING_MOMENT, sharing.polar_moment, sharing.direct, roles.RADIUS, sharing.torsional),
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
        goals = []
        for goal in usual:
            if tasks := [new for task in goal.tasks for new in self._instead_of(task)]:
                goals.append(replace(goal, tasks=tasks))
        return goals

    def _instead_of(self, task: Task) -> Iterator[Task]:
        if not (isinstance(task, Find) and isinstance(task.variable.reason, reasons.OfConnection)):
            yield task
            return
        variable = task.variable
        if variable.role not in self.questions:
            # Components are only on the way, and each student has their own way of taking them.
            if variable in self.lesson.questions.answers or variable.role is self.book.roles.at_a_place:
                yield replace(task, given=())
            return
        if variable.role is roles.RADIUS:
            yield from self._choice_of_place(variable)
        if variable.role is roles.THROAT and not self.book.elastic:
            yield self._choice_of_section(variable)
        reason, needed = self.questions[variable.role]
        critical = self.book.elastic and self.book.elastic.critical
        yield replace(
            task,
            reason=reason,
            body=self._picture_for(variable),
            given=(),
            working=self._working_for(variable),
            recalls=[found for found in self.lesson.with_role(*needed) if found in self.lesson.shown],
            facts={**self.facts, **task.facts, "label": critical.label if critical else ""},
        )

    def _picture_for(self, variable: Variable) -> FreeBody:
        sharing = self.book.roles
        if variable.role in (roles.RADIUS, sharing.torsional, sharing.greatest):
            return self._with_centroid()
        cuts = {roles.BEARING_STRESS: reasons.Contact, roles.TENSILE_STRESS: reasons.CutPlate, roles.THROAT: reasons.CutThroat}
        for step in self.lesson.steps if variable.role in cuts else ():
            if isinstance(step, Isolate) and isinstance(step.reason, cuts[variable.role]):
                return step.body
        return self.lesson.trace.opening.body

    def _with_centroid(self) -> FreeBody:
        assert self.book.elastic
        return about_centroid(self.book.sheet, self.book.elastic.centroid.point)

    def _working_for(self, variable: Variable) -> list[Step]:
        """A total is shown with its table, and a sum of vectors with their components."""
        steps = self.lesson.steps
        if variable.step not in steps:
            return []
        before = steps[steps.index(variable.step) - 1]
        is_total = variable.role is self.book.roles.polar_moment and isinstance(before, Listing)
        return [before, variable.step] if is_total or isinstance(before.reason, reasons.TorsionalComponents) else []

    def _choice_of_place(self, radius: Variable) -> Iterator[Task]:
        """Among those furthest from the centroid, if there are too many to list."""
        method = self.book.elastic
        if not (method and method.critical):
            return
        size, greatest = self.book.sheet.size, method.critical.square

        def rank(share: Share) -> tuple[bool, float]:
            return share.square != greatest, -size(share.offset.x**2 + share.offset.y**2)

        offered = sorted(method.shares, key=rank)[:MOST_OPTIONS]
        options = [self._place(share, is_right=share.square == greatest) for share in method.shares if share in offered]
        if not all(option.is_right for option in options):
            yield Choose(
                reason="critical_place",
                skill=CONNECTIONS,
                body=self._with_centroid(),
                serves=frozenset([radius]),
                facts=self.facts,
                options=options,
            )

    def _place(self, share: Share, *, is_right: bool) -> Option:
        fastener = self.facts["fastener"]
        return Option("group_place", is_right, {"fastener": fastener, "label": share.label}, (f"{fastener} {share.label}",))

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
            facts={"verdicts": "one_of_two"},
            options=options,
        )

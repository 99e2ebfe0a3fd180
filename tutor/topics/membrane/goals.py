"""What a student is asked: each result beside its own free body, and a few choices that show why."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...mechanics.surfaces import roles as surface
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.teaching.tasks import Choose, Find, Goal, Option, Task, lines_from_equation
from ...trace.body import FreeBody
from ...trace.dependencies import Dependencies
from ...trace.roles import Role
from ...trace.steps import Step
from . import mistakes, roles
from .exercises import MEMBRANES
from .inflated_figures import WholeMembrane
from .problem import Net
from .roles import OF_SET

# Any other result is only on the way to one of these.
_QUESTIONS: Mapping[Role, str] = {
    surface.RADIUS: "arc_radius",
    surface.EDGE_ANGLE: "edge_angle",
    roles.NET_PRESSURE: "net_pressure",
    roles.MEMBRANE_FORCE: "sphere_force",
    surface.HOOP_FORCE: "hoop_force",
    roles.LONGITUDINAL_FORCE: "longitudinal_force",
    **dict.fromkeys(roles.STRESS_OF.values(), "skin_stress"),
    roles.UPWARD_PULL: "upward_pull",
    roles.INWARD_PULL: "inward_pull",
    surface.RING_FORCE: "ring_force",
    roles.UPLIFT: "uplift",
    roles.CONTACT: "contact",
    roles.STIFFNESS_RATIO: "share_ratio",
    **{own.pretension: "other_pretension" for own in OF_SET.values()},
    **{own.share: "net_share" for own in OF_SET.values()},
    **{own.thrust: "net_thrust" for own in OF_SET.values()},
    **{own.tension: "net_tension" for own in OF_SET.values()},
}
_WORD_OF = {role: word for word, own in OF_SET.items() for role in own}


def goals_for(lesson: Lesson, usual: Sequence[Goal]) -> list[Goal]:
    goals = []
    for goal in usual:
        if tasks := [new for task in goal.tasks for new in _instead_of(lesson, task)]:
            goals.append(replace(goal, tasks=tasks))
    return goals


def _instead_of(lesson: Lesson, task: Task) -> Iterator[Task]:
    if not isinstance(task, Find) or task.variable.method != MEMBRANES:
        yield task
        return
    variable = task.variable
    if variable.role not in _QUESTIONS and variable not in lesson.questions.answers:
        return
    question = _QUESTIONS.get(variable.role, "beyond")
    facts = {
        **lesson.trace.opening.reason.facts,
        **task.facts,
        "cables": _WORD_OF.get(variable.role),
        "meaning": variable.role.meaning,
    }
    yield from _choice_before(lesson, variable)
    recalls, on_the_way = _sources_of(lesson, variable)
    body = _free_body_of(lesson, variable) or without_sketch(task.body)
    yield replace(
        task,
        reason=question,
        skill=MEMBRANES,
        body=body,
        facts=facts,
        given=(),
        recalls=recalls,
        working=list(_working_of([*on_the_way, variable])) if on_the_way else (),
    )


def without_sketch(body: FreeBody) -> FreeBody:
    """A screen has room for a membrane's section, but not for the sketch of the whole above it."""
    picture = body.scene.illustration
    if not (picture and isinstance(picture.subject, WholeMembrane)):
        return body
    return body.with_scene(illustration=replace(picture, views=picture.views[1:]))


def _free_body_of(lesson: Lesson, variable: Variable) -> FreeBody | None:
    if variable.role is roles.CONTACT:
        (variable, *_) = lesson.with_role(*(own.press for own in OF_SET.values()))
    source = variable.derivation and variable.derivation.source
    return source.body if source else None


def _sources_of(lesson: Lesson, variable: Variable) -> tuple[list[Variable], list[Variable]]:
    """The nearest earlier results that are asked for, and the others that lie on the way from them."""
    dependencies = Dependencies(lesson.trace.whole or lesson.trace)
    asked, on_the_way, waiting = [], [], dependencies.sources(variable.name)
    while waiting:
        earlier = lesson.by_name[waiting.pop(0)]
        if earlier.role in _QUESTIONS:
            asked.append(earlier)
        else:
            on_the_way.append(earlier)
            waiting += dependencies.sources(earlier.name)
    return list(dict.fromkeys(asked)), list(dict.fromkeys(reversed(on_the_way)))


def _working_of(variables: Sequence[Variable]) -> Iterator[Step]:
    for variable in variables:
        assert variable.step and variable.derivation
        yield from lines_from_equation(variable.step, variable.derivation)


def _choice_before(lesson: Lesson, variable: Variable) -> Iterator[Choose]:
    problem = lesson.problem
    options: list[Option] = []
    if variable.role in (roles.MEMBRANE_FORCE, surface.HOOP_FORCE):
        reason = "pressed_area"
        options = [
            Option("curved_area", is_right=False, words=("curved", "surface", "skin", "wall")),
            Option(
                "flat_area", is_right=True, words=("flat", "projected", "projection", "circle", "rectangle")
            ),
        ]
    elif variable.role is surface.RING_FORCE and (sign := problem.order.sign(variable.value)):
        reason = "ring_state"
        options = [
            Option(
                "ring_stretched",
                sign > 0,
                words=("tension", "tensile", "t"),
                if_added=mistakes.RING_IN_TENSION.id,
            ),
            Option(
                "ring_squeezed",
                sign < 0,
                words=("compression", "compressive", "c"),
                if_added="tension-for-compression",
            ),
        ]
    elif (
        variable.role is roles.STIFFNESS_RATIO
        and isinstance(problem, Net)
        and (sign := problem.order.sign(problem.load))
    ):
        reason = "set_tightened"
        wrong = mistakes.WRONG_SET_TIGHTENED.id
        options = [
            Option("hanging_set", sign > 0, words=("hanging",), if_added=wrong),
            Option("arching_set", sign < 0, words=("arching",), if_added=wrong),
        ]
    if options:
        yield Choose(
            reason=reason,
            skill=MEMBRANES,
            body=without_sketch(lesson.trace.opening.body),
            serves=frozenset([variable]),
            facts={**lesson.trace.opening.reason.facts, "verdicts": reason},
            options=options,
        )

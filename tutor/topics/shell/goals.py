"""What a student is asked about a shell: what a teacher would ask, beside the figure that it needs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...mechanics.surfaces import roles as shared
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.teaching.tasks import Choose, Find, Goal, Option
from ...trace.body import FreeBody
from ...trace.dependencies import Dependencies
from ...trace.rewriting import in_symbols
from ...trace.roles import Role
from ...trace.steps import Depict, Isolate, Step
from . import reasons, roles
from .book import HOOPS_COMPRESSED
from .exercises import SHELLS
from .problem import BASE, TOP, Dome

_QUESTIONS: Mapping[Role, str] = {
    shared.RADIUS: "shell_radius",
    shared.EDGE_ANGLE: "shell_angle",
    shared.MERIDIONAL_FORCE: "meridional_force",
    shared.HOOP_FORCE: "shell_hoop",
    shared.RING_FORCE: "shell_ring",
    roles.CAP_LOAD: "cap_load",
    roles.RING_THRUST: "ring_thrust",
    roles.HOOP_ZERO: "hoop_zero",
    roles.LIQUID_PRESSURE: "liquid_pressure",
    roles.LINE_LOAD: "barrel_load",
    roles.MIDSPAN_MOMENT: "barrel_moment",
    roles.CENTROID: "arc_centroid",
    roles.ARC_SECOND_MOMENT: "arc_second_moment",
    roles.LONGITUDINAL_FORCE: "longitudinal_force",
    roles.TWIST: "hypar_twist",
    roles.STRIP_FORCE: "strip_force",
    roles.SHEAR: "hypar_shear",
    roles.TIE_FORCE: "hypar_tie",
    **dict.fromkeys((*roles.EDGE_FORCES, *roles.VALLEY_FORCES), "hypar_member"),
    **dict.fromkeys(
        (shared.MERIDIONAL_STRESS, shared.HOOP_STRESS, roles.LONGITUDINAL_STRESS, roles.SHEAR_STRESS),
        "shell_stress",
    ),
}
# The part that is drawn beside a question. Any other has the whole shell, with its sizes.
_PARTS = {
    "arc_centroid": "arc_section",
    "strip_force": "arch_strip",
    "hypar_shear": "wedge",
    "hypar_tie": "low_corner",
}
_MOST_RECALLED = 4


def is_hoop_zero_asked(lesson: Lesson) -> bool:
    """Not where it can only be found by trial."""
    return any(
        isinstance(step.reason, reasons.HoopZero) and step.reason.loads != "mixed" for step in lesson.steps
    )


def shell_goals(lesson: Lesson, usual: Sequence[Goal]) -> Iterator[Goal]:
    tasks = (task for goal in usual for task in goal.tasks)
    finds = [task for task in tasks if isinstance(task, Find) and _is_asked(lesson, task.variable)]
    zeros = [task for task in finds if task.variable.role is roles.HOOP_ZERO]
    asked: list[Find] = []
    for task in finds:
        choice = list(_choice_of_state(lesson, task.variable))
        # The hints for the choice give the angle, so that is asked first.
        for zero in zeros if choice else ():
            asked.append(zero)
            yield Goal([_reworded(lesson, zero)])
        yield from choice
        if task not in asked:
            yield Goal([_reworded(lesson, task)])


def _is_asked(lesson: Lesson, variable: Variable) -> bool:
    role, place = variable.role, variable.name.place
    if variable in lesson.questions.answers or variable in lesson.questions.roots:
        return True
    if role is roles.HOOP_ZERO:
        return is_hoop_zero_asked(lesson)
    if isinstance(lesson.problem, Dome) and _QUESTIONS.get(role) == "shell_stress":
        return BASE in place
    if isinstance(lesson.problem, Dome) and TOP in place:
        is_crown_again = role is shared.HOOP_FORCE and not lesson.problem.oculus
        return role in _QUESTIONS and role is not roles.RING_THRUST and not is_crown_again
    return role in _QUESTIONS


def _reworded(lesson: Lesson, task: Find) -> Find:
    variable = task.variable
    question = _QUESTIONS.get(variable.role)
    if question is None:
        return replace(task, given=())
    facts = {
        **lesson.trace.opening.reason.facts,
        **task.facts,
        "point": next(iter(variable.name.place), ""),
        "is_valley": variable.role in roles.VALLEY_FORCES,
        "side": "y" if variable.role in (roles.EDGE_FORCES[1], roles.VALLEY_FORCES[1]) else "x",
        "unit": variable.unit,
        "formula": variable.definition and in_symbols(variable.definition),
    }
    body = _drawing_of(lesson, _PARTS.get(question, ""))
    return replace(
        task,
        reason=question,
        skill=SHELLS,
        body=body,
        given=(),
        working=_by_formula(variable),
        recalls=_behind(lesson, variable),
        facts=facts,
    )


def _by_formula(variable: Variable) -> list[Step]:
    """Its equation has the sizes of a small piece in it, so hints give the formula that it leads to."""
    if not (variable.step and variable.derivation and variable.derivation.source):
        return []
    return [replace(variable.step, derivations=(replace(variable.derivation, source=None),), is_answer=False)]


def _behind(lesson: Lesson, variable: Variable) -> list[Variable]:
    """The last few results that it rests on."""
    sources = Dependencies(lesson.trace).behind([variable.name])
    earlier = [one for one in lesson.variables if one.name in sources and one is not variable]
    return [one for one in earlier if _is_asked(lesson, one)][-_MOST_RECALLED:]


def _drawing_of(lesson: Lesson, part: str) -> FreeBody:
    for step in lesson.steps:
        if not isinstance(step, Isolate | Depict):
            continue
        drawing = step.body.scene.illustration
        if drawing and drawing.subject.facts.get("part") == part:
            return step.body
    return lesson.trace.opening.body


def _choice_of_state(lesson: Lesson, variable: Variable) -> Iterator[Goal]:
    """A rule decides it only for a closed dome under one sort of load."""
    dome = lesson.problem
    if not (isinstance(dome, Dome) and variable.role is shared.HOOP_FORCE and BASE in variable.name.place):
        return
    sign = dome.order.sign(variable.value)
    if not sign or dome.oculus or (dome.load and dome.snow):
        return
    options = [
        Option("hoop_tension", sign > 0, words=("tension", "tensile")),
        Option(
            "hoop_compression", sign < 0, words=("compression", "compressive"), if_added=HOOPS_COMPRESSED.id
        ),
    ]
    body = lesson.trace.opening.body
    yield Goal(
        [
            Choose(
                reason="hoop_state",
                skill=SHELLS,
                body=body,
                serves=frozenset([variable]),
                facts={"verdicts": "hoop_state"},
                options=options,
            )
        ]
    )

"""What a student is asked about a plate: which way its load goes, and then each value in turn."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.teaching.tasks import Choose, Find, Goal, Option, Task
from ...trace.body import FreeBody
from ...trace.rewriting import names_within
from . import reasons, roles
from .book_names import along, axis_of, formula_of
from .exercises import PLATES
from .problem import Plate

_QUESTIONS = {
    roles.SHARE: "plate_share",
    roles.STRIP_LOAD: "strip_load",
    roles.STRIP_REACTION: "strip_reaction",
    roles.CENTRE_MOMENT: "plate_moment",
    roles.EDGE_MOMENT: "plate_moment",
    roles.HOOP_MOMENT: "plate_moment",
    roles.CENTRE_ESTIMATE: "plate_moment",
    roles.EDGE_ESTIMATE: "plate_moment",
    roles.EDGE_SHEAR: "edge_shear",
    roles.TOTAL_LOAD: "plate_value",
    roles.COLUMN_FORCE: "plate_value",
    roles.TOTAL_MOMENT: "total_moment",
    roles.RIGIDITY: "plate_rigidity",
    roles.STRIP_RIGIDITY: "plate_rigidity",
    roles.CENTRE_DEFLECTION: "plate_deflection",
    roles.GREATEST_MOMENT: "greatest_plate_moment",
    roles.BENDING_STRESS: "plate_stress",
}
_ONLY_IF_ASKED_FOR = (roles.STRIP_REACTION, roles.HOOP_MOMENT, roles.GREATEST_MOMENT)
_FROM_CLOSED_FORMS = (roles.CENTRE_MOMENT, roles.EDGE_MOMENT, roles.HOOP_MOMENT, roles.CENTRE_DEFLECTION)
_ESTIMATES = (roles.CENTRE_ESTIMATE, roles.EDGE_ESTIMATE)
_COEFFICIENTS = (roles.MOMENT_COEFFICIENT, roles.DEFLECTION_COEFFICIENT)


def plate_goals(lesson: Lesson, plate: Plate, usual: Sequence[Goal]) -> list[Goal]:
    """The usual goals stay where they are not the plate's own, as in working backwards."""
    own = [variable for variable in lesson.variables if _is_asked(lesson, plate, variable)]
    goals = list(_which_strip(lesson, plate, own))
    goals += (Goal([_find(lesson, plate, variable)]) for variable in own)
    for goal in usual:
        if tasks := [task for task in goal.tasks if not _is_of_plate(task)]:
            goals.append(replace(goal, tasks=tasks))
    return goals


def _is_of_plate(task: Task) -> bool:
    return task.step is not None and isinstance(task.step.reason, reasons.OfPlate)


def _is_asked(lesson: Lesson, plate: Plate, variable: Variable) -> bool:
    role, axis = variable.role, axis_of(variable)
    if role not in _QUESTIONS or variable not in lesson.shown:
        return False
    if variable in lesson.questions.answers:
        return True
    if role in _ONLY_IF_ASKED_FOR or (role is roles.SHARE and axis == "y"):
        return False
    # Beside plate theory, one strip's estimate is enough to compare.
    if plate.case == "series" and role in (roles.STRIP_LOAD, *_ESTIMATES) and not lesson.questions.replies:
        return axis == plate.short_axis and role is not roles.EDGE_ESTIMATE
    return True


def _find(lesson: Lesson, plate: Plate, variable: Variable) -> Find:
    assert variable.step
    assert variable.derivation
    needed = _needed_for(lesson, variable)
    facts = {
        "name": variable.name,
        "axis": axis_of(variable),
        "unit": variable.unit,
        "is_at_edge": variable.role in (roles.EDGE_MOMENT, roles.EDGE_ESTIMATE, roles.HOOP_MOMENT),
        "is_of_strip": plate.case == "strips" or variable.role in _ESTIMATES,
        "coefficients": [v.name.valued(v.value) for v in needed if v.role in _COEFFICIENTS],
    }
    lines = replace(variable.derivation, source=None)
    closed_forms = [step for step in lesson.steps if isinstance(step.reason, reasons.ClosedForms)]
    is_from_closed_form = variable.role in _FROM_CLOSED_FORMS
    return Find(
        reason=_QUESTIONS[variable.role],
        skill=PLATES,
        body=_figure_for(lesson, variable),
        step=variable.step,
        serves=frozenset([variable]),
        facts=facts,
        given=closed_forms if is_from_closed_form else (),
        variable=variable,
        working=[replace(variable.step, derivations=(lines,), is_answer=False)],
        recalls=[v for v in needed if v.role not in _COEFFICIENTS],
    )


def _needed_for(lesson: Lesson, variable: Variable) -> list[Variable]:
    """For the stress, every moment: which of them governs is for the student to say."""
    if variable.role in (roles.BENDING_STRESS, roles.GREATEST_MOMENT):
        return lesson.with_role(roles.CENTRE_MOMENT, roles.EDGE_MOMENT)
    if variable.role is roles.STRIP_LOAD:
        return lesson.with_role(roles.SHARE)
    if variable.role is roles.TOTAL_MOMENT:
        return lesson.with_role(roles.TOTAL_LOAD, roles.COLUMN_FORCE)
    formula = formula_of(variable)
    names = names_within(formula) if formula else ()
    return [lesson.by_name[name] for name in dict.fromkeys(names) if name in lesson.by_name]


def _figure_for(lesson: Lesson, variable: Variable) -> FreeBody:
    """Its own free body, if it has one."""
    source = variable.derivation.source if variable.derivation else None
    return source.body if source else lesson.trace.opening.body


def _which_strip(lesson: Lesson, plate: Plate, asked: Sequence[Variable]) -> Iterator[Goal]:
    share = along(lesson, roles.SHARE, "x")
    if plate.case != "strips" or share is None or share not in asked:
        return
    lead_of_x = plate.order.sign(share.value * 2 - 1)
    if lead_of_x:
        options = [
            Option("strip", sign == lead_of_x, {"axis": axis}, (axis, *_words_for(plate, axis)))
            for axis, sign in (("x", 1), ("y", -1))
        ]
        choice = Choose(
            reason="stiffer_strip",
            skill=PLATES,
            body=lesson.trace.opening.body,
            serves=frozenset([share]),
            facts={"verdicts": "stiffer_strip"},
            options=options,
        )
        yield Goal([choice])


def _words_for(plate: Plate, axis: str) -> list[str]:
    words = []
    if plate.order.sign(plate.sides["x"] - plate.sides["y"]):
        words += ["short", "shorter"] if axis == plate.short_axis else ["long", "longer"]
    if len(plate.fixed) == 1:
        words.append("fixed" if axis in plate.fixed else "simple")
    return words

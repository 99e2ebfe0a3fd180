"""The tasks that a trace gives, in the order that a student does them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..algebra.units import LENGTH
from ..mechanics.equilibrium.span import station_of
from ..mechanics.internal_forces.reasons import Opening
from ..model.structure import Support
from ..trace.body import Action, Force, FreeBody
from ..trace.formula import Name, Quantity, Sum
from ..trace.steps import Balance, Cut, Depict, Isolate, Listing, Remark, Replace, Solve, Step, Working
from .judging.lesson import Lesson, Segment, Variable
from .tasks import Choose, Equate, Find, Locate, Option, Task

_MOST_OPTIONS = 12
_NEEDED_REMARKS = (
    "nothing_along",
    "two_force_member",
    "signs_of_truss",
    "thrust_at_both_ends",
    "lowest_at_end",
)
_OWN_SKILLS = {"truss": "trusses", "cable": "cables", "arch": "arches"}
_INTERNAL_SKILLS = {"V": "shear", "M": "moment", "N": "member_forces"}


def tasks_of(lesson: Lesson) -> list[Task]:
    return list(_Syllabus(lesson).tasks())


class _Syllabus:
    def __init__(self, lesson: Lesson) -> None:
        self.lesson, self.structure = lesson, lesson.trace.opening.body
        self.whole = (
            lesson.bodies[0] if lesson.bodies and "indeterminate" not in lesson.topics else self.structure
        )
        self.outer = frozenset(lesson.unknowns)
        self.forces = frozenset(lesson.forces)
        self.body, self.picture = self.whole, self.structure
        self.segment: Segment | None = None
        self.shown = self.structure
        self._unasked: list[Step] = []
        self.own_skill = _OWN_SKILLS.get(lesson.trace.opening.reason.id, "components")
        self.patches = {
            action.name: action.patch
            for step in lesson.steps
            if isinstance(step, Isolate)
            for action in step.body.actions
            if isinstance(action, Force) and action.name and action.patch
        }

    def tasks(self) -> Iterator[Task]:
        """Each comes with the working since the last one that the student was not asked for."""
        for task in self._tasks():
            if task.step and task.step.topic:
                own = self._unasked.index(task.step) if task.step in self._unasked else 0
                task = replace(task, given=tuple(each for each in self._unasked[:own] if _is_context(each)))
            self._unasked = []
            yield task

    def _tasks(self) -> Iterator[Task]:
        is_beyond_supports = self.lesson.topics & {"indeterminate", "columns"}
        for index, support in enumerate(() if is_beyond_supports else self.structure.scene.supports):
            yield self._reactions_of(support, self.structure.scene.supports[index:])
        # Resultants are asked for once the free body that they belong to is chosen.
        waiting: list[Working] = []
        notes: list[Step] = []
        for step in self.lesson.steps:
            self._unasked.append(step)
            if (
                isinstance(opening := step.reason.facts.get("opening"), Opening)
                and self.picture is not opening.cut.structure
            ):
                yield from self._cut(opening.cut)
                self.body = opening.isolate.body
                self.body = self.body.with_scene(distances=()).with_actions(
                    tuple(a for a in self.body.actions if a.role != "resultant")
                )
            if step.reason.id in _NEEDED_REMARKS:
                notes.append(step)
            elif isinstance(step, Depict) and step.reason.id in ("case", "section"):
                self.shown = step.body
            elif isinstance(step, Cut):
                yield from self._cut(step)
            elif isinstance(step, Isolate):
                yield from self._isolate(step)
                yield from (task for each in waiting for task in self._finds(each))
                waiting = []
            elif step.reason.id.startswith("zero_force"):
                yield from self._zero_force(step)
            elif isinstance(step, Balance) and not step.equations[0].body.scene.cuts:
                is_condition = step.equations[0].axis == "condition"
                self.body, self.segment = self.structure if is_condition else step.equations[0].body, None
                serves = self._serving(step)
                yield Equate(
                    reason="conditions" if is_condition else "equations",
                    skill=(step.topic or self.own_skill) if is_condition else "equilibrium",
                    body=self.body,
                    step=step,
                    serves=serves,
                    facts={"joint": None, **step.reason.facts},
                    equations=[each for each in step.equations if each.numbered or not is_condition],
                    notes=notes,
                )
                notes = []
            elif isinstance(step, Replace) or (isinstance(step, Working) and step.reason.id == "intensity"):
                waiting.append(step)
            elif isinstance(step, Working):
                yield from self._finds(step)

    def _serving(self, step: Balance) -> frozenset[Variable]:
        sizes = {term.action.size for equation in step.equations for term in equation.terms}
        return frozenset(variable for variable in self.outer if variable.name in sizes)

    def _reactions_of(self, support: Support, undrawn: Sequence[Support]) -> Task:
        line, holds = support.line, support.kind in ("pin", "fixed")
        reactions = [a for a in self.whole.actions if a.role == "reaction"]
        has_couple = any(a.at == support.at and not isinstance(a, Force) for a in reactions)
        options = (
            Option(
                "horizontal",
                line is None or not line.y,
                words=("x", "h", "horizontal"),
                if_missed="force-left-out",
            ),
            Option(
                "vertical",
                holds or bool(line and not line.x),
                words=("y", "v", "vertical"),
                if_missed="force-left-out",
            ),
            Option(
                "couple", has_couple, words=("m", "moment", "couple"), if_missed="reaction-couple-left-out"
            ),
            Option(
                "inclined",
                bool(line and line.is_inclined),
                words=("inclined", "sloping"),
                if_missed="force-left-out",
            ),
        )
        drawn = [a for a in reactions if all(a.at != each.at for each in undrawn)]
        body = self.structure.with_scene(supports=tuple(undrawn)).with_actions(
            (*self.structure.actions, *drawn)
        )
        return Choose(
            reason="reactions_of",
            skill="supports",
            body=body,
            serves=frozenset(each for each in self.outer if any(a.size is each.name for a in reactions)),
            facts={"support": support},
            options=options,
        )

    def _zero_force(self, step: Step) -> Iterator[Task]:
        """One question for them all, among members that do carry something."""
        idle = [v for v in self.lesson.links if v.step and v.step.reason.id.startswith("zero_force")]
        if idle[0].step is not step:
            return
        busy = [v for v in self.lesson.links if v.value]
        shown = [*idle[: _MOST_OPTIONS // 2], *busy][:_MOST_OPTIONS]
        options = [
            Option("name", not v.value, {"name": v.name}, words=_spellings(v.name.subscript))
            for v in sorted(shown, key=lambda each: each.name.subscript)
        ]
        yield Choose(
            reason="zero_force",
            skill=self.own_skill,
            body=self.whole if self.whole.scene.bars else self.structure,
            options=options,
            gives=frozenset(idle),
        )

    def _cut(self, step: Cut) -> Iterator[Task]:
        self.picture = step.structure
        self.segment = segment = next((each for each in self.lesson.segments if each.cut is step), None)
        if segment and segment.interval.start == segment.span.stations[0] and len(segment.span.stations) > 2:
            span = segment.span
            changes = {station_of(a) for a in span.actions} | {
                x for load in span.line_loads for x in (load.start, load.end)
            }
            inner = span.stations[1:-1]
            whole = span.body(
                0, len(span.stations) - 1, step.structure.actions, step.structure.scene.distributed_loads
            )
            yield Locate(
                reason="segments",
                skill="segments",
                body=whole.with_scene(supports=step.structure.scene.supports),
                segment=segment,
                serves=frozenset(segment.variables),
                facts={"member": segment.member},
                positions=[x for x in inner if x in changes],
                optional=[span.stations[0], span.length, *(x for x in inner if x not in changes)],
            )

    def _isolate(self, step: Isolate) -> Iterator[Task]:
        self.body = step.body
        segment = self.segment = self.segment if self.segment and self.segment.isolate is step else None
        if segment:
            options = list(_on_the_left(segment))
        elif step.reason.id in ("hinge", "piece") and step.body in self.lesson.bodies[1:]:
            options = list(self._on_a_piece(step.body))
            self.picture = self.picture if step.body.scene.is_level else self.whole
        else:
            return
        if len({option.is_right for option in options}) == 2 and len(options) <= _MOST_OPTIONS:
            yield Choose(
                reason="left_of_cut" if segment else step.reason.id,
                skill="free_bodies",
                body=self.picture,
                step=step,
                segment=segment,
                serves=frozenset(segment.variables) if segment else self.forces,
                facts={**step.reason.facts, "interval": segment and segment.interval},
                options=options,
            )

    def _on_a_piece(self, body: FreeBody) -> Iterator[Option]:
        """What acts at the pin itself could go with either piece, so it is not offered."""
        pins = [action.at for action in body.actions if action.role in ("internal", "joint")]
        loads = {each.patch.load for each in body.actions if isinstance(each, Force) and each.patch}
        names = {mark.at: mark.name for mark in self.whole.scene.marks}
        for action in self.whole.actions:
            patch = action.patch if isinstance(action, Force) else None
            if (action.at not in pins and action.role != "resultant") or (
                patch and (action in body.actions or patch.load not in loads)
            ):
                facts = {
                    "about": action,
                    "point": names.get(action.at),
                    "at": action.at.x if body.scene.is_level else None,
                }
                yield _acting("action", action in body.actions, facts)

    def _finds(self, step: Working) -> Iterator[Task]:
        segment = self.segment
        for variable in self.lesson.by_name.values():
            if variable.step is not step or not _is_worth_asking(variable, step):
                continue
            if step.topic and not isinstance(step, Replace) and not self._is_of_free_body(variable):
                yield self._beyond_statics(variable, step)
                continue
            is_internal = segment is not None and variable in segment.variables
            is_at_cut = is_internal or (
                segment is not None and (isinstance(step, Replace) or step.reason.id == "intensity")
            )
            reason, skill = self._kind(variable, step, is_internal)
            force = next((n for n in self.patches if n.subscript == variable.name.subscript), None)
            facts = {
                **step.reason.facts,
                "name": variable.name,
                "stretch": segment and segment.interval,
                "is_split": "trapezoid" in step.reason.id,
                "several": len(step.derivations) > 1,
                "force": force,
                "patch": force and self.patches[force],
            }
            serves = (
                {variable}
                if not isinstance(step, Replace)
                else segment.variables
                if segment and is_at_cut
                else self.forces
            )
            yield Find(
                reason=reason if force or not isinstance(step, Replace) else "any",
                skill=skill,
                body=self._figure_for(step, is_at_cut),
                step=step,
                segment=segment if is_at_cut else None,
                serves=frozenset(serves),
                facts=facts,
                variable=variable,
            )

    def _is_of_free_body(self, variable: Variable) -> bool:
        source = variable.derivation and variable.derivation.source
        return bool(source and source.axis != "condition")

    def _beyond_statics(self, variable: Variable, step: Working) -> Task:
        segment = self.lesson.segment_of(variable)
        is_pictured = step.topic in ("sections", "stresses") or step.reason.id in ("gaps", "weakest_axis")
        return Find(
            reason="beyond",
            skill=step.topic,
            body=self.shown if is_pictured else self.structure,
            step=step,
            segment=segment,
            serves=frozenset([variable]),
            facts={
                **step.reason.facts,
                "name": variable.name,
                "stretch": segment and segment.interval,
                "unit": variable.unit,
            },
            variable=variable,
        )

    def _figure_for(self, step: Step, is_at_cut: bool) -> FreeBody:
        if is_at_cut or isinstance(step, Replace):
            return self.body
        if step.reason.id in ("zero_shear", "inflection", "greatest") and self.segment:
            span = self.segment.span
            return span.body(
                0, len(span.stations) - 1, span.actions, self.segment.cut.structure.scene.distributed_loads
            )
        return self.body if isinstance(step, Solve) and not self.body.scene.is_level else self.whole

    def _kind(self, variable: Variable, step: Working, is_internal: bool) -> tuple[str, str]:
        if is_internal:
            return "internal", self.own_skill if self.lesson.reach else _INTERNAL_SKILLS[
                variable.name.letter[0]
            ]
        if variable in self.outer:
            return (
                ("member_force", self.own_skill if self.structure.scene.is_slender else "solving")
                if variable.sense == "tension"
                else ("unknown", "solving")
            )
        if isinstance(step, Replace):
            is_length, is_cut = variable.name.dimension == LENGTH, step.reason.id.startswith("cut_")
            return ("lever" if is_cut else "centroid") if is_length else "resultant", "resultants"
        if step.reason.id in ("zero_shear", "inflection", "greatest", "greatest_in_frame"):
            return step.reason.id, "greatest_values"
        skill = (
            "resultants"
            if step.reason.id == "intensity"
            else "member_forces"
            if variable.member
            else self.own_skill
        )
        return "any", skill


def _is_context(step: Step) -> bool:
    """Not what only ends the working before."""
    return (
        bool(step.topic)
        and isinstance(step, Remark | Listing | Working)
        and step.reason.id not in ("verdict", "deflection_values")
    )


def _is_worth_asking(variable: Variable, step: Working) -> bool:
    """Not what is only copied, nor a value on the way to a greatest one."""
    if variable.name.argument is not None and not variable.value.varies:
        return False
    formula = variable.definition
    while isinstance(formula, Sum) and len(formula.terms) == 1:
        formula = formula.terms[0][1]
    is_copied = isinstance(formula, Quantity | Name) or not (
        variable.derivation and variable.derivation.lines
    )
    is_total = step.reason.id == "centroid" and variable.name.letter[0] == "A"
    return not is_total and (step.is_answer or variable.interval is not None or not is_copied)


def _spellings(joints: str) -> tuple[str, ...]:
    ends = re.findall(r"[^-]+" if "-" in joints else r"[a-z]\d*|\d", joints.lower())
    return tuple(
        lead + joiner.join(each)
        for each in (ends, ends[::-1])
        for joiner in ("", "-")
        for lead in ("", "f_", "f")
    )


def _acting(block: str, is_on: bool, facts: Mapping[str, object]) -> Option:
    action = facts.get("about")
    name = (
        (action.size if isinstance(action.size, Name) else action.name)
        if isinstance(action, Action)
        else None
    )
    # One letter alone would be taken for that of an option.
    words = (
        tuple(f"{name.letter}{joint}{name.subscript}".lower() for joint in ("", "_"))
        if name and name.subscript
        else ()
    )
    return Option(block, is_on, facts, words, if_missed="force-left-out", if_added="force-from-other-part")


def _on_the_left(segment: Segment) -> Iterator[Option]:
    span = segment.span
    here = span.rank[segment.interval.start]
    actions: list[Action] = span.in_order(span.actions)
    for action in actions:
        facts = {"about": action, "point": None, "at": None if action.role == "reaction" else action.at.x}
        yield _acting("action", span.rank[station_of(action)] <= here, facts)
    for load in span.line_loads:
        yield _acting("spread", span.rank[load.start] <= here, {"load": load})

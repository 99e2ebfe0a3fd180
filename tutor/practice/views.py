"""What is put before the student: the figure as far as they have got, the question, and help."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby
from string import ascii_lowercase

from ..figures.bodies import draw_body
from ..mechanics.equilibrium.reasons import BalanceCut
from ..mechanics.equilibrium.sums import with_values
from ..trace.body import Action, Force, FreeBody
from ..trace.equations import Equation
from ..trace.formula import Name
from ..trace.steps import Balance, Replace
from ..writers.algebra_rows import equation_row
from ..writers.document import Block, Display, Figure, Paragraph, Prose
from ..writers.maths.layout import equated
from .judging.judge import Judgement
from .judging.lesson import Variable
from .session import Session
from .tasks import Choose, Equate, Find, Locate, Option, Task
from .voice import Voice

_MOST_RECALLED = 3
_PLAIN_SOLVING = ("constants", "support_moments", "movements", "axial_forces", "redundants")


def joined(parts: list[Prose], joint: str) -> Prose:
    return Prose(
        tuple(span for index, part in enumerate(parts) for span in (joint,)[: bool(index)] + part.spans)
    )


def _unbroken(prose: Prose) -> Prose:
    return Prose(tuple(span.replace(" ", "\xa0") if isinstance(span, str) else span for span in prose.spans))


def _unnumbered(block: Block) -> Block:
    if not isinstance(block, Display):
        return block
    return replace(block, rows=tuple(replace(row, number=None, is_answer=False) for row in block.rows))


class Views:
    def __init__(self, session: Session, voice: Voice) -> None:
        self.session, self.voice, self.order = session, voice, session.lesson.problem.order

    def figure(self, task: Task) -> tuple[Figure, object]:
        """With what identifies it, so that a transcript need not repeat it."""
        body = self.filled_in(task)
        key = task.body, tuple(isinstance(action.size, Name) for action in body.actions), len(body.actions)
        return Figure(partial(draw_body, body, self.order), self.voice.printer), key

    def filled_in(self, task: Task) -> FreeBody:
        known = {each.name: each.value for each in self.session.known}
        pending = [each for each in self.session.tasks[self.session.index :] if isinstance(each, Find)]
        hidden = {
            each.facts["force"]
            for each in pending
            if isinstance(each.step, Replace) and each.variable not in self.session.known
        }
        actions: list[Action] = []
        for action in task.body.actions:
            if isinstance(action.size, Name) and action.size in known and action.role != "internal":
                actions += with_values([action], known, self.order)
            elif action.role != "resultant" or action.name not in hidden:
                actions.append(action)
        gone = [
            a.at
            for a in task.body.actions
            if isinstance(a, Force) and a.role == "resultant" and a not in actions
        ]
        distances = tuple(
            each for each in task.body.scene.distances if each.start not in gone and each.end not in gone
        )
        dimensions = (
            self.session.lesson.trace.opening.body.scene.dimensions
            if gone and not task.body.scene.is_level
            else task.body.scene.dimensions
        )
        return task.body.with_scene(distances=distances, dimensions=dimensions).with_actions(tuple(actions))

    def question(self, task: Task) -> list[Prose]:
        facts = dict(task.facts)
        if isinstance(task, Equate):
            count = self.session.count_written()
            facts |= {
                "done": count,
                "count": len(task.equations),
                "names": [
                    v.name for v in self.session.lesson.unknowns if v in task.serves - self.session.known
                ],
                "why": task.step and task.step.reason.id,
            }
        lines = [self.voice.say("questions", task.reason, facts)]
        if (
            task.reason in ("any", "conditions", "beyond")
            and task.step
            and task.step.reason.id not in _PLAIN_SOLVING
        ):
            lines = [joined([self.voice.narrator.step(task.step), *lines], " ")]
        if isinstance(task, Choose):
            lines.append(joined([_unbroken(each) for each, _ in self._lettered(task)], "   "))
        notes = () if self.session.count_written() else task.notes
        return [*(self.voice.narrator.step(each) for each in notes), *self._recalled(task), *lines]

    def given(self, task: Task) -> list[Block]:
        """For as long as the step that it leads to is being worked."""
        tasks = (each for each in self.session.tasks if each.step is task.step and each.given)
        blocks: list[Block] = []
        for step in next((each.given for each in tasks), ()):
            text = self.voice.narrator.step(step)
            blocks += [*[Paragraph(text)] * bool(text), *map(_unnumbered, self.voice.blocks.of(step))]
        return blocks

    def _recalled(self, task: Task) -> Iterator[Prose]:
        """The student's own equations, and the results that this task builds on."""
        session, printer = self.session, self.voice.printer
        is_solved_for = isinstance(task, Find) and task.variable in session.lesson.unknowns
        if task.reason in ("equations", "conditions", "unknown", "member_force", "internal") or is_solved_for:
            own = [each for group in session.written.values() for each in group if not each.claimed]
            open_ = [each for each in own if any(v not in session.known for e in each.equations for v in e)]
            lead = self.voice.say("questions", "you_have")
            for judged in open_[-_MOST_RECALLED:]:
                yield from (joined([lead, self.voice.echoed(each)], " ") for each in judged.reading)
        elif task.skill != "resultants" and isinstance(task, Find):
            for_task = self._builds_on(task)
            if for_task:
                yield joined(
                    [
                        Prose(
                            (
                                equated([printer.formula(v.name), *printer.forms(v.quantity)[-1:]]),
                                *(("\xa0(", printer.interval(v.interval), ")") if v.interval else ()),
                            )
                        )
                        for v in for_task
                    ],
                    ";  ",
                )

    def _builds_on(self, task: Find) -> list[Variable]:
        variable, known = (
            task.variable,
            [v for v in self.session.lesson.by_name.values() if v in self.session.known],
        )
        if task.reason == "beyond":
            segment = task.segment
            own = (v for v in known if v.step and v.step.topic and not (segment and v.interval))
            return [*(segment.variables[1:2] if segment else ()), *list(own)[-8:]]
        if task.skill != "greatest_values":
            return [
                v
                for v in known
                if v.member is variable.member and not v.interval and v not in self.session.lesson.unknowns
            ][-6:]
        letter = {"zero_shear": "V", "inflection": "M"}.get(task.reason, variable.name.letter[0])
        result = task.facts.get("result")
        is_whole = task.reason == "greatest_in_frame"
        same = [v for v in known if v.name.letter[0] == letter and (is_whole or v.member is variable.member)]
        return [
            v
            for v in same
            if (
                v.name.subscript == "max"
                if is_whole
                else v.interval and (not result or (v.derivation and v.derivation.result is result))
            )
        ]

    def _lettered(self, task: Choose) -> Iterator[tuple[Prose, Option]]:
        for letter, option in zip(ascii_lowercase, task.options, strict=False):
            yield Prose((f"({letter}) ", *self.option(option).spans)), option

    def option(self, option: Option) -> Prose:
        return self.voice.say("options", option.block, option.facts)

    def feedback(self, judged: Judgement) -> list[Prose]:
        say, facts = self.voice.say, dict(judged.facts)
        if isinstance(picked := facts.get("picked"), list):
            echo = joined([self.option(each) for each in picked], "; ") or say("verdicts", "nothing")
        elif "given" in facts:
            echo = say("verdicts", "positions", facts)
        else:
            return self.voice.feedback(judged)
        return [joined([say("verdicts", "read_as"), echo], " "), say("verdicts", judged.reason, facts)]

    def hint(self, task: Task, level: int) -> list[Block]:
        """It points, then gives the principle, and then the line itself."""
        if level == 1:
            return [Paragraph(self.voice.say("pointers", task.reason, task.facts))]
        return [Paragraph(self.principle(task))] if level == 2 else self.worked(task, False)

    def principle(self, task: Task) -> Prose:
        return self.voice.say("principles", task.skill)

    def worked(self, task: Task, is_whole: bool) -> list[Block]:
        say, blocks = self.voice.say, self.voice.blocks
        if isinstance(task, Choose):
            right = [each for each, option in self._lettered(task) if option.is_right]
            return [Paragraph(joined([say("verdicts", "answer_is"), joined(right, "; ")], " "))]
        if isinstance(task, Locate):
            return [
                Paragraph(
                    joined(
                        [
                            say("verdicts", "answer_is"),
                            say("verdicts", "positions", {"given": task.positions}),
                        ],
                        " ",
                    )
                )
            ]
        if isinstance(task, Equate):
            return [
                Display(
                    tuple(
                        equation_row(self.voice.printer, each, False)
                        for each in (task.equations if is_whole else self._next_equation(task))
                    )
                )
            ]
        assert isinstance(task, Find) and task.variable.step and task.variable.derivation
        derivation = task.variable.derivation
        steps = [Balance(BalanceCut(), (derivation.source,))] if derivation.source else []
        alone = replace(task.variable.step, derivations=(replace(derivation, source=None),), is_answer=False)
        rows = (
            row
            for step in (*steps, alone)
            for block in blocks.of(step)
            if isinstance(block, Display)
            for row in block.rows
        )
        plain = (replace(row, number=None, lead=Prose()) for row in rows)
        return [Display(tuple(next(same) for _, same in groupby(plain, key=lambda row: row.body.spans)))]

    def _next_equation(self, task: Equate) -> list[Equation]:
        """The first whose unknowns are not those of one that the student has."""
        written = [
            set(each)
            for judged in self.session.written.get(self.session.index, ())
            for each in judged.equations
        ]
        for equation in task.equations:
            sizes = {term.action.size for term in equation.terms}
            unknown = {each for each in task.serves - self.session.known if each.name in sizes}
            if unknown and unknown not in written:
                return [equation]
        return list(task.equations[-1:])

"""The keys that every kind of problem has."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..errors import Doubt
from ..files.node import Node
from ..files.spelling import short
from .asking import WORDS_OF_FIND, QuestionReader
from .backwards import as_measured
from .fields import Fields, peek
from .keys.common import FORMAT_VERSION
from .problem import Goal, Method
from .questions import Question, SolveFor
from .sizing import refuse_idle_step, with_step
from .sought import Sought, named_in
from .symbols import symbol_table
from .unit_choice import doubts_about_bare_numbers, has_decimal_commas, unit_system
from .values import Values

WORDS = ("title", "heading", "label", "statement")
_GOALS = {goal.name.lower(): goal for goal in Goal}


def check_format(root: Node) -> None:
    """Comes before any other check: a newer format may have keys that we would call unknown."""
    node = peek(root, "format")
    if node and node.text not in (str(FORMAT_VERSION), f"{FORMAT_VERSION}.0"):
        raise node.fault(
            f"this release reads format {FORMAT_VERSION}, not '{short(node.text)}'; a newer tutor may read it"
        )


def open_values(keys: Fields, length: Node | None = None) -> Values:
    """L will stand for `length`, if that has no symbol."""
    varied = symbol_table(keys.get("vary"), "vary")
    values = Values(unit_system(keys), keys.get("given"), has_decimal_commas(keys.node), length, varied)
    values.sought = Sought(named_in(keys.text("solve_for"))[0])
    for assumption in keys.items("assume"):
        values.assume(assumption)
    for name, node in varied.items():
        for choice in node.items or [value for _, value in node.pairs or ()]:
            values.unused(choice, name, None)
    return values


def common_fields(
    keys: Fields,
    values: Values,
    goals: Sequence[Node] | None = None,
    *,
    questions: Sequence[Question] = (),
    draws_moments: bool = False,
    idle: Iterable[Doubt] = (),
) -> dict[str, Any]:
    """The fields of `Problem`. Call it last, when `values` has met every symbol.

    `idle` warns of the topic's own keys that have no effect.
    """
    if goals is None:
        goals = keys.items("find")
    questions = _with_any_sought(questions, keys, values, goals)
    asked = {node.text: node.place for node in goals if node.text and node.text in WORDS_OF_FIND}
    reached = [
        *(_GOALS.get(word, Goal.EXTREMES) for word in asked),
        *(question.goal for question in questions),
    ]
    extras = {word: question.place for question in questions for word in question.extras}
    extras |= {word: place for word, place in asked.items() if word not in _GOALS}
    return {
        "kind": keys.text("kind"),
        "place": keys.node.place,
        "source": keys.node,
        **{key: keys.text(key) for key in WORDS},
        "goal": max(reached, default=Goal.EXTREMES),
        "extras": extras,
        "questions": tuple(questions),
        "moment_side": keys.text("moment_side") or "compression",
        "notation": values.notation(int(keys.text("digits") or 3)),
        "order": values.final_order(),
        "givens": values.givens,
        "conversions": tuple(values.conversions),
        "readings": tuple(values.readings.items()),
        "doubts": (
            *values.doubts,
            *doubts_about_bare_numbers(keys, values.system, values.bare),
            *_idle_givens(keys, values),
            *(() if draws_moments else _idle_moment_side(keys)),
            *idle,
        ),
    }


def _with_any_sought(
    questions: Sequence[Question], keys: Fields, values: Values, goals: Sequence[Node]
) -> list[Question]:
    if not questions and (keys.get("solve_for") or keys.get("such_that")):
        # A topic with no questions of its own still has the names of its working.
        questions = QuestionReader("this kind of problem").read_all(keys, values, goals)
    refuse_idle_step(keys)
    return [
        with_step(as_measured(question, keys["solve_for"], values), keys, values)
        if isinstance(question, SolveFor)
        else question
        for question in questions
    ]


def _idle_givens(keys: Fields, values: Values) -> Iterator[Doubt]:
    wording = " ".join(map(keys.text, WORDS))
    for name, node in values.unused_givens().items():
        if not re.search(rf"(?<![A-Za-z]){re.escape(name)}(?![A-Za-z])", wording):
            yield Doubt(
                node.place, f"{name} is given a value, but nothing uses it; write {name} where it belongs"
            )


def _idle_moment_side(keys: Fields) -> Iterator[Doubt]:
    if side := keys.get("moment_side"):
        kind = keys.text("kind")
        yield Doubt(side.place, f"'moment_side' has no effect, since a {kind} problem has no moment diagram")


def idle_find(keys: Fields) -> Iterator[Doubt]:
    is_in_full = not keys.get("solve_for") and all(node.text in WORDS_OF_FIND for node in keys.items("find"))
    if is_in_full and (asked := keys.get("find")):
        yield Doubt(asked.place, "'find' has no effect, since this kind of problem is always worked in full")


def idle_stiffness(keys: Fields, advice: str = "; for deflections, add find: deflection") -> Iterator[Doubt]:
    if key := next(filter(keys.get, ("EI", "EA", "E", "I", "A")), None):
        cause = f"'{key}' has no effect, since statics alone solves this {keys.text('kind')}{advice}"
        yield Doubt(keys[key].place, cause, about_stiffness=True)


def method(keys: Fields) -> Method:
    return Method(keys.text("method"), (keys.get("method") or keys.node).place)

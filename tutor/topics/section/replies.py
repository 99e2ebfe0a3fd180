"""The answers that take several results of a section. Any one result is found by its name."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...errors import UnsupportedError
from ...mechanics.section_properties.questions import MODULI
from ...model.questions import NamedResult, Question
from ...solving.replies import WantedByName
from ...trace.equations import Result
from ...trace.steps import Step
from ...trace.trace import Answer, Reply
from .moduli import Moduli


def section_replies(
    questions: Sequence[Question],
    results: Mapping[str, Result],
    moduli: Mapping[str, Moduli],
    pictures: Sequence[Step],
) -> Iterator[Reply]:
    for question in questions:
        if not isinstance(question, NamedResult):
            continue
        if question.name == "centroid":
            reply = _reply(question, "centroid", {axis: results[axis] for axis in "xy"})
            yield replace(reply, steps=tuple(pictures))
        elif question.name in MODULI:
            found = [result for axis in MODULI[question.name] for result in _moduli(moduli[axis], question)]
            meaning = "section moduli" if len(found) > 1 else "section modulus"
            yield _reply(
                question, meaning, {f"S{result.name.subscript.replace(',', '_')}": result for result in found}
            )


def _moduli(moduli: Moduli, question: Question) -> list[Result]:
    if not moduli.results:
        raise UnsupportedError(
            "which fibres lie furthest depends on the symbols; give them values, "
            "or say how they compare with 'assume'",
            question.place,
        )
    return moduli.results


def _reply(question: Question, meaning: str, found: Mapping[str, Result]) -> Reply:
    names = [result.name for result in found.values()]
    answers: dict[str, Answer] = (
        dict(zip(found, names, strict=True)) if len(names) > 1 else {"value": names[0]}
    )
    return Reply(question, WantedByName(names=names, meaning=meaning), answers, tuple(found.values()))

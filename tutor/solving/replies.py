"""From a topic's replies to a walkthrough that answers just those questions."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..algebra.lexer import GREEK
from ..errors import InputError, SelfCheckError
from ..files.spelling import short
from ..mechanics.working.reasons import Summary
from ..model.questions import NamedResult, Question, WholeSolution
from ..trace.equations import USUAL, Result
from ..trace.formula import Name
from ..trace.reasons import Wanted
from ..trace.roles import REACTION, REACTION_COUPLE, THRUST, Role
from ..trace.steps import Isolate, Step, Summarise, Working, marked_as_answer
from ..trace.trace import Answer, Known, Reply, Trace
from .pruning import needed_steps


class WantedWhole(Wanted, id="whole"):
    word: str


class WantedByName(Wanted, id="named"):
    names: Sequence[Name]
    meaning: str


def with_every_reply(trace: Trace) -> Trace:
    """Questions that the topic has left are answered from the results of its whole solution."""
    given = {reply.question.number: reply for reply in trace.replies}
    replies = [
        given.get(question.number) or usual_reply(trace, question) for question in trace.problem.questions
    ]
    asked = {
        str(reply.question.number): reply.answers
        for reply in replies
        if reply.question.number and not isinstance(reply.question, WholeSolution)
    }
    if replies and not any(reply.question.number for reply in replies):
        return replace(trace, replies=tuple(replies))
    return replace(trace, replies=tuple(replies), asked={**trace.asked, "asked": asked})


def usual_reply(trace: Trace, question: Question) -> Reply:
    if isinstance(question, NamedResult):
        return _by_name(trace, question)
    if not isinstance(question, WholeSolution):
        raise SelfCheckError("a question was left with no answer")
    results = trace.summarised()
    if question.word == "reactions":
        reactions = tuple(
            result for result in results if result.name.role in (REACTION, REACTION_COUPLE, THRUST)
        )
        return Reply(question, WantedWhole(word=question.word), {}, reactions)
    steps = tuple(step for step in trace.steps() if not isinstance(step, Summarise))
    return Reply(question, WantedWhole(word=question.word), {}, tuple(results), steps)


def _summaries(trace: Trace) -> list[Summarise]:
    return [step for step in trace.steps() if isinstance(step, Summarise)]


def _by_name(trace: Trace, question: NamedResult) -> Reply:
    stated = trace.summarised()
    worked = [
        result
        for step in trace.steps()
        if isinstance(step, Working) and step.depth == USUAL
        for result in step.found.values()
    ]
    for results in (stated, worked):
        if reply := _among(results, trace, question):
            return reply
    names = ", ".join(
        "_".join(filter(None, (result.name.letter, result.name.subscript))) for result in stated[:8]
    )
    choices = (
        f"Ask one like these: {question.choices}; or for a result" if question.choices else "Ask for a result"
    )
    raise InputError(
        f"'{short(question.name)}' is not something that this problem finds. {choices} by its name: {names}",
        question.place,
    )


def _among(results: Sequence[Result], trace: Trace, question: NamedResult) -> Reply | None:
    single = [result for result in results if not (result.interval or result.name.argument)]
    if by_letters := [result for result in single if _plain(question.name) in _spellings(result.name)]:
        return _reply_of(trace, question, by_letters, "") if len(by_letters) == 1 else None
    by_words = [result for result in single if _means(result.name.role, question.name)]
    return _reply_of(trace, question, by_words, question.name) if by_words else None


def _reply_of(trace: Trace, question: NamedResult, results: Sequence[Result], meaning: str) -> Reply:
    def answer(result: Result) -> Answer:
        name = result.found_as
        return name if name in trace.results else Known(result.value)

    answers = {result.name.letter + result.name.subscript: answer(result) for result in results}
    if len(results) == 1:
        answers = {"value": answer(results[0])}
    wanted = WantedByName(
        names=[result.name for result in results], meaning=meaning or results[0].name.role.meaning
    )
    return Reply(question, wanted, answers, tuple(results))


def _plain(name: str) -> str:
    letters, rest = re.split(r"(?=[_\d])|$", name.lstrip("\\"), maxsplit=1)
    return GREEK.get(letters, letters) + re.sub(r"[-_{}, ′]", "", rest)


def _spellings(name: Name) -> set[str]:
    return {_plain(f"{name.letter.rstrip('′')}_{name.subscript}"), *name.other_names}


def _means(role: Role, words: str) -> bool:
    """The centroid is both "x of the centroid" and "y of the centroid"."""
    wanted = " ".join(words.lower().split()).removesuffix("s")
    return len(wanted) > 3 and any(wanted == own.removesuffix("s") for own in (role.meaning, *role.called))


def as_asked(whole: Trace) -> Trace:
    """With only the working that the replies need, and only their results marked."""
    results = [result for reply in whole.replies for result in reply.results]
    answers = {result.found_as for result in results}
    forced = {step for reply in whole.replies for step in reply.steps}
    steps = needed_steps(whole, answers, forced)
    left_out = [
        step
        for step in whole.steps()
        if isinstance(step, Working | Isolate) and step.depth == USUAL and step not in steps
    ]
    cautions = [summary.caution for summary in _summaries(whole) if summary.caution]
    summary = Summarise(Summary(), tuple(dict.fromkeys(results)), next(iter(cautions), None))
    pages = _pages_of(steps, whole, answers)
    pages[-1].append(summary)
    return replace(
        whole,
        pages=tuple(tuple(page) for page in pages if page),
        whole=whole,
        aside=lambda: (*left_out, *whole.aside()),
    )


def _pages_of(steps: Sequence[Step], whole: Trace, answers: set[Name]) -> list[list[Step]]:
    """A whole solution keeps its pages."""
    if any(isinstance(reply.question, WholeSolution) and reply.steps for reply in whole.replies):
        return [[step for step in page if step in steps] for page in whole.pages]
    forced = {step for reply in whole.replies for step in reply.steps}
    if all(step in forced or isinstance(step, Summarise) for step in whole.steps()):
        return [[marked_as_answer(step, answers) for step in page if step in forced] for page in whole.pages]
    return [[marked_as_answer(step, answers) for step in steps]]

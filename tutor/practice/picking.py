"""Judging answers that pick from a list, or name positions."""

import re
from collections.abc import Sequence
from string import ascii_lowercase

from ..algebra.exact import Exact
from .judging.diagnosis import Finding
from .judging.judge import Judge, Judgement, unreadable
from .judging.reading import UnreadableError
from .tasks import Choose, Locate

_FILLERS = ("and", "force", "forces", "reaction", "reactions", "with", "it", "is", "the", "then")
_NOTHING = ("none", "nothing", "nowhere", "no")


def judge_choice(task: Choose, typed: str) -> Judgement:
    letters = dict(zip(ascii_lowercase, task.options, strict=False))
    words = {word: letter for letter, option in letters.items() for word in option.words}
    found = list(re.finditer(r"[^\s,;+&()/.]+", typed.lower()))
    has_words = any(len(each[0]) > 1 and each[0] in words for each in found)
    picked: set[str] = set()
    for match in found:
        word = match[0]
        if (
            word in _FILLERS
            or word in _NOTHING
            or (
                word == "a"
                and has_words
                and len(found) > 1
                and typed.lower()[match.end() :].lstrip()[:2].isalpha()
            )
        ):
            continue
        if word not in words and not set(word) <= letters.keys():
            cause = f"answer with letters from a to {list(letters)[-1]}, such as: a b"
            return unreadable(UnreadableError(cause, typed, match.start()))
        picked |= {words[word]} if word in words else set(word)
    facts = {"picked": [letters[letter] for letter in sorted(picked)]}
    added = [letters[each] for each in sorted(picked) if not letters[each].is_right]
    missed = [option for letter, option in letters.items() if option.is_right and letter not in picked]
    if not (added or missed):
        return Judgement("correct", "right", facts=facts)
    wrong, mistake = (added[0], added[0].if_added) if added else (missed[0], missed[0].if_missed)
    findings = (Finding(mistake),) if mistake else ()
    subject = {"shape": "shape", "reactions_of": "reactions", "zero_force": "zero_force"}.get(
        task.reason, "body"
    )
    reason = f"{subject}_{'added' if added else 'missed'}"
    return Judgement("incorrect", reason, findings=findings, facts={**task.facts, **facts, "option": wrong})


def judge_positions(task: Locate, typed: str, judge: Judge) -> Judgement:
    pieces = [each.strip() for each in re.split(r"[,;<≤=]|\b(?:and|to|at|from|x)\b", typed)]
    pieces = [
        part for piece in pieces for part in (piece.split() if re.fullmatch(r"[\d./ ]+", piece) else [piece])
    ]
    try:
        given = [judge.reader.value(each).value for each in pieces if each and each.lower() not in _NOTHING]
    except UnreadableError as error:
        return unreadable(UnreadableError(error.cause, typed, max(typed.find(error.text), 0) + error.at))

    def is_among(place: Exact, others: Sequence[Exact]) -> bool:
        size = judge.order.size
        return any(abs(size(place) - size(other)) <= 0.01 * abs(size(other)) for other in others)

    extra = [each for each in given if not is_among(each, (*task.positions, *task.optional))]
    missed = [each for each in task.positions if not is_among(each, given)]
    facts = {**task.facts, "given": list(dict.fromkeys(given)), "extra": extra, "missed": len(missed)}
    return (
        Judgement("incorrect", task.reason, facts=facts)
        if extra or missed
        else Judgement("correct", "right", facts=facts)
    )

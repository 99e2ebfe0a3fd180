"""Judging answers that pick from a list, or name positions."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from string import ascii_lowercase

from ...algebra.exact import Exact
from ..judging.judge import Judge, Judgement, unreadable
from ..mistakes.findings import Finding
from ..reading.reader import UnreadableError
from .tasks import Choose, Locate, Option

_FILLERS = frozenset(
    """and force forces reaction reactions component components direction directions axis fibre fiber
    strip along bolt bolts rivet rivets end ends
    with it is the then an one only just in at about also plus can will give gives first""".split()  # noqa: SIM905
)
_LOWERED = str.maketrans("ₓᵧ₀₁₂₃₄₅₆₇₈₉", "xy0123456789")
_NOTHING = ("none", "nothing", "nowhere", "no")
# What the verdict on each question is about, if not a free body.
_SUBJECTS = {"shape": "shape", "reactions_of": "reactions", "zero_force": "zero_force"}


def judge_choice(task: Choose, typed: str, so_far: Sequence[str] = ()) -> Judgement:
    """A shape and its trend may come on two lines, of which the first is `so_far`."""
    options = dict(zip(ascii_lowercase, task.options, strict=False))
    try:
        letters = _letters_picked(options, typed)
    except UnreadableError as error:
        return unreadable(error)
    if task.reason == "shape" and not letters:
        return unreadable(UnreadableError("pick one by its letter or its name", typed, 0))
    if all(options[letter].is_right for letter in letters):
        letters = letters.union(*(_letters_picked(options, earlier) for earlier in so_far))
    picked = [options[letter] for letter in sorted(letters)]
    added = [option for option in picked if not option.is_right]
    missed = [option for letter, option in options.items() if option.is_right and letter not in letters]
    if added:
        fault, wrong, mistake = "added", added[0], added[0].if_added
    elif missed:
        fault, wrong, mistake = "missed", missed[0], missed[0].if_missed
    else:
        return Judgement("correct", "right", facts={"picked": picked})
    return Judgement(
        "incorrect",
        f"{task.facts.get('verdicts') or _SUBJECTS.get(task.reason, 'body')}_{fault}",
        findings=(Finding(mistake),) if mistake else (),
        facts={**task.facts, "picked": picked, "option": wrong},
    )


def picked_options(task: Choose, typed: str) -> list[Option]:
    """None of them, if it is not a pick."""
    options = dict(zip(ascii_lowercase, task.options, strict=False))
    is_letters = re.fullmatch(r"\(?[a-z]\)?(?:(?:[ ,]+|,? and )\(?[a-z]\)?)*", typed)
    with suppress(UnreadableError):
        return [options[letter] for letter in sorted(_letters_picked(options, typed))] if is_letters else []
    return []


def _letters_picked(options: Mapping[str, Option], typed: str) -> set[str]:
    letter_of = {_plain(word): letter for letter, option in options.items() for word in option.words}
    text = re.sub(r"^\s*(?:use|choose|select|adopt|try) (?:an? (?=\w))?", "", typed.lower())
    # A name such as W360x32.9 would be cut up below.
    if len(whole := _plain(text.strip())) > 1 and whole in letter_of:
        return {letter_of[whole]}
    matches = list(re.finditer(r"(?:_\{[^{}]*\}|[^\s,;+&()/.])+", text))
    is_in_words = any(len(match[0]) > 1 and _plain(match[0]) in letter_of for match in matches)
    picked: set[str] = set()
    for match in matches:
        word = _plain(match[0])
        is_article = word == "a" and is_in_words and text[match.end() :].lstrip()[:2].isalpha()
        if is_article or word in (*_FILLERS, *_NOTHING):
            continue
        if word in letter_of:
            picked.add(letter_of[word])
        elif set(word) <= options.keys():
            picked.update(word)
        else:
            cause = f"answer with letters from a to {list(options)[-1]}, such as: a b"
            raise UnreadableError(cause, typed, match.start())
    return picked


def _plain(word: str) -> str:
    """R_{A,x} is rax."""
    return re.sub(r"[_{},$]", "", word.translate(_LOWERED)).lower()


def _places_in(typed: str) -> list[str]:
    places: list[str] = []
    for piece in map(str.strip, re.split(r"[,;<≤=]|\b(?:and|to|at|from|x)\b", typed)):
        places += piece.split() if re.fullmatch(r"[\d./ ]+", piece) else [piece]
    return [place for place in places if place and place.lower() not in _NOTHING]


def judge_positions(task: Locate, typed: str, judge: Judge) -> Judgement:
    try:
        given = [judge.reader.value(place).value for place in _places_in(typed)]
    except UnreadableError as error:
        return unreadable(UnreadableError(error.cause, typed, max(typed.find(error.text), 0) + error.at))

    def is_among(place: Exact, others: Sequence[Exact]) -> bool:
        size = judge.order.size
        return any(abs(size(place) - size(other)) <= 0.01 * abs(size(other)) for other in others)

    extra = [place for place in given if not is_among(place, (*task.positions, *task.optional))]
    missed = [place for place in task.positions if not is_among(place, given)]
    facts = {**task.facts, "given": list(dict.fromkeys(given)), "extra": extra, "missed": len(missed)}
    if extra or missed:
        return Judgement("incorrect", task.reason, facts=facts)
    return Judgement("correct", "right", facts=facts)

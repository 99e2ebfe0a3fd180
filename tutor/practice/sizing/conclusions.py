"""Lines that conclude in words: "use 250 mm", "h = 230 mm, say 250 mm" and "bending governs"."""

import re

from ..judging.judgement import Judgement, mistaken
from ..mistakes.findings import Finding
from .values import SizingValues

_VERBS = "use|say|adopt|provide|take|choose|select|try"
_THINGS = "beam|joist|post|column|section|bar|rod|deep|wide|thick|square|diameter"
_CHOICE = re.compile(
    rf"(?:(?P<working>.*\d.*?)(?:[,;] ?| )(?=.))??(?:(?:so|therefore|=>|->|[→⇒∴]) ?)?"
    rf"(?:{_VERBS}) (?:an? )?(?P<choice>[^,;]*\d[^,;]*?)(?: (?:{_THINGS}))?\.?",
    re.I,
)
_GOVERNS = re.compile(r"(?:so )?(?:the )?(?P<limit>[a-z]+)(?:[- ]axis)? (?:governs|controls)\.?", re.I)


def choice_in(typed: str) -> tuple[str, str] | None:
    """Any working that comes first, and what is then chosen."""
    match = _CHOICE.fullmatch(typed.strip())
    return (match["working"] or "", match["choice"]) if match else None


def verdict_on_governing(values: SizingValues, typed: str, *, in_lesson: bool) -> Judgement | None:
    """None unless the line says which of the problem's limits governs."""
    match = _GOVERNS.fullmatch(typed.strip())
    limit = match["limit"].lower() if match else ""
    if not values.governing or limit not in values.reached.values():
        return None
    if limit not in values.governed_by:
        return mistaken(Finding("least-for-greatest", facts={"is_least": values.is_least}))
    if in_lesson:
        return Judgement("incorrect", "no_progress", facts={"names_the_limit": True})
    return Judgement("correct", "right")

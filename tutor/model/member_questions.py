"""The ways in which books ask for the axial force in a member of a truss or frame."""

import re
from contextlib import suppress

from ..errors import InputError
from .asking import TypedQuestion
from .joints_and_members import JointsAndMembers, Run

_SYMBOL = re.compile(r"[FNTSP]_?\{?(?P<name>[A-Z0-9][\w'′]*(?:[-–,][\w'′]+)?)\}?")
_FUNCTION = re.compile(r"[FNTSP] ?\((?P<name>[\w'′]+(?:[-–][\w'′]+)?)\)")
_IN_WORDS = re.compile(
    r"(?:F|N|T|(?i:(?:normal |axial |bar |member )?(?:force|load))) (?:in|of) "
    r"(?:(?:the )?(?:member|bar|link|tie|strut|rod) )?(?P<name>.+)"
)
_WITH_NOUN = re.compile(r"(?i:member|bar|link|tie|strut|rod) (?P<name>.+)")


def spellings_of_member(question: str) -> list[str]:
    """What may be a member's name in F_BD, N(B-D), "N in BD" or plain BD. The whole text comes first."""
    text = re.sub(r"^(?i:find|determine|calculate) (?:the )?|^[Tt]he |[.?]$|\$", "", question.strip())
    matches = (pattern.fullmatch(text) for pattern in (_SYMBOL, _FUNCTION, _IN_WORDS, _WITH_NOUN))
    return [text, *(match["name"].replace(",", "-") for match in matches if match)]


def member_asked_for(typed: TypedQuestion, structure: JointsAndMembers) -> tuple[Run, bool] | None:
    """The members whose force it asks for, if any, and whether it names them backwards."""
    for spelling in spellings_of_member(typed.text):
        with suppress(InputError):
            return structure.find(typed.part(spelling))
    return None

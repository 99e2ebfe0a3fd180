"""The lines on which a student writes the answers to a problem's questions."""

from collections.abc import Collection

from ..trace.reasons import Prompt
from ..trace.trace import Reply


class WriteAnswers(Prompt, id="answers"):
    room = 0.0
    is_numbered = False

    replies: Collection[Reply]

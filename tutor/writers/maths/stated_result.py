"""A result as it is stated: its forms, and its true sense."""

from typing import NamedTuple

from .layout import (
    COMMA,
    GAP,
    Math,
    Token,
    relation,
)

_SO = COMMA, GAP, Token("word", "so"), GAP


class StatedResult(NamedTuple):
    """Its value exactly and as a decimal, or one of these.

    `sense` is its true arrow. A negative one is given again before that, as a `magnitude`.
    """

    forms: list[Math]
    sense: Math = ()
    magnitude: Math = ()

    @property
    def math(self) -> Math:
        exact, *decimal = self.forms
        value = (*exact, relation(decimal[0]), *decimal[0]) if decimal else exact
        if self.magnitude:
            return *value, *_SO, *self.magnitude, *self.sense
        return *value, *self.sense

    @property
    def last_form(self) -> Math:
        """For a summary or an answer key."""
        return *(self.magnitude or self.forms[-1]), *self.sense

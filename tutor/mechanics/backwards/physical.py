"""Which roots the structure can really have."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.exact import PI, ZERO, Exact
from ...algebra.order import UndecidedError
from ...algebra.substituting import agree_for
from ...algebra.units import LENGTH
from ...errors import InputError
from ...model.restating import with_given
from ...model.sought import Bound
from .unknown import Unknown

# No bound in radians is as large as this.
_MORE_THAN_A_TURN = 7


class Objection(NamedTuple):
    """`why` is for the walkthrough, and `cause` for a refusal."""

    why: str
    cause: str


@dataclass(frozen=True)
class Demands:
    """On a root of `left` = `right`. Other sums `must_vanish` too, and some forces `must_be_positive`."""

    unknown: Unknown
    left: Exact
    right: Exact
    bounds: Sequence[Bound]
    must_vanish: Sequence[Exact] = ()
    must_be_positive: Sequence[Exact] = ()

    def objection_to(self, root: Exact) -> Objection | None:
        """Raises UndecidedError where that depends on other symbols."""
        unknown = self.unknown
        sign = unknown.order.known_sign(root)
        if sign < 0 or not (sign or unknown.turn):
            return Objection("negative", "but symbols are positive")
        if not self._agree(self.left, self.right, root):
            return Objection("false", "the condition itself does not hold there")
        if broken := self._broken_bound(root):
            return Objection(broken.kind, broken.cause)
        if not all(self._agree(value, ZERO, root) for value in self.must_vanish):
            return Objection("unbalanced", "another equation of equilibrium does not hold there")
        if any(self._sign_at(value, root) == -1 for value in self.must_be_positive):
            return Objection("reversed", "the unknown force would point the other way")
        return self._misfit(root)

    def _agree(self, first: Exact, second: Exact, root: Exact) -> bool:
        return agree_for(first, second, self.unknown.settings(root), self.unknown.order.sample_reals)

    def _sign_at(self, value: Exact, root: Exact) -> int | None:
        return self.unknown.order.sign(self.unknown.at(value, root))

    def _broken_bound(self, root: Exact) -> Bound | None:
        is_open = False
        for bound in self.bounds:
            sign = self._sign_at(bound.value, self._in_unit_of(bound, root))
            if sign == -1 or (sign == 0 and bound.kind in ("size", "assumed")):
                return bound
            is_open |= sign is None
        if is_open:
            raise UndecidedError
        return None

    def _in_unit_of(self, bound: Bound, root: Exact) -> Exact:
        """θ < 90 is meant in degrees, even where θ is in radians."""
        limit = self.unknown.at(bound.value, ZERO) if self.unknown.turn == PI * 2 else ZERO
        is_in_degrees = not limit.symbols and abs(limit.evaluate({})) > _MORE_THAN_A_TURN
        return root * 180 / PI if is_in_degrees else root

    def _misfit(self, root: Exact) -> Objection | None:
        """Such as a hole that would lie outside its section, which only numbers can show."""
        question, problem = self.unknown.question, self.unknown.problem
        is_of_section = question.measure.is_of_section or problem.sets_section_units
        if question.measure.dimension != LENGTH or not is_of_section:
            return None
        try:
            with_given(problem, question.symbol, root)
        except InputError as fault:
            return Objection("size", fault.cause)
        return None

"""What a beam is to be checked against, and the sections that it may be chosen from."""

from collections.abc import Mapping
from dataclasses import dataclass

from ....algebra.exact import Exact
from ....errors import Place
from ....model.questions import Question, SolveFor

OF_BENDING = ("bending", "tension", "compression")


@dataclass(frozen=True)
class ListedSection:
    """Its `weight` is per length, and is printed as it was typed."""

    name: str
    weight: Exact
    typed_weight: str
    modulus: Exact | None
    second_moment: Exact | None


@dataclass(frozen=True)
class BeamLimits:
    """`stresses` are the allowable ones, by the names of their limits.

    The allowable `deflection` may be the length over a `span_divisor`.
    An `unchecked_shear` is an allowable that was given for a section with no known web.
    With a `modulus` and a `second_moment`, the curve is worked with EI in letters and these go in last.
    """

    place: Place
    stresses: Mapping[str, Exact]
    deflection: Exact | None
    span_divisor: Exact | None
    section_modulus: Exact | None
    listed: tuple[ListedSection, ...]
    unchecked_shear: Exact | None = None
    sought: SolveFor | None = None
    modulus: Exact | None = None
    second_moment: Exact | None = None

    @property
    def of_bending(self) -> dict[str, Exact]:
        return {name: stress for name, stress in self.stresses.items() if name in OF_BENDING}


@dataclass(frozen=True, kw_only=True)
class CheckLimits(Question):
    """Whether the beam is within its allowables. Its number is 0."""


@dataclass(frozen=True, kw_only=True)
class LightestSection(Question):
    """Of those that are listed. Its number is 0."""

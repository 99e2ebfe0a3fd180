"""The reasons for the steps that membranes and shells share."""

from collections.abc import Collection, Sequence
from typing import Self

from ...trace.equations import Derivation
from ...trace.formula import Formula, Name
from ...trace.reasons import Asking, GoesWith, Handout, Reason
from ...trace.steps import Balance, Depict, Evaluate, Isolate, Solve


class ArcTriangle(Reason, id="arc_triangle", step=Depict):
    """`given` are the two keys that fix the arc. It `is_deep` if its centre lies above its base."""

    handout = Handout.SET_UP
    asking = Asking.PICTURE
    goes_with = GoesWith.NEXT

    given: Collection[str]
    is_deep: bool


class ArcSizes(Reason, id="arc_sizes", step=Evaluate):
    """`pythagoras` holds both sides of that theorem, where the working starts from it."""

    is_about_the_picture = True
    is_minor = True
    is_divisible = True

    pythagoras: tuple[Formula, Formula] | None


class SemicircleSizes(Reason, id="semicircle_sizes", step=Evaluate):
    is_divisible = True


class Drawn(Reason):
    """A free body of a surface, or its equations. The tutor asks only for what they give.

    Both are in letters, so a handout may show them, unless they are put under a method.
    """

    handout = Handout.SET_UP
    asking = Asking.NEVER


class HalfRing(Drawn, id="half_ring", step=Isolate):
    thrust: Name
    force: Name
    is_outward: bool


class BalanceHalfRing(Drawn, id="half_ring", step=Balance):
    is_minor = True


class Balanced(Reason, id="balanced", step=Solve):
    """The `unknowns` of a free body, each from its own equation."""

    is_minor = True
    is_divisible = True

    unknowns: Sequence[Name] = ()

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        return self.with_facts(unknowns=[derivation.outcome.name for derivation in derivations])


class Stresses(Reason, id="surface_stresses", step=Evaluate):
    is_divisible = True

"""The reasons for the statics, in brief, of a case of the force method or of a unit load."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.vectors import Point
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...model.structure import Member
from ...trace.reasons import Asking, GoesWith, Handout, Reason
from ...trace.steps import Evaluate


class SumTaken(NamedTuple):
    """On the piece with these `members` or this `pin`, or else on the whole. A `crossing` is no joint."""

    axis: str
    about: str
    crossing: Point | None
    members: Sequence[Member]
    pin: str


class SignsInCases(SignsOfReactions):
    goes_with = GoesWith.METHOD


class InBrief(Reason):
    goes_with = GoesWith.METHOD
    handout = Handout.OMITTED
    asking = Asking.NEVER
    is_minor = True


class CaseReactions(InBrief, id="sums_in_case", step=Evaluate):
    sums: Sequence[SumTaken]


class CaseCuts(InBrief, id="cuts_in_case", step=Evaluate):
    """Some members are cut to keep the part `before` the cut, and others that `beyond` it."""

    letters: Sequence[str]
    before: Sequence[Member]
    beyond: Sequence[Member]

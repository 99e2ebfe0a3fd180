"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.vectors import Point
from ...trace.formula import Name
from ...trace.reasons import Asking, Handout, Prompt, Reason, Statement, Verdict
from ...trace.steps import Check, Depict, Evaluate, Remark


class ToClassify(Statement, id="to_classify"):
    has_loads: bool


# The count


class SupportsAlike(NamedTuple):
    kind: str
    reactions: int
    names: Sequence[str]


class ReactionsDrawn(Reason, id="reactions_to_count", step=Depict):
    handout = Handout.SET_UP

    groups: Sequence[SupportsAlike]


class Counted(Reason):
    handout = Handout.EXPLAINED


class UnknownsOfParts(Counted, id="unknowns_of_parts", step=Evaluate):
    """Two ends turn on each of the `plain_hinges`. The `crowded_hinges` come with their numbers of ends."""

    u: Name
    r: Name
    p: Name
    c: Name | None
    plain_hinges: Sequence[str]
    crowded_hinges: Sequence[tuple[str, int]]


class EquationsOfParts(Counted, id="equations_of_parts", step=Evaluate):
    e: Name
    n: Name
    parts: Sequence[str]


class UnknownsOfTruss(Counted, id="unknowns_of_truss", step=Evaluate):
    u: Name
    m: Name
    r: Name


class EquationsOfTruss(Counted, id="equations_of_truss", step=Evaluate):
    e: Name
    j: Name


class CheckCount(Reason):
    handout = Handout.OMITTED


class CheckByConditions(CheckCount, id="count_by_conditions", step=Check):
    hinges: int


class CheckByMembers(CheckCount, id="count_by_members", step=Check):
    members: int
    joints: int
    conditions: int


class Telling(Reason):
    """That it is there at all tells the verdict."""

    handout = Handout.OMITTED
    asking = Asking.NEVER


class CountAlone(Telling, id="count_alone", step=Remark):
    u: Name
    e: Name
    excess: int


# Why it cannot move


class HeldWhole(Telling, id="held_whole", step=Remark):
    """`wall` is a fixed support, if it has one."""

    wall: str
    has_couple: bool


class SimpleTruss(Telling, id="simple_truss", step=Remark):
    triangle: str
    is_alone: bool


class BuiltFromPins(Telling, id="built_from_pins", step=Remark):
    pins: Sequence[str]


class CompoundTruss(Telling, id="compound_truss", step=Remark):
    """Two simple trusses, with any joint that they share and the members that tie them together."""

    halves: Sequence[str]
    shared: Sequence[str]
    ties: Sequence[str]


class ThreeHingedTruss(Telling, id="three_hinged_truss", step=Remark):
    halves: Sequence[str]
    crown: str
    pins: Sequence[str]


class Stage(NamedTuple):
    """One part, or two with hinges `between` them, held by `supports` and by `hinges` that cannot move."""

    parts: Sequence[str]
    supports: Sequence[str]
    hinges: Sequence[str]
    between: Sequence[str]
    is_three_hinged: bool


class HeldInStages(Telling, id="held_in_stages", step=Remark):
    stages: Sequence[Stage]


class HingedTriangle(Telling, id="hinged_triangle", step=Remark):
    parts: Sequence[str]
    hinges: Sequence[str]


class HeldByRank(Telling, id="held_by_rank", step=Remark): ...


class InGeneral(Telling, id="stable_in_general", step=Remark): ...


# Why it can


class Unsupported(Telling, id="unsupported", step=Remark): ...


class AlongOneLine(Telling, id="reactions_in_line", step=Remark):
    forces: int


class Parallel(Telling, id="reactions_parallel", step=Remark):
    forces: int


class Concurrent(Telling, id="reactions_concurrent", step=Remark):
    centre: Point
    joint: str


class LoosePart(Telling, id="loose_part", step=Remark):
    pivot: str


class HingesInLine(Telling, id="hinges_in_line", step=Remark):
    hinges: Sequence[str]


class BadLinks(Telling, id="bad_links", step=Remark):
    links: Sequence[str]
    are_parallel: bool


class OpenPanel(Telling, id="open_panel", step=Remark):
    corners: Sequence[str]
    label: str


class Linkage(Telling, id="linkage", step=Remark):
    hinges: Sequence[str]


class Folds(Telling, id="folds", step=Remark):
    hinges: Sequence[str]


class Movement(NamedTuple):
    """A turn about `centre`, which is lettered as `pivot` if the figure shows it. With no centre, a slide."""

    part: str
    pivot: str
    centre: Point | None
    is_sideways: bool
    is_upward: bool


class WholeMoves(Telling, id="whole_moves", step=Depict):
    """One that `is_raised` is drawn above its own line, which would hide it."""

    movement: Movement
    is_raised: bool


class PartsMove(Telling, id="parts_move", step=Depict):
    """There are no `movements` where they would be too many to tell."""

    movements: Sequence[Movement]
    has_still_part: bool


class MoreWays(Telling, id="more_ways", step=Remark):
    count: int


# The verdict


class GiveVerdict(Prompt, id="to_give"):
    """It does not count among the last steps, so a sheet that leaves those out hides the geometry too."""

    room = 40.0


class Classify(Reason, id="classify", step=Evaluate):
    """The tutor asks with its sentence, which is therefore the same whatever the verdict."""

    f: Name
    i: Name

    def prompt(self) -> Prompt:
        return GiveVerdict()


class Conclusion(Telling, id="conclusion", step=Remark):
    degree: int
    freedoms: int


class OnlySlides(Telling, id="only_slides", step=Remark): ...


class RedundantsAlong(Telling, id="redundants_along", step=Remark):
    along: int
    others: int


class Classification(Verdict, id="stability"):
    degree: int
    freedoms: int

"""The reason for each step, with the facts that its sentence may use."""

from collections.abc import Sequence
from typing import NamedTuple

from ...mechanics.working.reasons import Signs, Solved
from ...trace.formula import Formula, Name, Quantity
from ...trace.reasons import Asking, GoesWith, Handout, Prompt, Reason, Statement, Subject, Wanted, Word
from ...trace.steps import Balance, Check, Depict, Evaluate, Heading, Isolate, Listing, Remark, Solve
from .exercises import LOAD_PATHS
from .layout import Carrier, Deck


class Datum(NamedTuple):
    """A name and what it is equal to, unless it is a symbol of the problem's."""

    name: Formula
    value: Formula | None


class FloorStatement(Statement, id="floor"):
    """`weights` and `spacings` each pair a value with the beams or decks that have it.

    `stated_rests` are the beams that do not rest at their ends. A lesson may keep to the path to one column.
    """

    noun = "floor"
    foretells_answers = True

    pressures: Sequence[Datum]
    roof: Sequence[Datum]
    combinations: Sequence[tuple[str, Formula]]
    weights: Sequence[tuple[Formula, Sequence[Carrier]]]
    spacings: Sequence[tuple[Formula, Sequence[Deck]]]
    stated_rests: Sequence[Carrier]
    has_openings: bool
    is_crowded: bool
    girders: Sequence[Carrier]
    V: Name
    M: Name
    only_column: str = ""


class FloorData(Reason, id="floor_data", step=Remark):
    handout = Handout.GIVEN


class SignsOfFloor(Signs, id="signs_of_floor", step=Remark):
    goes_with = GoesWith.NEXT


class OfFloor(Reason):
    skill = LOAD_PATHS


class OfTable(OfFloor):
    handout = Handout.EXPLAINED
    goes_with = GoesWith.NOTHING


# Pressures.


class TotalPressure(OfFloor, id="total_pressure", step=Evaluate):
    is_divisible = True


class FactoredPressures(OfFloor, id="factored_pressures", step=Evaluate):
    is_divisible = True

    is_roof: bool


class Governs(OfFloor, id="governs", step=Evaluate):
    """`cases` are the combinations that give its results."""

    cases: Sequence[str]


# The deck.


class JoistLoad(OfFloor, id="joist_load", step=Evaluate):
    decks: Sequence[Deck]


class OfStrip(OfFloor):
    is_joist: bool
    span: Quantity


class StripLoad(OfStrip, id="strip_load", step=Evaluate):
    width: Quantity


class IsolateStrip(OfStrip, id="strip", step=Isolate): ...


class BalanceStrip(OfStrip, id="strip", step=Balance): ...


class SolveStrip(OfStrip, Solved, id="strip", step=Solve): ...


class DepictWidths(OfFloor, id="tributary_widths", step=Depict):
    shaded: Sequence[Carrier]
    has_one_way: bool
    has_two_way: bool


# Beams and walls.


class CarrierHeading(Reason, id="carrier", step=Heading):
    handout = Handout.KEPT

    carrier: Carrier
    case: str


class Alike(OfFloor, id="alike", step=Remark):
    handout = Handout.KEPT
    goes_with = GoesWith.MEMBER

    others: Sequence[Carrier]


class Widths(OfFloor, id="widths", step=Evaluate):
    """`places` says where each applies, unless there is one for the whole length."""

    carrier: Carrier
    places: Sequence[tuple[Name, Sequence[tuple[Quantity, Quantity]]]]
    is_sloping: bool


class SteppedWidths(Widths):
    """They change only at joints, which the plan gives."""

    handout = Handout.EXPLAINED


class LineLoads(OfFloor, id="line_loads", step=Evaluate):
    has_deck: bool
    has_weight: bool


class LoadsOnWidths(LineLoads):
    is_minor = True


class NoDeck(OfFloor, id="no_deck", step=Evaluate):
    goes_with = GoesWith.MEMBER

    carries_beams: bool


class PointLoads(OfFloor, id="point_loads", step=Evaluate):
    carried: Sequence[Carrier]
    has_uplift: bool


class DepictLoading(OfFloor, id="loading", step=Depict): ...


class IsolateSymmetric(OfFloor, id="symmetric_beam", step=Isolate): ...


class Halves(OfFloor, id="half_each", step=Evaluate):
    is_minor = True


class EndShear(OfFloor, id="end_shear", step=Evaluate): ...


class MidspanMoment(OfFloor, id="midspan_moment", step=Evaluate):
    is_uniform: bool


class WallLoad(OfFloor, id="wall_load", step=Evaluate): ...


class HeldDown(OfFloor, id="held_down", step=Remark):
    goes_with = GoesWith.PREVIOUS

    joint: str


class OtherCarriers(OfTable, id="other_carriers", step=Listing):
    are_walls: bool


# Columns.


class ColumnsHeading(Reason, id="columns", step=Heading):
    handout = Handout.KEPT
    goes_with = GoesWith.NOTHING


class CombinationsHeading(Reason, id="combinations", step=Heading):
    handout = Handout.KEPT
    goes_with = GoesWith.NOTHING


class ColumnLoads(OfFloor, id="column_loads", step=Evaluate):
    is_divisible = True


class ColumnsAlike(OfFloor, id="columns_alike", step=Remark):
    groups: Sequence[Sequence[str]]


class DepictAreas(OfFloor, id="tributary_areas", step=Depict):
    goes_with = GoesWith.NEXT

    columns: Sequence[str]


class HalfWayAreas(OfFloor, id="half_way_areas", step=Evaluate):
    is_minor = True
    is_divisible = True


class AreasFromLoads(OfFloor, id="areas_from_loads", step=Evaluate):
    is_divisible = True

    has_weights: bool


class WeightsCarried(OfFloor, id="weights_carried", step=Evaluate):
    handout = Handout.EXPLAINED
    is_divisible = True


class RoofLoads(OfFloor, id="roof_loads", step=Evaluate):
    is_divisible = True


class BaseLoads(OfFloor, id="base_loads", step=Evaluate):
    is_divisible = True


class TakeDown(OfTable, id="take_down", step=Listing): ...


class OtherColumns(OfTable, id="other_columns", step=Listing): ...


class FactoredLoads(OfFloor, id="factored_loads", step=Evaluate):
    is_divisible = True

    column: str
    is_base: bool


class Rivals(OfTable, id="rivals", step=Listing):
    carrier: Carrier


class UnderCombinations(OfTable, id="under_combinations", step=Listing):
    are_columns: bool


class CheckArea(OfFloor, id="area", step=Check):
    asking = Asking.NEVER
    handout = Handout.OMITTED

    column: str


class CheckTheWhole(Prompt, id="whole_floor"):
    room = 20.0


class CheckWhole(OfFloor, id="whole_floor", step=Check):
    def prompt(self) -> Prompt:
        return CheckTheWhole()


# Figures, cells and questions.


class FramingPlan(Subject, id="framing_plan"): ...


class TributaryPlan(Subject, id="tributary_plan"):
    carriers: Sequence[Carrier]


class ColumnPlan(Subject, id="column_plan"):
    columns: Sequence[str]


class DeckStrip(Subject, id="deck_strip"):
    is_joist: bool


class Title(Word, id="floor_heading"):
    """`what` heads a column of a table."""

    what: str


class Storey(Word, id="storey"):
    number: int


class WantedOfFloor(Wanted, id="of_floor"):
    sought: str
    carrier: Carrier | None
    column: str
    deck: Deck | None
    joint: str
    case: str
    is_governing: bool

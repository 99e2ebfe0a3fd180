"""The usual words of a handout's gaps."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..model.structure import Member
from .equations import Interval
from .formula import Formula, Name
from .reasons import Plotted, Prompt, Subject
from .steps import Landmark, Plot, Step

Picture = Literal["diagram", "components", "vectors", "stresses", "deflected", "forces", "shape", "section"]


class Sought(NamedTuple):
    """Quantities of one role, to be read as "the", `before`, their `names`, `after`, and any `places`."""

    before: str
    names: Sequence[Name]
    after: str
    places: Sequence[tuple[str, ...]]


@dataclass(frozen=True)
class Body:
    """Which free body is meant.

    A `part` is known by the `points` on it, and an illustrated body by its `subject`. The others but `whole`
    and `members` lie to one `side`: of a cut in a segment, of a place that a question asks about, or of
    a named point.
    """

    kind: Literal["whole", "joint", "pin", "members", "span", "segment", "place", "beside", "part", "subject"]
    points: Sequence[str] = ()
    members: Sequence[Member] = ()
    side: str = "left"
    interval: Interval | None = None
    spot: object = None
    subject: Subject | None = None


class WorkHere(Prompt, id="room"):
    is_numbered = False


class TakeGravity(Prompt, id="gravity"):
    is_numbered = False

    gravity: Formula


class PlaceIsOpen(Prompt, id="place_is_open"):
    is_numbered = False

    symbol: Name


class MakeCut(Prompt, id="cut"):
    interval: Interval | None


class DrawFreeBody(Prompt, id="draw"):
    room = 40.0

    body: Body


class WriteEquations(Prompt, id="write"):
    """`body` is None straight after its drawing."""

    body: Body | None
    count: int
    unknowns: Sequence[Name]


class WriteConditions(Prompt, id="conditions"):
    count: int
    unknowns: Sequence[Name]


class CheckResults(Prompt, id="check"):
    """By moments about a `point`, at the far `end`, on the other part, or by the equilibrium of a `body`."""

    body: Body | None = None
    point: Landmark | None = None
    end: Formula | None = None
    is_on_other_part: bool = False
    is_at_end: bool = False
    # A lettered centre of moments.
    about: str = ""
    # In working backwards, what was solved for.
    symbol: Name | None = None


class DrawResults(Prompt, id="sketch"):
    room = 55.0

    picture: Picture = "diagram"
    letters: Sequence[Name | str] = ()
    subject: Subject | None = None
    girders: Sequence[Member] = ()


class FindValues(Prompt, id="find"):
    asks_for_working = True

    names: Sequence[Name]
    sought: Sequence[Sought]
    interval: Interval | None = None
    # In working backwards, what is yet to be solved for.
    in_terms_of: Formula | None = None


class WriteExpressions(Prompt, id="expressions"):
    """`sides` are the left sides of the lines to be completed."""

    sides: Sequence[Formula]
    sought: Sequence[Sought]
    interval: Interval | None


class FillTable(Prompt, id="table"):
    """The table of the `hidden` step. `spare_rows` take the place of rows that would tell of an answer."""

    hidden: Step
    has_labels: bool
    spare_rows: int = 0
    columns: Sequence[Name] = ()


class BlankAxes(Plotted, id="axes", step=Plot): ...

"""The usual words of a handout's gaps."""

from collections.abc import Sequence

from .equations import Interval
from .formula import Name
from .reasons import Plotted, Prompt
from .steps import Plot


class WorkHere(Prompt, id="room"):
    room = 70.0
    is_numbered = False


class DrawFreeBody(Prompt, id="draw"):
    room = 32.0


class WriteEquations(Prompt, id="write"):
    room = 20.0
    asks_for_working = True


class WriteConditions(Prompt, id="conditions"):
    room = 25.0
    asks_for_working = True


class CheckResults(Prompt, id="check"):
    room = 18.0


class DrawResults(Prompt, id="sketch"):
    room = 50.0


class FindValues(Prompt, id="find"):
    room = 10.0
    asks_for_working = True
    may_repeat = True

    names: Sequence[Name]
    interval: Interval | None


class BlankAxes(Plotted, id="axes", step=Plot): ...

"""An illustration as the figure of a step."""

from .body import FreeBody
from .illustration import Graph, Illustration, View
from .reasons import Subject
from .scene import Scene


def pictured(subject: Subject, *views: View | Graph, is_level: bool = True) -> FreeBody:
    """A body that is only drawn, and has no actions to take equations from."""
    return FreeBody((), Scene(illustration=Illustration(subject, views), is_level=is_level))

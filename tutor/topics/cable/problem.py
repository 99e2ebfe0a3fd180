"""Reading `kind: cable`."""

from dataclasses import dataclass
from typing import Any

from ...algebra.exact import Exact
from ...algebra.units import FORCE, LENGTH
from ...algebra.vectors import Point
from ...files.node import Node
from ...model.curved import Curved, CurvedReader


@dataclass(frozen=True)
class Cable(Curved):
    """One of the first three is given. A `sag` is the way in which `through` was given."""

    through: Point | None = None
    lowest: Exact | None = None
    thrust: Exact | None = None
    sag: Exact | None = None


_FIXINGS = ("sag", "through", "lowest", "thrust")


def read_cable(root: Node) -> Cable:
    span = CurvedReader(root, "a cable")
    given = {key: node for key in _FIXINGS if (node := span.keys.get(key))}
    if len(given) != 1:
        raise [root, *given.values()][-1].fault(
            "a cable's shape is fixed by exactly one of 'sag' (at midspan), 'through' (a point on it), "
            "'lowest' (the y of its lowest point) and 'thrust'"
        )
    ((key, node),) = given.items()
    fixing: dict[str, Any] = {}
    if key == "sag":
        fixing["sag"] = span.height(node, key)
        fixing["through"] = span.at_midspan(-fixing["sag"], node)
        if span.ends[0].at.y != span.ends[1].at.y:
            span.values.doubt(
                node,
                "'sag' is measured at midspan, below the line between the ends; "
                "for the y of the lowest point, write 'lowest' instead",
            )
    elif key == "through":
        fixing[key] = span.point(node, key)
    else:
        fixing[key] = span.values.value(node, key, LENGTH if key == "lowest" else FORCE)
    if key == "lowest":
        span.values.suggest_sizes(Point(span.axis.length, fixing[key]), 4)
    return Cable(**fixing, **span.fields(node))

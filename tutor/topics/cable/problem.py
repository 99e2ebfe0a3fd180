"""Reading `kind: cable`."""

from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.units import FORCE, LENGTH
from ...algebra.vectors import Point
from ...files.node import Node
from ...model.curved import Curved, CurvedReader
from .questions import CableQuestions


@dataclass(frozen=True)
class Cable(Curved):
    """One of `through`, `lowest` and `thrust` is given. With a `sag`, `through` is the point at midspan."""

    through: Point | None = None
    lowest: Exact | None = None
    thrust: Exact | None = None
    sag: Exact | None = None


_KEYS_THAT_FIX_THE_SHAPE = ("sag", "through", "lowest", "thrust")


def read_cable(root: Node) -> Cable:
    reader = CurvedReader(root, "a cable")
    given = {key: node for key in _KEYS_THAT_FIX_THE_SHAPE if (node := reader.keys.get(key))}
    if len(given) != 1:
        at_fault = list(given.values())[-1] if given else root
        raise at_fault.fault(
            "a cable's shape is fixed by exactly one of 'sag' (at midspan), 'through' (a point on it), "
            "'lowest' (the y of its lowest point) and 'thrust'"
        )
    ((key, node),) = given.items()
    if key == "sag":
        return _with_sag(reader, node)
    if key == "through":
        through = reader.point(node, key)
        return Cable(through=through, **reader.fields(node, CableQuestions, through))
    if key == "thrust":
        return Cable(thrust=reader.values.value(node, key, FORCE), **reader.fields(node, CableQuestions))
    lowest = reader.values.value(node, key, LENGTH)
    reader.values.suggest_sizes(Point(reader.axis.length, lowest), 4)
    return Cable(lowest=lowest, **reader.fields(node, CableQuestions))


def _with_sag(reader: CurvedReader, node: Node) -> Cable:
    sag = reader.height(node, "sag")
    midspan = reader.at_midspan(-sag, node)
    left, right = reader.ends
    if left.at.y != right.at.y:
        reader.values.doubt(
            node,
            "'sag' is measured at midspan, below the line between the ends; "
            "for the y of the lowest point, write 'lowest' instead",
        )
    return Cable(sag=sag, through=midspan, **reader.fields(node, CableQuestions, midspan))

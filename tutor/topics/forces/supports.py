"""The supports of a body under forces in a plane."""

from dataclasses import replace
from string import ascii_uppercase

from ...algebra.vectors import UP
from ...files.node import Node
from ...model.directions import read_direction
from ...model.fields import Fields
from ...model.structure import Support
from ...model.supports import read_support
from ...model.values import Values


def read_supports(keys: Fields, values: Values) -> tuple[Support, ...]:
    """Those with no name take the first letters that are free."""
    nodes = keys.items("supports")
    supports = [_support(node, values) for node in nodes]
    free = (letter for letter in ascii_uppercase if all(letter != support.name for support in supports))
    named: dict[str, Support] = {}
    for support, node in zip(supports, nodes, strict=True):
        name = support.name or next(free)
        if name in named:
            raise node.fault(f"two supports are named '{name}'; give each a name of its own")
        named[name] = replace(support, name=name)
    return tuple(named.values())


def _support(node: Node, values: Values) -> Support:
    keys = Fields(node, "a support")
    support = read_support(node, values, lambda at: values.point(at, "at"))
    if support.kind != "roller" or not keys.get("direction"):
        return support
    if keys.get("surface"):
        raise keys["surface"].fault("give 'direction' or 'surface', not both")
    return replace(support, line=read_direction(values, keys["direction"], UP))

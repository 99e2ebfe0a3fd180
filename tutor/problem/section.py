"""Reading `kind: section` and `kind: column`."""

from fractions import Fraction

from ..algebra.exact import Exact
from ..algebra.units import AREA, LENGTH, NUMBER, SECOND_MOMENT, STRESS, Dimension
from . import common, fields
from .fields import Fields
from .model import Column, Section
from .shapes import read_shapes
from .source import Node

_FACTORS = {"pinned-pinned": "1", "fixed-free": "2", "fixed-pinned": "0.7", "fixed-fixed": "0.5"}
_ENDS = {name: name for name in _FACTORS}
_ENDS |= {
    "pinned-fixed": "fixed-pinned",
    "free-fixed": "fixed-free",
    "pinned": "pinned-pinned",
    "fixed": "fixed-fixed",
}
_COLUMN_KEYS = ("length", "ends", "K", "E", "I", "A", "cross_section", "yield")


def read_section(root: Node) -> Section:
    keys = Fields(root, "a section", (*common.KEYS, "parts"))
    values = common.open_values(keys)
    listed = keys.need("parts", "[{shape: rectangle, width: 100 mm, height: 20 mm, at: [0, 0]}]")
    shapes = read_shapes(keys, "parts", values, values.value)
    if not shapes:
        raise listed.fault("a section needs at least one part")
    return Section(shapes=shapes, **common.common_fields(keys, values))


def read_column(root: Node) -> Column:
    keys = Fields(root, "a column", (*common.KEYS, *_COLUMN_KEYS))
    values = common.open_values(keys)
    given = keys.need("length", "3 m")
    length = values.value(given, "length", LENGTH)
    values.require_positive(length, given, "the column's length must be greater than zero")

    def optional(key: str, dimension: Dimension) -> Exact | None:
        return values.positive(node, key, dimension) if (node := keys.get(key)) else None

    for first, second in (("ends", "K"), ("cross_section", "I"), ("cross_section", "A")):
        if keys.get(first) and (node := keys.get(second)):
            raise node.fault(f"give '{first}' or '{second}', not both")
    ends = "" if keys.get("K") else fields.choice(keys.need("ends", "pinned-pinned"), "kind of ends", _ENDS)
    shapes = read_shapes(keys, "cross_section", values, values.quietly)
    if not shapes:
        keys.need("I", "4e6 mm^4")
        if keys.get("yield") and not keys.get("A"):
            raise keys.need("yield", "").fault("to compare with 'yield', the column needs its area 'A'")
    return Column(
        length=length,
        ends=ends,
        factor=optional("K", NUMBER) or Exact.of(Fraction(_FACTORS[ends])),
        modulus=values.positive(keys.need("E", "200 GPa"), "E", STRESS),
        shapes=shapes,
        second_moment=optional("I", SECOND_MOMENT),
        area=optional("A", AREA),
        yield_stress=optional("yield", STRESS),
        **common.common_fields(keys, values),
    )

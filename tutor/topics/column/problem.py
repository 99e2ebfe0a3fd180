"""Reading `kind: column`."""

from dataclasses import dataclass
from fractions import Fraction

from ...algebra.exact import Exact
from ...algebra.units import AREA, LENGTH, NUMBER, SECOND_MOMENT, STRESS, Dimension
from ...files.forms import text_of
from ...files.node import Node
from ...model import common
from ...model.fields import Fields
from ...model.problem import Problem
from ...model.shapes import read_shapes
from ...model.structure import Shape


@dataclass(frozen=True)
class Column(Problem):
    """It has `shapes`, or else its `second_moment` and perhaps its `area`.

    `ends` is empty where K is given.
    """

    length: Exact
    ends: str
    factor: Exact
    modulus: Exact
    shapes: tuple[Shape, ...]
    second_moment: Exact | None
    area: Exact | None
    yield_stress: Exact | None


# Of the length to the fourth root of I.
_PROPORTIONS = (2, 3000)


_FACTORS = {"pinned-pinned": "1", "fixed-free": "2", "fixed-pinned": "0.7", "fixed-fixed": "0.5"}


def read_column(root: Node) -> Column:
    keys = Fields(root, "a column")
    values = common.open_values(keys)
    given = keys["length"]
    length = values.value(given, "length", LENGTH)
    values.require_positive(length, given, "the column's length must be greater than zero")

    def optional(key: str, dimension: Dimension) -> Exact | None:
        return values.positive(node, key, dimension) if (node := keys.get(key)) else None

    for first, second in (("ends", "K"), ("cross_section", "I"), ("cross_section", "A")):
        if keys.get(first) and (node := keys.get(second)):
            raise node.fault(f"give '{first}' or '{second}', not both")
    ends = "" if keys.get("K") else text_of(keys.need("ends", "pinned-pinned"), "ends")
    shapes = read_shapes(keys, "cross_section", values, values.quietly)
    if not shapes:
        keys.need("I", "4e6 mm^4")
        if keys.get("yield") and not keys.get("A"):
            raise keys["yield"].fault("to compare with 'yield', the column needs its area 'A'")
    second_moment = optional("I", SECOND_MOMENT)
    if second_moment and not (length.symbols or second_moment.symbols) and values.system.length:
        size = float(second_moment.evaluate({})) ** 0.25
        if not _PROPORTIONS[0] < float(length.evaluate({})) / size < _PROPORTIONS[1]:
            values.doubt(
                keys["I"],
                f"I is {values.system.describe(second_moment, SECOND_MOMENT)}, out of all proportion "
                f"to a column {values.system.describe(length)} long; check the units of both",
            )
    return Column(
        length=length,
        ends=ends,
        factor=optional("K", NUMBER) or Exact.of(Fraction(_FACTORS[ends])),
        modulus=values.positive(keys["E"], "E", STRESS),
        shapes=shapes,
        second_moment=second_moment,
        area=optional("A", AREA),
        yield_stress=optional("yield", STRESS),
        **common.common_fields(keys, values, idle=common.idle_find(keys)),
    )

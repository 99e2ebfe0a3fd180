"""Reading `kind: column`."""

from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.units import AREA, LENGTH, NUMBER, SECOND_MOMENT, STRESS, Dimension
from ...files.forms import text_of
from ...files.node import Node
from ...model import common
from ...model.fields import Fields
from ...model.problem import Problem
from ...model.shapes import read_shapes
from ...model.structure import Shape
from ...model.values import Values
from .end_conditions import END_CONDITIONS
from .questions import ColumnQuestions

# The length over the fourth root of I.
_STOCKIEST, _MOST_SLENDER = 2, 3000


@dataclass(frozen=True)
class Column(Problem):
    """It has `shapes`, or else its `second_moment` and perhaps its `area`.

    `factor` is the effective length factor K. Where that is given, `ends` is empty.
    """

    length: Exact
    ends: str
    factor: Exact
    modulus: Exact
    shapes: tuple[Shape, ...]
    second_moment: Exact | None
    area: Exact | None
    yield_stress: Exact | None


def read_column(root: Node) -> Column:
    keys = Fields(root, "a column")
    values = common.open_values(keys)

    def optional(key: str, dimension: Dimension) -> Exact | None:
        node = keys.get(key)
        return values.positive(node, key, dimension) if node else None

    length = values.value(keys["length"], "length", LENGTH)
    values.require_positive(length, keys["length"], "the column's length must be greater than zero")
    _refuse_both(keys, "ends", "K")
    _refuse_both(keys, "cross_section", "I")
    _refuse_both(keys, "cross_section", "A")
    ends = "" if keys.get("K") else text_of(keys.need("ends", "pinned-pinned"), "ends")
    shapes = read_shapes(keys, "cross_section", values, values.quietly)
    if not shapes:
        keys.need("I", "4e6 mm^4")
        if keys.get("yield") and not keys.get("A"):
            raise keys["yield"].fault("to compare with 'yield', the column needs its area 'A'")
    second_moment = optional("I", SECOND_MOMENT)
    if second_moment:
        _doubt_proportions(length, second_moment, keys["I"], values)
    return Column(
        length=length,
        ends=ends,
        factor=optional("K", NUMBER) or Exact.of(END_CONDITIONS[ends].factor),
        modulus=values.positive(keys["E"], "E", STRESS),
        shapes=shapes,
        second_moment=second_moment,
        area=optional("A", AREA),
        yield_stress=optional("yield", STRESS),
        **common.common_fields(
            keys,
            values,
            questions=ColumnQuestions(has_area=bool(shapes or keys.get("A"))).read_all(keys, values),
            idle=common.idle_find(keys),
        ),
    )


def _refuse_both(keys: Fields, first: str, second: str) -> None:
    if keys.get(first) and keys.get(second):
        raise keys[second].fault(f"give '{first}' or '{second}', not both")


def _doubt_proportions(length: Exact, second_moment: Exact, node: Node, values: Values) -> None:
    """A slip in the units of either is the likely cause."""
    units = values.system
    if length.symbols or second_moment.symbols or not units.length:
        return
    proportion = float(length.evaluate({})) / float(second_moment.evaluate({})) ** 0.25
    if not _STOCKIEST < proportion < _MOST_SLENDER:
        values.doubt(
            node,
            f"I is {units.describe(second_moment, SECOND_MOMENT)}, out of all proportion "
            f"to a column {units.describe(length)} long; check the units of both",
        )

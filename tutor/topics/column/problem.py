"""Reading `kind: column`."""

from dataclasses import dataclass

from ...algebra.exact import Exact
from ...algebra.units import AREA, FORCE, LENGTH, NUMBER, SECOND_MOMENT, STRESS, Dimension
from ...errors import Place
from ...files.node import Node
from ...model import common
from ...model.fields import Fields
from ...model.problem import Problem
from ...model.shapes import read_shapes
from ...model.sizing import is_sizing
from ...model.structure import Shape
from ...model.values import Values
from .axes import Axis, read_axis, refuse_both
from .end_conditions import usual_name
from .questions import ColumnQuestions

# The length over the fourth root of I.
_STOCKIEST, _MOST_SLENDER = 2, 3000


@dataclass(frozen=True)
class Column(Problem):
    """It has `shapes`, or else its `second_moment` and perhaps its `area`.

    `factor` is the effective length factor K. Where that is given, `ends` is empty.
    If its file has an `axes_place`, only its `axes` tell its ends and its second moments.
    One that `is_sized` has a symbol to be found from its `load`.
    """

    length: Exact
    ends: str
    factor: Exact
    modulus: Exact
    shapes: tuple[Shape, ...]
    second_moment: Exact | None
    area: Exact | None
    yield_stress: Exact | None
    axes: tuple[Axis, Axis]
    axes_place: Place | None
    safety: Exact | None
    load: Exact | None
    is_sized: bool

    @property
    def has_axes(self) -> bool:
        return self.axes_place is not None


def read_column(root: Node) -> Column:
    keys = Fields(root, "a column")
    values = common.open_values(keys)

    def optional(key: str, dimension: Dimension) -> Exact | None:
        node = keys.get(key)
        return values.positive(node, key, dimension) if node else None

    length = values.value(keys["length"], "length", LENGTH)
    values.require_positive(length, keys["length"], "the column's length must be greater than zero")
    refuse_both(keys, "cross_section", "I")
    refuse_both(keys, "cross_section", "A")
    shapes = read_shapes(keys, "cross_section", values, values.quietly)
    about_x, about_y = (read_axis(name, keys, length, values) for name in "xy")
    if keys.get("yield") and not (shapes or keys.get("A")):
        raise keys["yield"].fault("to compare with 'yield', the column needs its area 'A'")
    axes = keys.get("axes")
    for second_moment in {about_x.second_moment, about_y.second_moment}:
        if second_moment:
            _doubt_proportions(length, second_moment, keys.get("I") or keys["axes"], values)
    safety = optional("safety", NUMBER)
    if safety and not safety.symbols and float(safety.evaluate({})) < 1:
        raise keys["safety"].fault("the factor of safety divides the critical load, so it must be at least 1")
    is_sized = is_sizing(keys)
    if is_sized:
        keys.need("load", "300 kN")
    return Column(
        length=length,
        ends=usual_name(about_x.ends),
        factor=about_x.longest.factor,
        modulus=values.positive(keys["E"], "E", STRESS),
        shapes=shapes,
        second_moment=None if axes else about_x.second_moment,
        area=optional("A", AREA),
        yield_stress=optional("yield", STRESS),
        axes=(about_x, about_y),
        axes_place=axes.place if axes else None,
        safety=safety,
        load=optional("load", FORCE),
        is_sized=is_sized,
        **common.common_fields(
            keys,
            values,
            questions=ColumnQuestions(has_area=bool(shapes or keys.get("A"))).read_all(keys, values),
            idle=common.idle_find(keys),
        ),
    )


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

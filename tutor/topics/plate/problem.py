"""Reading `kind: plate`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from ...algebra.exact import Exact
from ...algebra.units import LENGTH, NUMBER, STRESS, Shown, unit_named
from ...errors import Doubt
from ...files.node import Node
from ...model import common
from ...model.fields import Fields
from ...model.problem import Problem
from ...model.values import Values
from .questions import PlateQuestions, with_deflection_downward

# How the plate is worked.
Case = Literal["strips", "series", "circle", "corners"]
_GREATEST_POISSON = Fraction(1, 2)


@dataclass(frozen=True)
class Plate(Problem):
    """It has a `radius`, or else `sides` by their axes. `fixed` holds the axes whose strips have fixed ends.

    It has a `modulus` only if its deflection can be found, and a `thickness` only if its stress can.
    `load_unit` is the one that the load was typed in, if the working is in another.
    """

    case: Case
    sides: Mapping[str, Exact]
    radius: Exact | None
    fixed: str
    load: Exact
    load_unit: Shown | None
    poisson: Exact | None
    modulus: Exact | None
    thickness: Exact | None

    @property
    def short_axis(self) -> str:
        """With symbols, as it is drawn."""
        return min(self.sides, key=lambda axis: self.order.size(self.sides[axis]))

    @property
    def proportions(self) -> dict[str, float]:
        """The sides, in units of the shorter."""
        shorter = self.sides[self.short_axis]
        return {axis: self.order.size(side / shorter) for axis, side in self.sides.items()}

    @property
    def is_alike_both_ways(self) -> bool:
        return len(set(self.sides.values())) < 2 and len(self.fixed) != 1


def read_plate(root: Node) -> Plate:
    keys = Fields(root, "a plate")
    values = common.open_values(keys)
    case = _case_of(keys)
    sides = _sides(keys, values, case)
    radius = values.positive_value(keys["radius"], "radius", LENGTH) if case == "circle" else None
    load = _load(keys["load"], values)

    poisson = _poisson(keys, values) if case in ("series", "circle") else None
    thickness = modulus = None
    if keys.get("thickness") and case != "corners":
        thickness = values.positive(keys["thickness"], "thickness", LENGTH)
        modulus = values.positive(keys["E"], "E", STRESS) if keys.get("E") else None
    reader = PlateQuestions(case, has_thickness=bool(thickness), has_modulus=bool(modulus))
    idle = list(_idle_keys(keys, values, case))
    fields = common.common_fields(keys, values, questions=reader.read_all(keys, values), idle=idle)
    fields["questions"] = tuple(map(with_deflection_downward, fields["questions"]))
    return Plate(
        case=case,
        sides=sides,
        radius=radius,
        fixed=_fixed_axes(keys["edges"]),
        load=load,
        load_unit=None if load.symbols else _other_unit(keys["load"], values),
        poisson=poisson,
        modulus=modulus,
        thickness=thickness,
        **fields,
    )


def _case_of(keys: Fields) -> Case:
    method, edges = keys.get("method"), keys["edges"]
    if keys.get("radius"):
        if keys.get("plan"):
            raise keys["radius"].fault("give 'plan' for a rectangle or 'radius' for a circle, not both")
        if edges.text not in ("simple", "fixed"):
            raise edges.fault("a circle has one edge and no corners; use edges: simple, or edges: fixed")
        if method and method.text == "strips":
            raise method.fault("strips are for a rectangle; a circle's only method is elastic")
        return "circle"
    keys.need("plan", "[4 m, 6 m], or else a 'radius'")
    if edges.text != "corners":
        return "series" if keys.text("method") == "elastic" else "strips"
    if method:
        raise method.fault(
            f"method: {method.text} needs supported edges; on its corners, only the total moments "
            "across the plate are found, by statics, so leave 'method' out"
        )
    return "corners"


def _sides(keys: Fields, values: Values, case: Case) -> dict[str, Exact]:
    if case == "circle":
        return {}
    along_x, along_y = (values.positive_value(node, "plan", LENGTH) for node in keys.items("plan"))
    if case == "series" and (along_x / along_y).symbols:
        raise keys["plan"].fault(
            "the series of method: elastic needs the ratio of the sides as a number, "
            "as in plan: [a, 1.5a]; or use method: strips"
        )
    return {"x": along_x, "y": along_y}


def _load(node: Node, values: Values) -> Exact:
    load = values.value(node, "load", STRESS)
    values.require_positive(load, node, "'load' must be greater than zero; it acts downward")
    return load


def _other_unit(node: Node, values: Values) -> Shown | None:
    word = (node.text or "").rpartition(" ")[2]
    unit = unit_named(word)
    if unit and unit.dimension == STRESS and values.system.size_of(unit) != 1:
        return Shown(word, values.system.size_of(unit))
    return None


def _fixed_axes(edges: Node) -> str:
    if edges.pairs is None:
        return "xy" if edges.text == "fixed" else ""
    ends = Fields(edges, "'edges'")
    return "".join(axis for axis in "xy" if ends.text(axis) == "fixed")


def _poisson(keys: Fields, values: Values) -> Exact:
    node = keys.need("poisson", "0.3, for thin-plate theory")
    if node.text == "nu" and not values.is_declared("nu"):
        node = replace(node, text="ν")
    ratio = values.value(node, "poisson", NUMBER)
    advice = "'poisson' must be from 0 to 0.5; it is about 0.3 for steel, and 0.2 for concrete"
    for margin in filter(None, (ratio, Exact.of(_GREATEST_POISSON) - ratio)):
        values.require_positive(margin, node, advice)
    return ratio


def _idle_keys(keys: Fields, values: Values, case: Case) -> Iterator[Doubt]:
    causes = {}
    if case == "corners":
        causes = dict.fromkeys(("poisson", "E", "thickness"), "on corners only the total moments are found")
    elif not keys.get("thickness"):
        causes["E"] = "the deflection also needs 'thickness'"
    if case == "strips":
        causes["poisson"] = "each strip bends as a beam; it is for method: elastic"
    for key, cause in causes.items():
        if node := keys.get(key):
            size = values.unused(node, key, None)
            if key != "poisson":
                values.require_positive(size, node, f"'{key}' must be greater than zero")
            yield Doubt(node.place, f"'{key}' has no effect, since {cause}")

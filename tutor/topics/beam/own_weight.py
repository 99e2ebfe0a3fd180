"""A beam's own weight, given per length, for the whole, or per volume."""

from collections.abc import Sequence

from ...algebra.exact import Exact
from ...algebra.lexer import tokens
from ...algebra.units import FORCE, INTENSITY, UNIT_WEIGHT, unit_named
from ...files.node import Node
from ...files.spelling import folded
from ...model.fields import Fields
from ...model.problem import Conversion
from ...model.shape_properties import whole_of
from ...model.structure import Shape
from ...model.values import Values
from .problem import OwnWeight


def read_own_weight(keys: Fields, values: Values, length: Exact, shapes: Sequence[Shape]) -> OwnWeight | None:
    node = keys.get("weight") or keys.get("density")
    if node is None or folded(node.text or "") in ("false", "no", "none", "0"):
        return None
    if keys.get("weight") and keys.get("density"):
        raise keys["density"].fault("give 'weight' or 'density', not both")
    if folded(node.text or "") in ("true", "yes"):
        raise node.fault("give the weight itself, as in weight: 0.5 kN/m, or 'density' with 'cross_section'")
    dimension = values.dimension_of(node, "weight")
    if keys.get("density") or dimension == UNIT_WEIGHT:
        return _by_volume(node, values, shapes)
    if dimension == FORCE:
        whole = _positive(values.value(node, "weight", FORCE), node, values)
        return OwnWeight(whole / length, whole=whole)
    if node.text == "W":
        raise node.fault("W may be per length or the whole; write w for the first, or W/L for the second")
    return OwnWeight(_positive(values.value(node, "weight", INTENSITY), node, values))


def _by_volume(node: Node, values: Values, shapes: Sequence[Shape]) -> OwnWeight:
    if not shapes:
        raise node.fault(
            "a weight per volume needs the beam's 'cross_section'; "
            "or give it per length, as in weight: 0.5 kN/m"
        )
    density = _positive(values.value(node, "density", UNIT_WEIGHT), node, values)
    written = (unit_named(token.text) for token in tokens(node.text or "") if token.kind == "unit")
    is_mass = any(unit and unit.is_mass for unit in written) and not values.system.is_gravitational
    typed = Conversion(node.text or "", density, UNIT_WEIGHT, is_mass)
    intensity = density * whole_of(shapes).area
    values.note_symbols(intensity)
    return OwnWeight(intensity, density=typed)


def _positive(value: Exact, node: Node, values: Values) -> Exact:
    values.require_positive(value, node, "a weight must be greater than zero; it acts downward")
    return value

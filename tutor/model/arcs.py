"""A circular arc, from any two of its radius, span, rise and angle."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from ..algebra.exact import ONE, Exact
from ..algebra.slopes import degrees_of
from ..algebra.triangles import arctangent
from ..algebra.units import ANGLE, LENGTH
from ..algebra.vectors import cosine, sine
from .fields import Fields
from .values import Values

# Where more than two are given, the first two of these are used. A span and a radius alone fit two arcs.
_SIZES = ("span", "rise", "angle", "radius")
# A third size may have been rounded to three figures, as may the other two.
_ROUNDING = 0.01


@dataclass(frozen=True)
class Arc:
    """`degrees` is the angle at the centre from the crown to the edge, and may be more than 90.

    It may be rounded, but not its `sine` and `cosine`. `given` are the two keys that the rest came from.
    """

    radius: Exact
    span: Exact
    rise: Exact
    degrees: Exact
    sine: Exact
    cosine: Exact
    given: frozenset[str]


def read_arc(keys: Fields, values: Values, what: str) -> Arc:
    """`what` is the thing that is curved, such as "a dome". A radius and a span give the shallower arc."""
    sizes = {key: _read_size(keys, values, key) for key in _SIZES if keys.get(key)}
    if len(sizes) < 2:
        raise keys.node.fault(
            f"{what} needs two of 'radius', 'span', 'rise' and 'angle', such as span: 30 m with rise: 6 m"
        )
    _require_room(sizes, keys, values)
    first, second, *others = sizes
    arc = _arc_of({first: sizes[first], second: sizes[second]})
    found = {"radius": arc.radius, "rise": arc.rise, "angle": arc.degrees}
    for key in others:
        if not _agree(sizes[key], found[key]):
            implied = values.system.describe(_rounded(found[key]), ANGLE if key == "angle" else LENGTH)
            raise keys[key].fault(
                f"this {key} disagrees with the {first} and the {second}, which make it "
                f"{implied.replace(' °', '°')}; give only two of radius, span, rise and angle"
            )
    return arc


def _read_size(keys: Fields, values: Values, key: str) -> Exact:
    return values.positive_value(keys[key], key, ANGLE if key == "angle" else LENGTH)


def _require_room(sizes: Mapping[str, Exact], keys: Fields, values: Values) -> None:
    if "angle" in sizes and not sizes["angle"].symbols:
        cause = "'angle' runs from the crown to one edge, so it must be less than 180 deg"
        values.require_positive(Exact.of(180) - sizes["angle"], keys["angle"], cause)
    if "radius" not in sizes:
        return
    diameter = sizes["radius"] * 2
    if "span" in sizes and sizes["span"] != diameter:
        cause = "the span cannot be more than the diameter, which is twice the radius; check both"
        values.require_positive(diameter - sizes["span"], keys["span"], cause)
    if "rise" in sizes:
        cause = "the rise must be less than the diameter, which is twice the radius; check both"
        values.require_positive(diameter - sizes["rise"], keys["rise"], cause)


def _arc_of(sizes: Mapping[str, Exact]) -> Arc:
    given = frozenset(sizes)
    if "angle" in sizes:
        degrees = sizes["angle"]
        sin, cos = sine(degrees), cosine(degrees)
        per_radius = {"radius": ONE, "span": sin * 2, "rise": ONE - cos}
        (other,) = given - {"angle"}
        radius = sizes[other] / per_radius[other]
        span = sizes.get("span") or radius * sin * 2
        return Arc(radius, span, sizes.get("rise") or radius * (ONE - cos), degrees, sin, cos, given)

    if "radius" not in sizes:
        half_span, rise = sizes["span"] / 2, sizes["rise"]
        radius = (half_span**2 + rise**2) / (rise * 2)
    elif "rise" in sizes:
        radius, rise = sizes["radius"], sizes["rise"]
        half_span = (radius**2 - (radius - rise) ** 2).root()
    else:
        radius, half_span = sizes["radius"], sizes["span"] / 2
        rise = radius - (radius**2 - half_span**2).root()
    # The chord from the edge to the crown slopes at half the angle, however deep the arc is.
    gradient = rise / half_span
    degrees = (arctangent(gradient) if gradient.symbols else degrees_of(gradient)) * 2
    return Arc(radius, half_span * 2, rise, degrees, half_span / radius, (radius - rise) / radius, given)


def _agree(given: Exact, found: Exact) -> bool:
    ratio = given / found
    return not ratio.symbols and abs(float(ratio.evaluate({})) - 1) < _ROUNDING


def _rounded(value: Exact) -> Exact:
    return value if value.symbols else Exact.of(Fraction(f"{float(value.evaluate({})):.4g}"))

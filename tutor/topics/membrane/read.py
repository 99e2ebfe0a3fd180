"""Reading `kind: membrane`."""

import re
from collections.abc import Iterable

from ...algebra.exact import ZERO, Exact
from ...algebra.units import (
    BARS,
    FORCE,
    INTENSITY,
    LENGTH,
    STRESS,
    Shown,
    unit_named,
    units_within,
)
from ...files.node import Node
from ...model import common
from ...model.arcs import read_arc
from ...model.fields import Fields
from ...model.sizing import is_sizing, read_allowables
from ...model.sought import Bound
from ...model.values import Values
from .problem import Cables, Inflated, Membrane, Net
from .questions import InflatedQuestions, NetQuestions

_OF_A_ROOF = ("span", "rise", "angle")
_OF_INFLATED = ("radius", "diameter", *_OF_A_ROOF, "pressure", "thickness", "allowable")
_SETS = ("hanging", "arching")
_LAST_WORD = re.compile(r"[\d)] ?([A-Za-z]+)$")
# Their letters would otherwise be read as symbols, multiplied together.
_OTHER_PRESSURES = re.compile(r"(?<![A-Za-z])(barg|atm|psig|hPa|mmHg|torr)(?![A-Za-z])", re.I)
# A second pretension may have been rounded to three figures.
_ROUNDING = 0.01


def read_membrane(root: Node) -> Membrane:
    keys = Fields(root, "a membrane")
    values = common.open_values(keys)
    return _read_net(keys, values) if keys.text("shape") == "net" else _read_inflated(keys, values)


def _read_inflated(keys: Fields, values: Values) -> Inflated:
    shape = keys.text("shape")
    _refuse_any(keys, _SETS, f"belongs to shape: net, and not to a {shape}")
    arc = None
    if any(map(keys.get, _OF_A_ROOF)):
        _refuse_any(keys, ["diameter"], "is for a closed vessel; give a roof its 'span' or its 'radius'")
        arc = read_arc(keys, values, "an air-supported roof")
    radius = arc.radius if arc else _radius_of_vessel(keys, values)

    pressure = _read_inside(keys, values, is_vessel=not arc)
    load = _read_load(keys, values)
    cause = "with no pressure inside it, a membrane is slack; 'pressure' must be greater than zero"
    values.require_positive(pressure, keys["pressure"], cause)
    if load:
        cause = "the load is no less than the pressure, so the membrane would go slack; raise 'pressure'"
        values.require_positive(pressure - load, keys["load"], cause)

    thickness = values.positive(keys["thickness"], "thickness", LENGTH) if keys.get("thickness") else None
    if thickness and not (radius / thickness).symbols:
        cause = "the thickness must be less than the radius; check the units of both"
        values.require_positive(radius - thickness, keys["thickness"], cause)
    if thickness and (keys.get("find") or not is_sizing(keys)):
        # A stress will then have a number beside its symbol.
        values.note_symbols(thickness)
    allowable, strength = _read_allowable(keys, values)
    questions = InflatedQuestions(
        shape, is_roof=bool(arc), has_thickness=bool(thickness), has_radius=bool(keys.get("radius"))
    )
    return Inflated(
        shape=shape,
        load=load,
        typed_units=_typed_units(keys, values),
        radius=radius,
        has_diameter=bool(keys.get("diameter")),
        arc=arc,
        pressure=pressure,
        thickness=thickness,
        allowable=allowable,
        strength=strength,
        is_sized=is_sizing(keys),
        **common.common_fields(
            keys, values, questions=questions.read_all(keys, values), idle=common.idle_find(keys)
        ),
    )


def _read_inside(keys: Fields, values: Values, *, is_vessel: bool) -> Exact:
    node = keys.need("pressure", "300 kPa")
    if is_vessel and keys.get("such_that") and node.text == values.sought.symbol:
        # It is then found in the unit of a stress, such as psi, and not in lb/ft².
        pressure = values.quietly(node, "pressure", STRESS)
        values.note_symbols(pressure)
        return pressure
    return _read_pressure(node, "pressure", values)


def _read_allowable(keys: Fields, values: Values) -> tuple[Exact | None, Exact | None]:
    """A stress, or else a force per length, as the strength of a fabric is."""
    whole = keys.get("allowable")
    if not whole:
        return None, None
    node = whole.pairs[0][1] if whole.pairs else whole
    if node.text and values.dimension_of(node, "allowable") == INTENSITY:
        return None, values.positive(node, "allowable", INTENSITY)
    stress = read_allowables(keys, values)["tension"]
    if not keys.get("thickness"):
        raise whole.fault(
            "an allowable stress needs the 'thickness'; to find the least, write thickness: t and "
            "solve_for: t, or for a fabric give a force per length, such as 20 kN/m"
        )
    return stress, None


def _radius_of_vessel(keys: Fields, values: Values) -> Exact:
    if not keys.get("diameter"):
        keys.need("radius", "2 m (or two of radius, span, rise and angle, for a roof)")
        return values.positive_value(keys["radius"], "radius", LENGTH)
    if keys.get("radius"):
        raise keys["diameter"].fault("give 'radius' or 'diameter', not both")
    return values.positive_value(keys["diameter"], "diameter", LENGTH) / 2


def _read_net(keys: Fields, values: Values) -> Net:
    _refuse_any(keys, _OF_INFLATED, "is not a key of a net, which has 'hanging', 'arching' and 'load'")
    example = "{span: 40 m, sag: 4 m, spacing: 2 m}"
    entries = {name: Fields(keys.need(name, example), f"'{name}'") for name in _SETS}
    sets = {
        name: Cables(*(values.positive_value(entry[key], key, LENGTH) for key in ("span", "sag", "spacing")))
        for name, entry in entries.items()
    }
    pulled, pretension = _read_pretension(entries, sets, values)
    load = _read_load(keys, values)
    if load:
        _require_taut(sets, pretension * sets[pulled].pressure_per_thrust, load, keys["load"], values)
    questions = NetQuestions(pulled, is_loaded=bool(load)).read_all(keys, values)
    return Net(
        shape="net",
        load=load,
        typed_units=_typed_units(keys, values),
        hanging=sets["hanging"],
        arching=sets["arching"],
        pulled=pulled,
        pretension=pretension,
        **common.common_fields(keys, values, questions=questions, idle=common.idle_find(keys)),
    )


def _read_pretension(
    entries: dict[str, Fields], sets: dict[str, Cables], values: Values
) -> tuple[str, Exact]:
    """The set that has it, and its size. If both have one, they must press on each other equally."""
    given = {}
    for name, entry in entries.items():
        if node := entry.get("pretension"):
            given[name] = values.value(node, "pretension", FORCE)
            values.require_positive(
                given[name], node, "'pretension' must be greater than zero, or the net is slack"
            )
    if not given:
        raise entries["hanging"].node.fault(
            "with no pretension a net is slack; give that of either set, as in pretension: 100 kN"
        )
    if len(given) == 2:
        contact = given["hanging"] * sets["hanging"].pressure_per_thrust
        ratio = given["arching"] * sets["arching"].pressure_per_thrust / contact
        if ratio.symbols or abs(float(ratio.evaluate({})) - 1) > _ROUNDING:
            raise entries["arching"]["pretension"].fault(
                "the two pretensions do not balance each other; give only one, and the other follows"
            )
    return next(iter(given.items()))


def _require_taut(sets: dict[str, Cables], contact: Exact, load: Exact, node: Node, values: Values) -> None:
    """In working backwards, a cable may be just on the point of going slack."""
    both = sets["hanging"].stiffness + sets["arching"].stiffness
    for name, sign in (("hanging", 1), ("arching", -1)):
        left = contact + load * sign * sets[name].stiffness / both
        cause = f"under this load the {name} cables would go slack; give the net more pretension"
        values.require(Bound(left, cause, "place"), node, cause)


def _read_load(keys: Fields, values: Values) -> Exact:
    return _read_pressure(keys["load"], "load", values) if keys.get("load") else ZERO


def _read_pressure(node: Node, key: str, values: Values) -> Exact:
    if other := _OTHER_PRESSURES.search(node.text or ""):
        raise node.fault(f"'{other[1]}' is not a unit here; use Pa, kPa, MPa, bar, psi or psf")
    return values.value(node, key, STRESS)


def _refuse_any(keys: Fields, unwanted: Iterable[str], why: str) -> None:
    if key := next(filter(keys.get, unwanted), None):
        raise keys[key].fault(f"'{key}' {why}")


def _typed_units(keys: Fields, values: Values) -> dict[str, Shown]:
    """So that the statement can give each pressure as the teacher did."""
    typed = {}
    for key in ("pressure", "load"):
        word = _LAST_WORD.search(keys.text(key))
        name = BARS.get(word[1], word[1]) if word else ""
        unit = unit_named(name) if name in (*units_within(STRESS), *BARS.values()) else None
        if unit and unit.dimension == STRESS:
            typed[key] = Shown(name.strip("()"), values.system.size_of(unit))
    return typed

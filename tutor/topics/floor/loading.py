"""Reading a floor's pressures, its storeys and its load combinations."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact, total
from ...algebra.units import STRESS
from ...files.node import Node
from ...files.spelling import short
from ...model.fields import Fields
from ...model.problem import Conversion
from ...model.values import Values
from .combination_text import LOAD_NAME, factors_in

# What the dead load may be called, the usual name first.
DEAD_LOADS = ("D", "DL", "dead", "Dead", "G", "Gk", "G_k", "gk", "g_k")
_CASE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_]{0,11}")

# By the name of each load. A lone value has an empty name.
Pressures = Mapping[str, Exact]


class Combination(NamedTuple):
    """`on_weights` is the factor on the beams' own weight."""

    name: str
    factors: Mapping[str, Exact]
    on_weights: Exact

    def of(self, pressures: Pressures) -> Exact:
        return total(factor * pressures.get(load, ZERO) for load, factor in self.factors.items())


@dataclass(frozen=True)
class Loading:
    """With no `roof`, the top storey is loaded as the others are."""

    floor: Pressures
    roof: Pressures
    storeys: int
    combinations: tuple[Combination, ...]


def read_loading(keys: Fields, values: Values, *, has_weights: bool) -> Loading:
    floor = _pressures(keys["load"], "load", values)
    roof = _pressures(keys["roof"], "roof", values) if keys.get("roof") else {}
    storeys = int(keys.text("storeys") or 1)
    if roof and storeys == 1:
        raise keys["roof"].fault(
            "'roof' is the load on the top storey, so it needs 'storeys' of 2 or more, the roof included; "
            "for a roof alone, give its pressure as 'load'"
        )
    listed = list(_listed(keys.get("combinations")))
    for key, pressures in (("load", floor), ("roof", roof)):
        if listed and "" in pressures:
            raise keys[key].fault(
                f"with 'combinations', '{key}' must name its parts, as in {key}: {{D: 4 kPa, L: 2 kPa}}"
            )
    loads = [*floor, *roof]
    combinations = _combinations(listed, loads, values, has_weights=has_weights)
    for load in dict.fromkeys(loads):
        if listed and not any(load in combination.factors for combination in combinations):
            values.doubt(keys["combinations"], f"the load {load} is in none of the combinations")
    return Loading(floor, roof, storeys, combinations)


def _pressures(node: Node, key: str, values: Values) -> dict[str, Exact]:
    named = {name.text or "": value for name, value in node.pairs or ()}
    for typed, _ in node.pairs or ():
        if not re.fullmatch(LOAD_NAME, typed.text or ""):
            raise typed.fault(
                f"'{short(typed.text)}' cannot name a load; use up to 8 letters, as in D or live"
            )
    if node.pairs is None:
        named = {"": node}
    pressures = {name: values.value(value, key, STRESS) for name, value in named.items()}
    refusal = f"'{key}' must be greater than zero; a load on a floor points down"
    for name, pressure in pressures.items():
        if pressure:
            values.require_positive(pressure, named[name], refusal)
            _note_working(named[name], pressure, values)
    if not any(pressures.values()):
        raise node.fault(refusal)
    return pressures


def _note_working(node: Node, pressure: Exact, values: Values) -> None:
    """Such as a unit weight times a thickness, or psf among kips."""
    typed = node.text or ""
    number = re.match(r"[0-9]+(?:\.[0-9]+)?", typed)
    if not number or pressure.symbols or values.dimension_of(node, "load") != STRESS:
        return
    printed = re.sub(r"(?:\^|\*\*)([23])", lambda power: "²³"[int(power[1]) - 2], typed)
    is_mass = bool(re.search(r"kg\b", typed)) and "+" not in typed and not values.system.is_gravitational
    conversion = Conversion(re.sub(r" ?\* ?", " × ", printed), pressure, STRESS, is_mass)
    if Exact.of(Fraction(number[0])) != pressure and conversion not in values.conversions:
        values.conversions.append(conversion)


def _listed(node: Node | None) -> Iterator[tuple[str, Node]]:
    """Those that have no names are numbered."""
    if node is None:
        return
    for name, text in node.pairs or ():
        if not _CASE_NAME.fullmatch(name.text or ""):
            raise name.fault(
                f"'{short(name.text)}' cannot name a combination; use up to 12 letters and digits"
            )
        yield name.text or "", text
    for number, text in enumerate(node.items or (), 1):
        yield f"U{number}", text


def _combinations(
    listed: list[tuple[str, Node]], loads: Collection[str], values: Values, *, has_weights: bool
) -> tuple[Combination, ...]:
    read = {name: factors_in(node) for name, node in listed}
    named = {*loads, *(load for factors in read.values() for load in factors)}
    dead = next((name for name in DEAD_LOADS if name in named), "")
    if listed and has_weights and not dead:
        raise listed[0][1].fault(
            "a beam's weight counts as D, which no combination has; call the dead load D"
        )
    known = {*loads, dead} if has_weights else set(loads)
    combinations = []
    for name, node in listed:
        factors = _factors_of_known(read[name], node, known, values)
        if not factors:
            raise node.fault(
                f"combination {name} has none of the loads, which are: {', '.join(sorted(known))}"
            )
        combinations.append(Combination(name, factors, factors.get(dead, ZERO)))
    return tuple(combinations)


def _factors_of_known(
    typed: Mapping[str, Fraction], node: Node, known: set[str], values: Values
) -> dict[str, Exact]:
    factors = {load: Exact.of(factor) for load, factor in typed.items() if factor}
    for load in factors:
        if load not in known:
            _note_absent(load, node, known, values)
    return {load: factor for load, factor in factors.items() if load in known}


def _note_absent(load: str, node: Node, known: Collection[str], values: Values) -> None:
    """A code's combinations name loads that a floor may not have."""
    for other in known:
        if other.lower().replace("_", "") == load.lower().replace("_", ""):
            raise node.fault(f"there is no load '{load}'; did you mean '{other}'?", load)
    values.doubt(node, f"there is no load {load}, so it counts as zero")

"""The units of a problem's bare numbers and results."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..algebra.lexer import tokens
from ..algebra.typography import ValueTextError
from ..algebra.units import BARS, FORCE, LENGTH, STRESS, Unit, UnitSystem, unit_named
from ..errors import Doubt
from ..files.forms import text_of
from ..files.node import Node
from ..files.spelling import folded, short
from ..topic import Topic
from .fields import Fields, peek
from .kinds import topic_of

_WORD_KEYS = frozenset(
    ("kind", "title", "heading", "label", "statement", "units", "name", "type", "find", "member", "members")
) | {"shape", "method", "question", "description", "bearing", "solvefor", "beams", "walls", "combinations"}
_TABLES_OF_NAMES = ("joints", "nodes", "points", "ends")
# The units of a material's properties say nothing of those in which a teacher thinks of the loads.
_MATERIAL_KEYS = frozenset(("e", "modulus", "ei", "ea"))
_SECTION_KEYS = frozenset(
    ("i", "inertia", "momentofinertia", "a", "area", "crosssection", "section", "settlement", "stiffness")
)
_WITH_A_UNIT = re.compile(r"(?<![A-Za-z_0-9])[0-9][0-9.e]* ?[A-Za-z][^ =]*")
_FORCES_NAMED = {"t": "tonne", "tf": "tonne", "tonne": "tonne", "tonnes": "tonne", "kg": "kgf"}
_PARTS_OF_PRESSURES = {"kPa": ("kN", "m"), "psf": ("lb", "ft"), "ksf": ("kip", "ft")}


class _Typed(NamedTuple):
    """`group` is material, section or structure."""

    text: str
    group: str


def unit_system(keys: Fields) -> UnitSystem:
    """As stated; else the first units met, those of the material last; else none."""
    force, length = _stated(keys, "force"), _stated(keys, "length")
    if force and length:
        return UnitSystem(force, length)
    values = sorted(_values_in(keys.node), key=lambda value: value.group == "material")
    met = [unit for value in values for unit in _units_in(value.text)]
    if any(topic.has_pressures for topic in _topics_in(keys.node)):
        own = [unit for value in values if value.group != "material" for unit in _units_in(value.text)]
        met[len(own) : len(own)] = _implied_by_pressure(own, length or _length_among(own))
    else:
        # Here it may be a symbol that `given` names.
        met = [unit for unit in met if unit not in map(unit_named, BARS.values())]
    return UnitSystem(force or _force_among(met), length or _length_among(met))


def _implied_by_pressure(met: Sequence[Unit], length: str | None) -> list[Unit]:
    """The units that the first pressure is made of. With millimetres, kPa still goes with newtons."""
    pressure = next((unit for unit in met if unit.dimension == STRESS), None)
    for name, parts in _PARTS_OF_PRESSURES.items():
        if pressure == unit_named(name) and length not in ("mm", "cm"):
            return list(filter(None, map(unit_named, parts)))
    return []


def _force_among(met: Sequence[Unit]) -> str | None:
    for unit in met:
        if unit.force:
            return unit.force
    return "N" if any(unit.is_mass for unit in met) else _implied_by_stress(met).force


def _length_among(met: Sequence[Unit]) -> str | None:
    return next((unit.length for unit in met if unit.length), None) or _implied_by_stress(met).length


def _implied_by_stress(met: Sequence[Unit]) -> UnitSystem:
    stress = next((unit for unit in met if unit.dimension == STRESS), None)
    if stress is None:
        return UnitSystem()
    if stress == unit_named("psi"):
        return UnitSystem("lb", "in")
    return UnitSystem("kip", "in") if stress == unit_named("ksi") else UnitSystem("N", "m")


def doubts_about_bare_numbers(keys: Fields, system: UnitSystem, bare: Mapping[str, Node]) -> Iterator[Doubt]:
    """`bare` holds the first force and the first length that have no unit."""
    for kind, node in bare.items():
        chosen = getattr(system, kind)
        if not chosen or _stated(keys, kind):
            continue
        texts = (value.text for value in _values_in(keys.node) if value.group == "structure")
        alongside = {getattr(unit, kind) for text in texts for unit in _units_in(text)} - {None}
        if alongside != {chosen} and (alongside or chosen != "m"):
            yield Doubt(
                node.place,
                f"{short(node.text)} has no unit, and is read in {chosen}; give it its unit, or state "
                f"units: {{force: {system.force or 'kN'}, length: {system.length or 'm'}}} as you mean them",
            )


def has_decimal_commas(root: Node) -> bool:
    return any(re.search(r"[0-9],[0-9]{1,2}(?![0-9])", value.text) for value in _values_in(root))


def _stated(keys: Fields, kind: str) -> str | None:
    units = keys.get("units")
    node = units and Fields(units, "'units'").get(kind)
    if node is None:
        return None
    word = text_of(node, kind)
    if kind == "force" and word.lower() in _FORCES_NAMED:
        return _FORCES_NAMED[word.lower()]
    unit = unit_named({"k": "kip", "n": "N", "m": "m"}.get(word.lower(), word.rstrip(".")))
    dimension, examples = (FORCE, "N, kN, t, lb or kip") if kind == "force" else (LENGTH, "mm, m, in or ft")
    if unit is None or unit.dimension != dimension or unit.is_mass:
        raise node.fault(f"'{short(word)}' is not a unit of {kind}; use one such as {examples}")
    return unit.force or unit.length


def _topics_in(root: Node) -> Iterator[Topic]:
    listed = peek(root, "parts")
    parts = listed.items if listed and listed.items else ()
    return filter(None, map(topic_of, (root, *parts)))


def _values_in(root: Node) -> Iterator[_Typed]:
    """Every value below, in the order written."""
    of_material = {
        spelling
        for topic in _topics_in(root)
        for spelling, name in topic.keys.names.items()
        if topic.keys.keys[name].is_of_material
    }
    return _values_below(root, "structure", "", _MATERIAL_KEYS | of_material)


def _values_below(node: Node, group: str, parent: str, of_material: Collection[str]) -> Iterator[_Typed]:
    if node.text is not None:
        yield _Typed(node.text, group)
    for item in node.items or ():
        yield from _values_below(item, group, parent, of_material)
    for key, value in node.pairs or ():
        name = folded(key.text or "")
        is_compass_bearing = name in ("direction", "angle") and value.text is not None
        if name == "suchthat":
            # Like a material's, its units count only where the structure has none.
            yield from (_Typed(text, "material") for text in _WITH_A_UNIT.findall(value.text or ""))
        elif name not in _WORD_KEYS and not is_compass_bearing:
            own = group if group != "structure" else _group_of(key.text or "", parent, of_material)
            yield from _values_below(value, own, name, of_material)


def _group_of(key: str, parent: str, of_material: Collection[str]) -> str:
    name = folded(key)
    is_a_symbol_of_their_own = parent in ("given", "vary") and key.islower()
    is_component = parent in ("loads", "load", "forces")
    if parent in _TABLES_OF_NAMES or is_a_symbol_of_their_own or is_component:
        return "structure"
    if name in of_material:
        return "material"
    return "section" if name in _SECTION_KEYS else "structure"


def _units_in(text: str) -> list[Unit]:
    # What cannot be read here is reported later, with its key and line.
    with suppress(ValueTextError):
        found = tokens(text)
        # A lone N is the name of a joint.
        named = [token.text for token in found if token.kind == "unit" and len(found) > 1]
        return [unit for unit in map(unit_named, named) if unit]
    return []

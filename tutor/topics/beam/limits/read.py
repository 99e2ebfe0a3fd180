"""Reading a beam's `allowable`, `S` and `sections`."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ....algebra.exact import ZERO, Exact
from ....algebra.units import FIRST_MOMENT, INTENSITY, LENGTH, NUMBER, SECOND_MOMENT, Dimension
from ....files.forms import text_of
from ....files.node import Node
from ....model.fields import Fields, peek
from ....model.problem import Goal
from ....model.questions import Origin, Question, SolveFor
from ....model.sizing import is_sizing, read_allowable_stress
from ....model.sought import as_printed_unit
from ....model.symbols import symbol_table
from ....model.values import Values
from ..problem import Beam, Rigidity
from ..questions import about_bending
from .given import OF_BENDING, BeamLimits, CheckLimits, LightestSection, ListedSection
from .standard_cases import standard_terms

_SPAN_OVER = re.compile(r"(?P<span>span|length|L|l) ?/ ?(?P<divisor>[0-9.]+)", re.I)
_LEAST_DIVISOR = 10
_IN_LETTERS = Exact.symbol("E") * Exact.symbol("I")


def has_limits(keys: Fields) -> bool:
    """Allowable stresses alone, on a given section, are part of finding its stresses."""
    allowable = keys.get("allowable")
    has_deflection = allowable and peek(allowable, "deflection")
    return bool(is_sizing(keys) or keys.get("sections") or keys.get("S") or has_deflection)


def read_limits(keys: Fields, values: Values, length: Exact) -> BeamLimits:
    node = keys.need("allowable", "{bending: 160 MPa}")
    stated = {name.text or "": value for name, value in node.pairs or ()}
    if node.pairs is None:
        stated = {"bending": node}
    if not stated:
        raise node.fault("'allowable' is empty; write it like allowable: {bending: 160 MPa}")
    if "bending" in stated and ("tension" in stated or "compression" in stated):
        bending = stated.pop("bending")
        stated = {"tension": bending, "compression": bending, **stated}
    unchecked_shear = _set_shear_aside(keys, stated, values)
    _require_what_they_need(keys, stated)
    deflection, divisor = None, None
    if limit := stated.get("deflection"):
        deflection, divisor = _allowable_deflection(limit, values, length)
    names = [name for name in (*OF_BENDING, "shear") if name in stated]
    modulus = keys.get("S")
    return BeamLimits(
        place=node.place,
        stresses={name: read_allowable_stress(stated[name], values) for name in names},
        deflection=deflection,
        span_divisor=divisor,
        section_modulus=values.positive(modulus, "S", FIRST_MOMENT) if modulus else None,
        listed=_listed(keys, values, list(stated)),
        unchecked_shear=unchecked_shear,
    )


def _set_shear_aside(keys: Fields, stated: dict[str, Node], values: Values) -> Exact | None:
    """A section that is known only by its S has no web to check, but may be sized by the other limits."""
    is_by_modulus = keys.get("sections") or (keys.get("S") and is_sizing(keys))
    if not (is_by_modulus and "shear" in stated and len(stated) > 1):
        return None
    node = stated.pop("shear")
    values.doubt(node, "shear is not checked, since a section modulus does not give the size of the web")
    return read_allowable_stress(node, values)


def _require_what_they_need(keys: Fields, stated: dict[str, Node]) -> None:
    if listed := keys.get("sections"):
        if other := next(filter(keys.get, ("solve_for", "cross_section", "S", "I", "EI")), None):
            raise keys[other].fault(f"give 'sections' or '{other}', not both: the list decides the section")
        if not listed.items:
            raise listed.fault(
                "'sections' is empty; list them like {name: W1, S: 475e3 mm^3, weight: 33 kg/m}"
            )
    if keys.get("S") and keys.get("cross_section"):
        raise keys["S"].fault("give 'S' or 'cross_section', not both")
    has_modulus = keys.get("cross_section") or keys.get("S") or listed
    for name, node in stated.items():
        if name in OF_BENDING and not has_modulus:
            raise node.fault(
                "a bending stress needs the beam's 'cross_section', its section modulus 'S', "
                "or a list of 'sections'"
            )
        if name == "shear" and not keys.get("cross_section"):
            raise node.fault(
                "a shear stress needs the beam's 'cross_section'; give that, or leave 'shear' out"
            )
        if name == "deflection":
            _require_stiffness(keys, node)


def _require_stiffness(keys: Fields, limit: Node) -> None:
    sought = keys.text("solve_for")
    if keys.get("EI") or sought == "EI":
        return
    known = {sought, *symbol_table(keys.get("given"), "given")}
    if not (keys.get("E") or "E" in known):
        raise limit.fault("a deflection needs the beam's stiffness; give 'E', as in E: 200 GPa, or 'EI'")
    if not (any(map(keys.get, ("I", "cross_section", "sections"))) or "I" in known):
        raise limit.fault("a deflection needs the beam's second moment; give 'I' or 'cross_section'")


def _allowable_deflection(node: Node, values: Values, length: Exact) -> tuple[Exact, Exact | None]:
    """And what the length is divided by, if it is given in that way."""
    typed = text_of(node, "deflection")
    share, divisor = _SPAN_OVER.fullmatch(typed), None
    if share and not values.is_declared(share["span"]) and (share["span"] != "L" or _is_called_l(length)):
        divisor = values.unused(replace(node, text=share["divisor"]), "deflection", NUMBER)
        values.require_positive(divisor, node, "the span must be divided by a number greater than zero")
        deflection = length / divisor
    elif re.search(r"span|length|^1 ?[/:] ?[0-9]+$", typed, re.I):
        raise node.fault("write the allowable deflection like span/360, or as a length, like 15 mm")
    else:
        deflection = values.positive(node, "deflection", LENGTH)
    ratio = length / deflection
    if not ratio.symbols and ratio.evaluate({}) < _LEAST_DIVISOR:
        raise node.fault(
            "this allowable deflection is more than a tenth of the beam's length; "
            "write it like span/360, or with its unit, like 15 mm"
        )
    return deflection, divisor


def _is_called_l(length: Exact) -> bool:
    """In a beam of length 2L, L/360 means the symbol."""
    return "L" not in length.symbols or length == Exact.symbol("L")


def _listed(keys: Fields, values: Values, limits: Sequence[str]) -> tuple[ListedSection, ...]:
    sections: list[ListedSection] = []
    for node in keys.items("sections"):
        row = Fields(node, "a listed section")
        if any(name in OF_BENDING for name in limits):
            row.need("S", "475e3 mm^3")
        if "deflection" in limits:
            row.need("I", "82.8e6 mm^4")
        if any(section.name == row.text("name") for section in sections):
            raise row["name"].fault("two sections have this name; give each its own")
        section = ListedSection(
            name=row.text("name"),
            weight=_number(row, "weight", INTENSITY, values) or ZERO,
            typed_weight=as_printed_unit(row.text("weight")),
            modulus=_number(row, "S", FIRST_MOMENT, values),
            second_moment=_number(row, "I", SECOND_MOMENT, values),
        )
        sections.append(section)
    return tuple(sections)


def _number(row: Fields, key: str, dimension: Dimension, values: Values) -> Exact | None:
    node = row.get(key)
    value = values.positive(node, key, dimension) if node else None
    if node and value and value.symbols:
        raise node.fault(f"the '{key}' of a listed section must be a number, with its unit")
    return value


def questions_about(limits: BeamLimits, keys: Fields) -> list[Question]:
    """`solve_for` is a question already."""
    if limits.listed:
        return [LightestSection(Origin(0, keys["sections"].place))]
    return [] if keys.get("solve_for") else [CheckLimits(Origin(0, limits.place))]


def with_limits(beam: Beam, limits: BeamLimits, keys: Fields) -> Beam:
    """It goes as far as its greatest values, and is integrated unless a table gives the deflection."""
    sought = next((question for question in beam.questions if isinstance(question, SolveFor)), None)
    limits, extras = replace(limits, sought=sought), dict(beam.extras)
    if limits.listed:
        _refuse_what_needs_the_section(beam, limits, keys)
    if not (keys.get("EI") or _gives_way(beam) or _shows_curve(beam) or keys.text("solve_for") == "EI"):
        given = {given.symbol: given.value for given in beam.givens}
        modulus = beam.modulus or given.get("E") or Exact.symbol("E")
        limits = replace(limits, modulus=modulus, second_moment=beam.rigidities[0].value / modulus)
        in_letters = (Rigidity(ZERO, beam.length, _IN_LETTERS),)
        beam = replace(beam, rigidities=in_letters, modulus=None, is_stiffened_by_section=False)
    if limits.deflection and not standard_terms(beam):
        extras.setdefault("deflection", limits.place)
    return replace(beam, limits=limits, extras=extras, goal=Goal.EXTREMES)


def _refuse_what_needs_the_section(beam: Beam, limits: BeamLimits, keys: Fields) -> None:
    if _gives_way(beam):
        raise keys["sections"].fault(
            "on a spring or a settling support, the forces may depend on the section, so 'sections' "
            "cannot be used; check one at a time, with 'S' and 'I'"
        )
    if limits.deflection and _shows_curve(beam):
        raise keys["find"].fault(
            "deflections are known only once a section is chosen; leave them out of 'find'"
        )


def _gives_way(beam: Beam) -> bool:
    return any(support.stiffness or support.settlement for support in beam.supports)


def _shows_curve(beam: Beam) -> bool:
    return "deflection" in beam.extras or bool(about_bending(beam.questions))

"""What follows from a plate's thickness: its bending stress, its rigidity and its deflection."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ...algebra.exact import Exact
from ...algebra.units import LENGTH, Shown
from ...mechanics.section_properties.parts import as_modulus
from ...model.fields import Fields
from ...trace.equations import Derivation, Result
from ...trace.formula import Formula, Quantity, number
from ...trace.rewriting import in_symbols
from ...trace.steps import Evaluate, Step
from . import reasons, roles
from .circle import circle_deflection, radius_and_poisson
from .problem import Plate
from .sheet import PlateSheet, converted
from .strips import sag_of_strip
from .thin_plate import shorter_side

# Beyond these bounds, the greatest moment may be neither at the centre nor at the middle of an edge.
_LONG = 2.5
_NEARLY_SQUARE = 1.25
_LOW_POISSON = Fraction(16, 100)


def material_as_stated(sheet: PlateSheet) -> dict[str, Quantity]:
    """In the units that such values are usually given in."""
    plate, stated = sheet.plate, {}
    if plate.thickness:
        t = sheet.given(roles.THICKNESS, plate.thickness)
        stated["t"] = replace(t, unit=sheet.units.display_unit(LENGTH))
    if plate.modulus:
        E = sheet.given(roles.MODULUS, plate.modulus)
        stated["E"] = replace(E, unit=_unit_of_modulus(sheet, plate.modulus))
    if plate.poisson is not None:
        stated["ν"] = sheet.given(roles.POISSON, plate.poisson)
    return stated


def _unit_of_modulus(sheet: PlateSheet, modulus: Exact) -> Shown | None:
    """GPa or ksi, unless it was given in psi."""
    usual = as_modulus(sheet.plate, modulus).unit
    if usual and usual.name == "psi" and "psi" not in Fields(sheet.plate.source, "a plate").text("E").lower():
        return Shown("ksi", usual.size * 1000)
    return usual


def _conversions(sheet: PlateSheet, **working: Quantity) -> list[Derivation]:
    stated = material_as_stated(sheet)
    return [
        converted(stated[key], datum)
        for key, datum in working.items()
        if (unit := stated[key].unit) and unit.size != 1 and not datum.value.symbols
    ]


def deflection(sheet: PlateSheet, strip_axis: str) -> Iterator[Step]:
    plate = sheet.plate
    if not (plate.modulus and plate.thickness):
        return
    E, t = sheet.given(roles.MODULUS, plate.modulus), sheet.given(roles.THICKNESS, plate.thickness)
    reason: reasons.OfPlate = reasons.ElasticDeflection()
    uses: list[Formula] = []
    if plate.poisson is None:
        rigidity = sheet.define(roles.STRIP_RIGIDITY, "", E * t**3 / 12)
        load = sheet.found(roles.STRIP_LOAD)[strip_axis].quantity
        formula = sag_of_strip(plate, strip_axis, load, sheet.spans[strip_axis], rigidity)
        reason = reasons.StripDeflection(axis=strip_axis, is_fixed=strip_axis in plate.fixed)
    else:
        nu = sheet.given(roles.POISSON, plate.poisson)
        rigidity = sheet.define(roles.RIGIDITY, "", E * t**3 / (12 * (number(1) - nu**2)))
        if plate.radius:
            formula, uses = circle_deflection(sheet, rigidity), [sheet.name(roles.EDGE_SHEAR, "edge")]
        else:
            alpha = sheet.found(roles.DEFLECTION_COEFFICIENT)[""].quantity
            formula = alpha * sheet.q * shorter_side(sheet) ** 4 / rigidity
    sag = sheet.define(roles.CENTRE_DEFLECTION, "", formula, uses=uses)
    yield Evaluate(reasons.Rigidity(), (*_conversions(sheet, E=E, t=t), *sheet.derivations(rigidity)))
    yield sheet.step(reason, sag)


def _moments(sheet: PlateSheet) -> list[Result]:
    return [*sheet.found(roles.CENTRE_MOMENT).values(), *sheet.found(roles.EDGE_MOMENT).values()]


def _size(moment: Result) -> Exact:
    return -moment.value if moment.name.role is roles.EDGE_MOMENT else moment.value


def greatest_moments(sheet: PlateSheet) -> list[Result]:
    """The one that governs; or, where symbols leave that open, those that may."""
    order = sheet.plate.order
    kept: list[Result] = []
    for moment in _moments(sheet):
        if not any(order.sign(_size(other) - _size(moment)) in (0, 1) for other in kept):
            kept = [other for other in kept if order.sign(_size(moment) - _size(other)) != 1]
            kept.append(moment)
    if len(kept) > 1 and sheet.plate.case != "strips":
        # Only Poisson's ratio is left open, and no value of it changes which is the greatest.
        return [max(kept, key=lambda moment: order.size(_size(moment)))]
    return kept


def _magnitude(moment: Result) -> Quantity:
    symbol = -moment.name if moment.name.role is roles.EDGE_MOMENT else moment.name
    return replace(moment.quantity, value=_size(moment), symbol=symbol)


def greatest_moment(sheet: PlateSheet) -> Iterator[Step]:
    governing, *rivals = greatest_moments(sheet)
    if not rivals:
        compared = [moment.name for moment in _moments(sheet)]
        if _is_in_terms_of_poisson(sheet.plate) and governing.form:
            size = sheet.define(
                roles.GREATEST_MOMENT, "", governing.form, first=governing.quantity, uses=compared
            )
        else:
            size = sheet.define(roles.GREATEST_MOMENT, "", _magnitude(governing), uses=compared)
        yield sheet.step(_about_greatest(sheet.plate), size)


def _is_in_terms_of_poisson(plate: Plate) -> bool:
    """Whether the greatest moment is (3 + ν)qa²/16, which reads best if it is not multiplied out."""
    is_in_symbols = bool(plate.poisson and plate.poisson.symbols) and not plate.notation.units.length
    return is_in_symbols and plate.case == "circle" and not plate.fixed


def _about_greatest(plate: Plate) -> reasons.GreatestMoment:
    if plate.case != "series" or plate.poisson is None:
        return reasons.GreatestMoment(may_peak_on_edge=False, may_peak_at_corner=False)
    length = max(plate.proportions.values())
    is_poisson_low = plate.order.sign(plate.poisson - Exact.of(_LOW_POISSON)) not in (0, 1)
    return reasons.GreatestMoment(
        may_peak_on_edge=plate.short_axis in plate.fixed and length > _LONG,
        may_peak_at_corner=not plate.fixed and is_poisson_low and length < _NEARLY_SQUARE,
    )


def stress(sheet: PlateSheet) -> Iterator[Step]:
    plate = sheet.plate
    if not plate.thickness:
        return
    t = sheet.given(roles.THICKNESS, plate.thickness)
    is_converted = plate.modulus and not plate.questions
    conversions = [] if is_converted else _conversions(sheet, t=t)
    if greatest := sheet.found(roles.GREATEST_MOMENT):
        formula, first = 6 * greatest[""].quantity / t**2, None
        if _is_in_terms_of_poisson(plate):
            a, nu = radius_and_poisson(sheet)
            formula, first = 3 * (number(3) + nu) * sheet.q * a**2 / (8 * t**2), formula
        stresses = [sheet.define(roles.BENDING_STRESS, "", formula, first=first, uses=[greatest[""].name])]
    else:
        stresses = [
            sheet.define(roles.BENDING_STRESS, moment.name.subscript, 6 * _magnitude(moment) / t**2)
            for moment in greatest_moments(sheet)
        ]
    reason = reasons.BendingStress(is_open=not greatest, section_modulus=in_symbols(t**2 / 6))
    yield Evaluate(reason, (*conversions, *sheet.derivations(*stresses)))

"""Units, as exact multiples of the newton, the metre and the degree."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from .exact import ONE, PI, Exact


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    angle: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        return Dimension(self[0] + other[0] * power, self[1] + other[1] * power, self[2] + other[2] * power)


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
ANGLE = Dimension(angle=1)
MOMENT = Dimension(1, 1)
INTENSITY = Dimension(1, -1)
STRESS = Dimension(1, -2)
RIGIDITY = Dimension(1, 2)
AREA = Dimension(0, 2)
FIRST_MOMENT = Dimension(0, 3)
SECOND_MOMENT = Dimension(0, 4)
UNIT_WEIGHT = Dimension(1, -3)

GRAVITY = Fraction("9.81")
_STANDARD_GRAVITY = Fraction("9.80665")
_POUND = Fraction("4.4482216152605")
_INCH = Fraction("0.0254")
FORCES = {"mN": Fraction(1, 1000), "N": Fraction(1), "kN": Fraction(1000), "MN": Fraction(10**6)}
FORCES |= {"daN": Fraction(10), "GN": Fraction(10**9), "lb": _POUND, "kip": 1000 * _POUND}
FORCES |= {"kgf": _STANDARD_GRAVITY, "tonne": 1000 * GRAVITY}
# In a system of these forces, a kilogram weighs exactly one of them, or a thousandth of one.
_GRAVITY_OF = {"kgf": _STANDARD_GRAVITY, "tonne": GRAVITY}
_PRINTED = {"tonne": "t"}
# The letters t and tf may be symbols too, so the lexer gives these names to the units.
SHORT_TONNE, TONNE_FORCE = "(t)", "(tf)"
# A bar is also a member, a mark over a letter, or a name in `given`.
BARS = {"bar": "(bar)", "bars": "(bar)", "mbar": "(mbar)"}
LENGTHS = {"mm": Fraction(1, 1000), "cm": Fraction(1, 100), "m": Fraction(1), "km": Fraction(1000)}
LENGTHS |= {"in": _INCH, "ft": 12 * _INCH, "yd": 36 * _INCH}
_US_FORCES = ("lb", "kip")
_US_LENGTHS = ("in", "ft", "yd")


@dataclass(frozen=True)
class Unit:
    """`force` and `length` name the simple units that it is made of, where it has any.

    `gravity` is what turns kilograms into this unit, for a mass or the weight of one.
    """

    size: Exact
    dimension: Dimension
    force: str | None = None
    length: str | None = None
    is_mass: bool = False
    gravity: Fraction | None = None


def _compound(force: str, length: str, power: int) -> Unit:
    return Unit(Exact.of(FORCES[force] * LENGTHS[length] ** power), Dimension(1, power), force, length)


_UNITS = {
    **{name: Unit(Exact.of(size), FORCE, force=name) for name, size in FORCES.items()},
    **{name: Unit(Exact.of(size), LENGTH, length=name) for name, size in LENGTHS.items()},
    **{
        f + n: _compound(f, n, 1)
        for f, n in (("N", "m"), ("kN", "m"), ("MN", "m"), ("N", "mm"), ("kN", "mm"))
    },
    **{f"{prefix}Pa": Unit(Exact.of(1000**n), STRESS) for n, prefix in enumerate(("", "k", "M", "G"))},
    BARS["bar"]: Unit(Exact.of(100_000), STRESS),
    BARS["mbar"]: Unit(Exact.of(100), STRESS),
    "psi": Unit(Exact.of(_POUND / _INCH**2), STRESS),
    "ksi": Unit(Exact.of(1000 * _POUND / _INCH**2), STRESS),
    "psf": Unit(Exact.of(_POUND / LENGTHS["ft"] ** 2), STRESS),
    "ksf": Unit(Exact.of(1000 * _POUND / LENGTHS["ft"] ** 2), STRESS),
    **{f"{f}*{n}": _compound(f, n, 1) for f in ("lb", "kip") for n in ("ft", "in")},
    "plf": _compound("lb", "ft", -1),
    "klf": _compound("kip", "ft", -1),
    "pcf": _compound("lb", "ft", -3),
    "kcf": _compound("kip", "ft", -3),
    "kg": Unit(Exact.of(GRAVITY), FORCE, is_mass=True, gravity=GRAVITY),
    "kgf": Unit(Exact.of(FORCES["kgf"]), FORCE, "kgf", gravity=_STANDARD_GRAVITY),
    "tonne": Unit(Exact.of(FORCES["tonne"]), FORCE, is_mass=True, gravity=GRAVITY),
    SHORT_TONNE: Unit(Exact.of(FORCES["tonne"]), FORCE, "tonne", is_mass=True, gravity=GRAVITY),
    TONNE_FORCE: Unit(Exact.of(1000 * FORCES["kgf"]), FORCE, "tonne", gravity=_STANDARD_GRAVITY),
    "deg": Unit(ONE, ANGLE),
    "rad": Unit(Exact.of(180) / PI, ANGLE),
    "mrad": Unit(Exact.of(180) / PI / 1000, ANGLE),
}
_SPELLINGS = {
    "N": "newton newtons",
    "kN": "kn kilonewton kilonewtons",
    "kNm": "knm",
    "kNmm": "knmm",
    "Nm": "nm",
    "Nmm": "nmm",
    "kip*ft": "kft ftk kipft ftkip ftkips",
    "kip*in": "kipin inkip inkips",
    "lb*ft": "lbft ftlb ftlbs",
    "lb*in": "lbin inlb inlbs",
    "mm": "mm millimeter millimeters millimetre millimetres",
    "cm": "cm centimeter centimeters centimetre centimetres",
    "lb": "lb lbs lbf pound pounds",
    "kip": "kip kips",
    "m": "meter meters metre metres",
    "in": "in inch inches",
    "ft": "ft foot feet",
    "yd": "yd yds yard yards",
    "kg": "kg kgs",
    "daN": "dan",
    "tonne": "tonne tonnes",
    "deg": "deg degree degrees °",
    "rad": "rad radian radians",
    **{name: name.lower() for name in ("kPa", "GPa", "MPa", "psi", "ksi", "psf", "ksf", "plf", "klf")},
    **{name: name for name in ("kgf", "pcf", "kcf")},
}
_BY_SPELLING = {word: _UNITS[name] for name, words in _SPELLINGS.items() for word in words.split()}
KILOGRAM = _UNITS["kg"]


def unit_named(word: str) -> Unit | None:
    """Letter case is free only where it cannot matter: never between mN and MN."""
    return _UNITS.get(word) or (None if word == "mPa" else _BY_SPELLING.get(word.lower()))


def units_within(wanted: Dimension | None) -> list[str]:
    """Those that may be written in a value of this kind."""
    typed = {name: unit for name, unit in _UNITS.items() if name.isalpha()}
    if wanted is None:
        return list(typed)
    parts = {wanted, FORCE if wanted.force else wanted, LENGTH if wanted.length else wanted}
    return [name for name, unit in typed.items() if unit.dimension in parts]


class Shown(NamedTuple):
    """A unit to print a value in, with its size in the problem's units."""

    name: str
    size: Exact


PRESSURE_NAMES = {"N/m²": "Pa", "kN/m²": "kPa", "MN/m²": "MPa", "N/mm²": "MPa"}
PRESSURE_NAMES |= {"lb/in²": "psi", "kip/in²": "ksi", "lb/ft²": "psf", "kip/ft²": "ksf"}


@dataclass(frozen=True)
class UnitSystem:
    """The units of a problem's bare numbers and results. Either may be absent."""

    force: str | None = None
    length: str | None = None

    def size_of(self, unit: Unit) -> Exact:
        size = unit.size * _per(self.force or "N", self.length or "m", unit.dimension)
        if unit.gravity and self.is_gravitational:
            return size * Exact.of(_GRAVITY_OF[self.force or ""] / unit.gravity)
        return size

    @property
    def is_gravitational(self) -> bool:
        return self.force in _GRAVITY_OF

    def name(self, dimension: Dimension) -> str:
        """Such as `kip·ft` or `kN/m²`; empty if the problem lacks one of the units."""
        if dimension == ANGLE:
            return "°"
        force = self.force and _PRINTED.get(self.force, self.force)
        parts = [(n, p) for n, p in ((force, dimension.force), (self.length, dimension.length)) if p]
        if not all(name for name, _ in parts):
            return ""
        above = "·".join(f"{name}{_raised(power)}" for name, power in parts if power > 0)
        below = "".join(f"/{name}{_raised(-power)}" for name, power in parts if power < 0)
        return above + below

    def display_unit(self, dimension: Dimension) -> Shown | None:
        """What sections, deflections, stresses and large forces are usually given in."""
        if not self.name(dimension):
            return None
        if dimension == FORCE and self.is_gravitational:
            return Shown(self.name(FORCE), ONE)
        if dimension in (FORCE, STRESS):
            name = self._usual_stress() if dimension == STRESS else self._usual_force()
            return Shown(name, self.size_of(_UNITS[name]))
        name = self._small_length(dimension)
        return Shown(name + _raised(dimension.length), self.size_of(_UNITS[name]) ** dimension.length)

    def _usual_force(self) -> str:
        return "kip" if self.force in _US_FORCES else "kN"

    def _usual_stress(self) -> str:
        return {"kip": "ksi", "lb": "psi"}.get(self.force or "", "MPa")

    def _small_length(self, dimension: Dimension) -> str:
        is_us = self.force in _US_FORCES if dimension.force else self.length in _US_LENGTHS
        if is_us:
            return "in"
        return "cm" if self.length == "cm" else "mm"

    def for_stresses(self, dimension: Dimension) -> Shown | None:
        """The unit made of those in the display unit of stress: N and mm, or inches and lb or kip."""
        if not (self.force and self.length):
            return None
        own = (self.force, "in") if self.force in _US_FORCES else ("N", "mm")
        size = _per(self.force, self.length, dimension) / _per(*own, dimension)
        return Shown(UnitSystem(*own).name(dimension), size)

    def inch_fraction(self, length: Exact) -> Fraction | None:
        """Its size in inches, if that is in halves, quarters and so on, as bolts, plates and welds are."""
        inches = (length / self.size_of(_UNITS["in"])).rational if self.length in _US_LENGTHS else None
        return inches if inches and inches > 0 and inches.denominator in (2, 4, 8, 16, 32, 64) else None

    def describe(self, value: Exact, dimension: Dimension = LENGTH) -> str:
        """A value in plain text, for error messages."""
        if value.symbols:
            return str(value.to_sympy()).replace("**", "^")
        return f"{float(value.evaluate({})):.10g} {self.name(dimension)}".strip()


@lru_cache(maxsize=256)
def _per(force: str, length: str, dimension: Dimension) -> Exact:
    return Exact.of(FORCES[force] ** -dimension.force * LENGTHS[length] ** -dimension.length)


def _raised(power: int) -> str:
    return "" if power == 1 else str(power).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))

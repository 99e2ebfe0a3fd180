"""Allowables, and the shares of them that are used."""

from ...algebra.exact import Exact
from ...algebra.units import INTENSITY, LENGTH, NUMBER, STRESS
from ...trace.formula import Quantity
from ...trace.roles import Role
from ..working.worksheet import Worksheet

_ALSO = ("all", "allow", "allowable", "perm")
_IN_DESIGN_BOOKS = {"bending": ("Fb",), "shear": ("Fv",)}


def _allowable_stress(kind: str, letter: str, subscript: str = "allow") -> Role:
    other_names = tuple(letter + ending for ending in _ALSO) if subscript == "allow" else ()
    other_names += _IN_DESIGN_BOOKS.get(kind, ())
    return Role(f"allowable {kind} stress", letter, STRESS, subscript, other_names=other_names)


ALLOWABLES = {
    "bending": _allowable_stress("bending", "σ"),
    "shear": _allowable_stress("shear", "τ"),
    "tension": _allowable_stress("tensile", "σ", "t,allow"),
    "compression": _allowable_stress("compressive", "σ", "c,allow"),
    "bearing": _allowable_stress("bearing", "σ", "b,allow"),
    "deflection": Role("allowable deflection", "δ", LENGTH, "allow"),
}
ALLOWABLE_PULL = Role("allowable force per length", "N", INTENSITY, "allow")
UTILISATION = Role("share of the allowable", "η", NUMBER)


def allowable(sheet: Worksheet, name: str, value: Exact) -> Quantity:
    return sheet.given(ALLOWABLES[name], value)

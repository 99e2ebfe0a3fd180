"""The commonest line of working: a name, what it is equal to, and its value."""

from ..algebra.units import Shown
from ..trace.equations import Derivation, Line, Result, Sense
from ..trace.formula import Formula, Name, value_of


def defined(
    name: Name, *forms: Formula, sense: Sense = None, numbered: bool = False, unit: Shown | None = None
) -> Derivation:
    """The last form holds no unknown."""
    result = Result(name, value_of(forms[-1], {}), sense, numbered=numbered, unit=unit)
    return Derivation((Line((name, *forms), "define"),), result)

"""A rotation in numbers is written with its unit."""

from dataclasses import replace

from ...algebra.exact import ONE
from ...algebra.units import Shown
from ...trace.equations import Derivation, Result
from ...trace.roles import ROTATION, SLOPE

_RADIAN = Shown("rad", ONE)


def with_radians(result: Result) -> Result:
    is_angle = result.name.role in (ROTATION, SLOPE) and not result.value.symbols
    return replace(result, unit=_RADIAN) if is_angle else result


def in_radians(derivation: Derivation) -> Derivation:
    return replace(derivation, result=with_radians(derivation.result)) if derivation.result else derivation

"""Which axis an arch has."""

from ...mechanics.working.names import Names
from .axis import Axis, require_rise
from .circle import Circle
from .parabola import Parabola, SymmetricParabola
from .problem import Arch


def axis_of(arch: Arch, names: Names) -> Axis:
    require_rise(arch)
    if arch.shape == "circle":
        return Circle(arch, names)
    return SymmetricParabola(arch, names) if arch.is_symmetric else Parabola(arch, names)

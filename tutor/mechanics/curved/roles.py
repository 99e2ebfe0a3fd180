"""What is given of a cable or arch, as the standard results name it."""

from ...algebra.units import LENGTH
from ...trace.roles import Role

SPAN = Role("span", "L", LENGTH)
SAG = Role("sag", "f", LENGTH)
RISE = Role("rise", "f", LENGTH)

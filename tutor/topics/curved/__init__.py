"""Cables and three-hinged arches: curves under vertical loads, held by a thrust."""

from .arch import solve_arch
from .cable import solve_cable

__all__ = ["solve_arch", "solve_cable"]

"""The unknown reactions that a beam's supports give."""

from collections.abc import Iterator

from ...algebra.vectors import RIGHT, UP
from ...mechanics.working.names import Names
from ...model.structure import CoupleLoad, Support
from ...trace.body import Action, Couple, Force
from ...trace.roles import REACTION, REACTION_COUPLE
from .problem import Beam


class Restraints:
    """Where nothing acts along the beam, reactions along it are zero and are left out, as books do."""

    def __init__(self, beam: Beam, names: Names) -> None:
        pushes = any(load.direction.x for load in beam.loads if not isinstance(load, CoupleLoad))
        self.is_axial = pushes or any(each.line and each.line.is_inclined for each in beam.supports)
        self.holds = [support for support in beam.supports if holds_along(support)]
        self.by_support = {support.name: tuple(self._of(support, names)) for support in beam.supports}
        self.unknowns = [action for actions in self.by_support.values() for action in actions]

    def _of(self, support: Support, names: Names) -> Iterator[Action]:
        name, line = support.name, support.line
        if holds_along(support) and self.is_axial:
            yield Force(names.of(REACTION, name, axis="x"), RIGHT, support.at, "reaction")
        if support.kind in ("pin", "fixed"):
            yield Force(
                names.of(REACTION, name, axis="y", subscript=None if self.is_axial else name),
                UP,
                support.at,
                "reaction",
            )
        elif line and line.y:
            yield Force(
                names.of(REACTION, name, axis="" if line.x else "y", subscript=name),
                line if line.x else UP,
                support.at,
                "reaction",
            )
        if support.kind in ("fixed", "slider"):
            yield Couple(names.of(REACTION_COUPLE, name), 1, support.at, "reaction")


def holds_along(support: Support) -> bool:
    """Whether it has a reaction that acts along the beam and nowhere else."""
    return support.line is None or not support.line.y

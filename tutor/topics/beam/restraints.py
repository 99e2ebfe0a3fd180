"""The unknown reactions that a beam's supports give."""

from collections.abc import Iterator

from ...algebra.plane import RIGHT, UP
from ...algebra.units import FORCE, MOMENT
from ...problem.model import Beam, CoupleLoad, Support
from ...statics.names import Names
from ...trace.body import Action, Couple, Force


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
            yield Force(names.named("R", f"{name}x", FORCE), RIGHT, support.at, "reaction")
        if support.kind in ("pin", "fixed"):
            yield Force(
                names.named("R", f"{name}y" if self.is_axial else name, FORCE), UP, support.at, "reaction"
            )
        elif line and line.y:
            yield Force(names.named("R", name, FORCE), line if line.x else UP, support.at, "reaction")
        if support.kind in ("fixed", "slider"):
            yield Couple(names.named("M", name, MOMENT), 1, support.at, "reaction")


def holds_along(support: Support) -> bool:
    """Whether it has a reaction that acts along the beam and nowhere else."""
    return support.line is None or not support.line.y

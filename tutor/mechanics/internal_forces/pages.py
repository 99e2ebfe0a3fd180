"""The pages that take one straight member from its known loads to its V, M and N."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ...model.problem import Problem
from ...trace.body import FreeBody
from ...trace.formula import Name
from ...trace.steps import Collect, Solve, Step, Working
from ..equilibrium.resultants import Resultants
from ..equilibrium.span import Span
from ..working.names import Names
from .area_method import AreaMethod
from .critical_points import CriticalPoints
from .method_of_sections import MethodOfSections
from .ordinates import PointsOfOrdinates, by_ordinates
from .reasons import CollectSegments
from .singularity import Singularity

_WITHOUT_CUTS: dict[str, type[MethodOfSections]] = {
    "areas": AreaMethod,
    "ordinates": AreaMethod,
    "singularity": Singularity,
}


@dataclass(frozen=True)
class InternalForces:
    """A page for each segment, and the `findings` that follow them.

    Unless it `shows_functions`, V and M in terms of x are only in the finest detail.
    """

    pages: list[list[Step]]
    findings: list[Step]
    critical_points: CriticalPoints
    shows_functions: bool = True


def internal_forces(
    span: Span,
    structure: FreeBody,
    resultants: Resultants,
    names: Names,
    problem: Problem,
    method: str = "",
    *,
    keeps_simpler: bool = False,
) -> InternalForces:
    """The method `ordinates` is that of areas, with no function of x where the diagrams need none."""
    if method in _WITHOUT_CUTS:
        solver = _WITHOUT_CUTS[method](span, structure, resultants, names)
    else:
        solver = MethodOfSections(span, structure, resultants, names, keeps_simpler=keeps_simpler)
    pages, segments = solver.pages(), solver.segments
    ordinates = _ordinates_in(pages)
    if method == "ordinates":
        points = PointsOfOrdinates(span, segments, names, problem, ordinates=ordinates)
        if None not in (*points.shear.roots, *points.shear.peaks):
            return InternalForces(
                [by_ordinates(pages, points)], list(points.key_points()), points, shows_functions=False
            )
    critical_points = CriticalPoints(span, segments, names, problem, ordinates=ordinates)
    if solver.first_on_right < len(segments):
        closing = critical_points.from_both_sides(solver.first_on_right)
    else:
        closing = critical_points.closing()
    key_points = list(critical_points.key_points())
    if len(segments) > 1:
        collecting = Collect(CollectSegments(), tuple(segments))
        return InternalForces(pages, [collecting, closing, *key_points], critical_points)
    # With one segment there is nothing to collect: its results are the answer.
    page = [replace(step, is_answer=True) if isinstance(step, Solve) else step for step in pages[0]]
    return InternalForces([[*page, closing]], key_points, critical_points)


def _ordinates_in(pages: Iterable[Iterable[Step]]) -> list[Name]:
    working = (step for page in pages for step in page if isinstance(step, Working))
    return [name for step in working for name in step.found if name.argument is not None]

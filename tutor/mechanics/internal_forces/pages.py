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
from .reasons import CollectSegments
from .singularity import Singularity

_METHODS: dict[str, type[MethodOfSections]] = {"areas": AreaMethod, "singularity": Singularity}


@dataclass(frozen=True)
class InternalForces:
    """A page for each segment, and the `findings` that follow them."""

    pages: list[list[Step]]
    findings: list[Step]
    critical_points: CriticalPoints


def internal_forces(
    span: Span, structure: FreeBody, resultants: Resultants, names: Names, problem: Problem, method: str = ""
) -> InternalForces:
    solver = _METHODS.get(method, MethodOfSections)(span, structure, resultants, names)
    pages, segments = solver.pages(), solver.segments
    critical_points = CriticalPoints(span, segments, names, problem, ordinates=_ordinates_in(pages))
    closing, key_points = critical_points.closing(), list(critical_points.key_points())
    if len(segments) > 1:
        collecting = Collect(CollectSegments(), tuple(segments))
        return InternalForces(pages, [collecting, closing, *key_points], critical_points)
    # With one segment there is nothing to collect: its results are the answer.
    page = [replace(step, is_answer=True) if isinstance(step, Solve) else step for step in pages[0]]
    return InternalForces([[*page, closing]], key_points, critical_points)


def _ordinates_in(pages: Iterable[Iterable[Step]]) -> list[Name]:
    working = (step for page in pages for step in page if isinstance(step, Working))
    return [name for step in working for name in step.found if name.argument is not None]

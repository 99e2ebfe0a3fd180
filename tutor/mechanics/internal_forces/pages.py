"""The pages that take one straight member from its known loads to its V, M and N."""

from dataclasses import dataclass, replace

from ...model.problem import Problem
from ...trace.body import FreeBody
from ...trace.steps import Collect, Solve, Step
from ..equilibrium.resultants import Resultants
from ..equilibrium.span import Span
from ..working.names import Names
from .area_method import AreaMethod
from .critical_points import CriticalPoints
from .method_of_sections import MethodOfSections
from .reasons import CollectSegments
from .singularity import Singularity


@dataclass(frozen=True)
class InternalForces:
    """A page for each segment, and the `findings` that follow them."""

    pages: list[list[Step]]
    findings: list[Step]
    critical_points: CriticalPoints


def internal_forces(
    span: Span, structure: FreeBody, resultants: Resultants, names: Names, problem: Problem, method: str = ""
) -> InternalForces:
    sections = {"areas": AreaMethod, "singularity": Singularity}.get(method, MethodOfSections)(
        span, structure, resultants, names
    )
    pages = sections.pages()
    critical_points = CriticalPoints(span, sections.segments, names, problem)
    if len(sections.segments) > 1:
        findings = [
            Collect(CollectSegments(), tuple(sections.segments)),
            critical_points.closing(),
            *critical_points.key_points(),
        ]
        return InternalForces(pages, findings, critical_points)
    # With one segment there is nothing to collect: its results are the answer.
    page = [replace(step, is_answer=True) if isinstance(step, Solve) else step for step in pages[0]]
    return InternalForces(
        [[*page, critical_points.closing()]], list(critical_points.key_points()), critical_points
    )

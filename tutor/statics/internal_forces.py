"""The pages that take one straight member from its known loads to its V, M and N."""

from dataclasses import dataclass, replace

from ..problem.model import Problem
from ..trace.body import Body
from ..trace.steps import Collect, Solve, Step
from .areas import Areas
from .names import Names
from .resultants import Resultants
from .sections import Sections
from .singularity import Singularity
from .span import Span
from .survey import Survey


@dataclass(frozen=True)
class InternalForces:
    """A page for each segment, and the `findings` that follow them."""

    pages: list[list[Step]]
    findings: list[Step]
    survey: Survey


def internal_forces(
    span: Span, structure: Body, resultants: Resultants, names: Names, problem: Problem, method: str = ""
) -> InternalForces:
    sections = {"areas": Areas, "singularity": Singularity}.get(method, Sections)(
        span, structure, resultants, names
    )
    survey = Survey(span, sections.segments, names, problem)
    if len(sections.segments) > 1:
        findings = [Collect("segments", tuple(sections.segments)), survey.closing(), *survey.key_points()]
        return InternalForces(sections.pages, findings, survey)
    # With one segment there is nothing to collect: its results are the answer.
    page = [replace(step, is_answer=True) if isinstance(step, Solve) else step for step in sections.pages[0]]
    return InternalForces([[*page, survey.closing()]], list(survey.key_points()), survey)

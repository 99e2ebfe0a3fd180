"""The properties of a cross-section."""

from ...algebra.vectors import Point
from ...mechanics.section_properties.cross_section import work_section
from ...mechanics.section_properties.reasons import OwnMoments
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...skills import SECTIONS
from ...trace.steps import Depict, Isolate, Summarise, under
from ...trace.trace import Trace
from . import reasons
from .problem import Section


def solve_section(section: Section) -> Trace:
    working = work_section(section.shapes, section, Names(section), "xy", is_asked=True)
    centroid = Point(working.value("x"), working.value("y"))
    names = {key: derivation.outcome.name for key, derivation in working.found.items()}
    answers = {"area": names["area"], "centroid": {"x": names["x"], "y": names["y"]}}
    answers |= {key: names[key] for key in ("Ix", "Iy", "Ixy")}
    steps = [*preliminaries(section), *working.steps, *under(SECTIONS, working.moduli())]
    steps.append(Depict(reasons.DepictCentroid(), working.picture(centroid)))
    steps.append(Summarise(Summary(), tuple(each.result for each in working.found.values() if each.result)))
    split = next(index for index, step in enumerate(steps) if isinstance(step.reason, OwnMoments)) * (
        not working.is_single
    )
    pages = tuple(tuple(page) for page in (steps[:split], steps[split:]) if page)
    return Trace(section, Isolate(reasons.SectionStatement(), working.picture()), pages, answers)

"""The properties of a cross-section."""

from ..algebra.plane import Point
from ..problem.model import Section
from ..statics.cross_section import SectionWorking
from ..statics.names import Names
from ..statics.opening import preliminaries
from ..trace.steps import Depict, Isolate, Summarise, Trace, on_topic


def solve_section(section: Section) -> Trace:
    working = SectionWorking(section.shapes, section, Names(section), "xy")
    centroid = Point(working.value("x"), working.value("y"))
    answers = {"area": working.value("area"), "centroid": centroid._asdict()}
    answers |= {key: working.value(key) for key in ("Ix", "Iy", "Ixy")}
    steps = [*preliminaries(section), *working.steps, *on_topic("sections", working.moduli())]
    steps.append(Depict("centroid", working.picture(centroid)))
    steps.append(Summarise("results", tuple(each.result for each in working.found.values() if each.result)))
    split = next(index for index, step in enumerate(steps) if step.reason == "own_moments") * (
        not working.is_single
    )
    pages = tuple(tuple(page) for page in (steps[:split], steps[split:]) if page)
    return Trace(section, Isolate("section", working.picture()), pages, answers)

"""The properties of a cross-section."""

from collections.abc import Iterator

from ...algebra.vectors import Point
from ...mechanics.section_properties.cross_section import work_section
from ...mechanics.section_properties.questions import axes_wanted
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.steps import Depict, Isolate, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .moduli import find_moduli
from .problem import Section
from .replies import section_replies


def solve_section(section: Section) -> Trace:
    wanted_about = axes_wanted(section.questions)
    working = work_section(
        section.shapes, section, Names(section), "xy", is_asked=True, wanted_about=wanted_about
    )
    results = {key: derivation.outcome for key, derivation in working.found.items()}
    moduli = find_moduli(working)
    centroid = Point(working.value("x"), working.value("y"))
    pictures = []
    # Where symmetry places the centroid, its picture would show nothing new.
    if len(working.symmetry.centroid) < 2:
        pictures.append(Depict(reasons.DepictCentroid(), working.picture(centroid)))
    summary = (*results.values(), *(result for about in moduli.values() for result in about.results))
    page = (
        *preliminaries(section),
        *working.every_step,
        *(step for about in moduli.values() for step in about.steps),
        *pictures,
        Summarise(Summary(), summary),
    )

    def aside() -> Iterator[Step]:
        yield from working.aside(working.every_step)
        yield from (step for about in moduli.values() for step in about.aside)

    answers = {
        "area": results["area"].name,
        "centroid": {"x": results["x"].name, "y": results["y"].name},
        "Ix": results["Ix"].name,
        "Iy": results["Iy"].name,
        "Ixy": results["Ixy"].name,
    }
    opening = Isolate(reasons.SectionStatement(), working.picture())
    replies = tuple(section_replies(section.questions, results, moduli, pictures))
    return Trace(section, opening, (page,), answers, aside=aside, replies=replies)

"""The properties of a cross-section."""

from ...algebra.vectors import Point
from ...mechanics.section_properties.cross_section import work_section
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.steps import Depict, Isolate, Summarise
from ...trace.trace import Trace
from . import reasons
from .problem import Section
from .replies import section_replies


def solve_section(section: Section) -> Trace:
    working = work_section(section.shapes, section, Names(section), "xy", is_asked=True)
    results = {key: derivation.outcome for key, derivation in working.found.items()}
    centroid = Point(working.value("x"), working.value("y"))

    # A question may stop at the centroid, so its picture then comes straight after it.
    picture = Depict(reasons.DepictCentroid(), working.picture(centroid))
    early, late = ([picture], []) if section.questions else ([], [picture])
    first_page = (*preliminaries(section), *working.centroid_steps, *early)
    moduli = {axis: working.moduli_step(axis) for axis in "xy"}
    second_page = (
        *working.second_moment_steps,
        *moduli.values(),
        *late,
        Summarise(Summary(), tuple(results.values())),
    )
    # One shape needs no tables, so its working fits on one page.
    pages = (first_page, second_page) if len(section.shapes) > 1 else (first_page + second_page,)

    answers = {
        "area": results["area"].name,
        "centroid": {"x": results["x"].name, "y": results["y"].name},
        "Ix": results["Ix"].name,
        "Iy": results["Iy"].name,
        "Ixy": results["Ixy"].name,
    }
    opening = Isolate(reasons.SectionStatement(), working.picture())
    replies = tuple(section_replies(section.questions, results, moduli))
    return Trace(section, opening, pages, answers, replies=replies)

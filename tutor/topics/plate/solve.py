"""A plate's moments, deflection and stress."""

from collections.abc import Iterator
from functools import partial

from ...mechanics.working.preliminaries import data_restated, preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.formula import number
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Step, Summarise, marked_as_answer
from ...trace.trace import Trace
from . import reasons, roles, stresses
from .circle import by_closed_forms
from .corners import on_corners
from .figures import whole_plate
from .moment_curves import curves_of_circle, curves_of_rectangle
from .plausibility import doubts_about_plate
from .problem import Plate
from .questions import OfPlate
from .replies import json_answers, reply_to, usual_answers
from .series import summed
from .sheet import PlateSheet, converted
from .strips import as_beams, sharing
from .thin_plate import by_series, comparison


def solve_plate(plate: Plate) -> Trace:
    sheet = PlateSheet(plate)
    radius = sheet.given(roles.RADIUS, plate.radius) if plate.radius else None
    statement = reasons.PlateStatement(
        pressure=sheet.load_as_stated,
        radius=radius,
        spans=list(sheet.spans.values()),
        material=list(stresses.material_as_stated(sheet).values()),
    )
    data = data_restated(plate, reasons.PlateData())
    data.append(Remark(reasons.MomentSigns()))
    working = list(_working(sheet))

    answers = usual_answers(sheet)
    names = {result.name for result in answers}
    steps = [marked_as_answer(step, names) for step in working]
    return Trace(
        plate,
        opening=Isolate(statement, whole_plate(sheet)),
        pages=((*data, *preliminaries(plate), *steps, Summarise(Summary(), tuple(answers))),),
        asked=json_answers(sheet),
        replies=tuple(reply_to(question, sheet) for question in _questions(plate)),
        doubts=partial(doubts_about_plate, plate),
        is_measured=plate.case == "series",
    )


def _questions(plate: Plate) -> list[OfPlate]:
    return [question for question in plate.questions if isinstance(question, OfPlate)]


def _working(sheet: PlateSheet) -> Iterator[Step]:
    plate = sheet.plate
    # The first strip is the one that has a free body, which an edge's moment does not need.
    axes = {question.axis for question in _questions(plate) if question.what != "edge"}
    first_axis = "y" if axes - {""} == {"y"} else "x"
    if plate.load_unit:
        yield Evaluate(reasons.LoadConversion(), (converted(sheet.load_as_stated, sheet.q),))
    if plate.case == "corners":
        yield from on_corners(sheet, first_axis)
    elif plate.case == "strips":
        yield from sharing(sheet)
        yield from as_beams(sheet, first_axis, roles.CENTRE_MOMENT, roles.EDGE_MOMENT)
        yield from _from_the_moments(sheet, first_axis)
        yield Remark(reasons.OnlyAnEstimate())
    elif plate.case == "circle":
        yield from by_closed_forms(sheet)
        yield from _from_the_moments(sheet, first_axis)
        if curves := curves_of_circle(sheet):
            yield Depict(reasons.DepictMoments(), curves)
    else:
        surface = summed(plate.proportions, plate.fixed)
        yield from by_series(sheet, surface)
        yield from _from_the_moments(sheet, first_axis)
        if not plate.fixed:
            yield Remark(reasons.CornersTwist())
        if curves := curves_of_rectangle(sheet, surface):
            yield Depict(reasons.DepictMoments(), curves)
        yield from sharing(sheet)
        yield from as_beams(sheet, first_axis, roles.CENTRE_ESTIMATE, roles.EDGE_ESTIMATE)
        yield comparison(sheet)


def _from_the_moments(sheet: PlateSheet, strip_axis: str) -> Iterator[Step]:
    plate, questions = sheet.plate, _questions(sheet.plate)
    yield from stresses.deflection(sheet, strip_axis)
    if plate.thickness or any(question.what == "greatest" for question in questions):
        yield from stresses.greatest_moment(sheet)
    yield from stresses.stress(sheet)
    simple = [axis for axis in "xy" if axis not in plate.fixed]
    if simple and any(question.what == "edge" for question in questions):
        zeros = [
            sheet.state(roles.EDGE_MOMENT, axis, number(0)) for axis in ("r" if plate.radius else simple)
        ]
        yield sheet.step(reasons.SimpleEdge(), *zeros)

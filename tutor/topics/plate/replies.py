"""The results that answer each question, and the answers in the shape of the JSON."""

from collections.abc import Mapping
from typing import Any

from ...algebra.exact import ZERO
from ...errors import InputError
from ...trace.equations import Result
from ...trace.roles import Role
from ...trace.trace import Answer, Reply
from . import roles
from .questions import OfPlate
from .reasons import WantedOfPlate
from .sheet import PlateSheet

_ROLES: Mapping[str, tuple[Role, ...]] = {
    "moments": (roles.CENTRE_MOMENT, roles.EDGE_MOMENT, roles.TOTAL_MOMENT),
    "centre": (roles.CENTRE_MOMENT,),
    "edge": (roles.EDGE_MOMENT,),
    "hoop": (roles.HOOP_MOMENT,),
    "greatest": (roles.GREATEST_MOMENT,),
    "total": (roles.TOTAL_MOMENT,),
    "share": (roles.SHARE,),
    "load": (roles.STRIP_LOAD,),
    "reaction": (roles.STRIP_REACTION, roles.EDGE_SHEAR, roles.COLUMN_FORCE),
    "rigidity": (roles.STRIP_RIGIDITY, roles.RIGIDITY),
    "deflection": (roles.CENTRE_DEFLECTION,),
    "stress": (roles.BENDING_STRESS,),
}
_UNASKED = ("moments", "deflection", "stress")


def usual_answers(sheet: PlateSheet) -> list[Result]:
    return [result for what in _UNASKED for result in _results_for(sheet, what, "")]


def _results_for(sheet: PlateSheet, what: str, axis: str) -> list[Result]:
    """A circle's results, and a column's, are the same along either axis."""
    other_axis = {"x": "y", "y": "x"}.get(axis)
    found = (item for role in _ROLES[what] for item in sorted(sheet.found(role).items()))
    results = [result for subscript, result in found if subscript[:1] != other_axis]
    # A simple edge is spoken of only if there is no other.
    return [
        result for result in results if result.value or result.name.role is not roles.EDGE_MOMENT
    ] or results


def reply_to(question: OfPlate, sheet: PlateSheet) -> Reply:
    results = _results_for(sheet, question.what, question.axis)
    is_in_a_condition = question.number < 0
    if not results or (is_in_a_condition and question.what == "stress" and len(results) > 1):
        cause = "which moment is the greatest depends on the symbols; say how the sides compare"
        raise InputError(f"{cause}, as in assume: [a < b]", question.place)
    answers = {result.name.letter + result.name.subscript: _answer(result) for result in results}
    if len(results) == 1:
        answers = {"value": _answer(results[0])}
    wanted = WantedOfPlate(what=question.what, names=[result.name for result in results])
    return Reply(question, wanted, answers, tuple(results))


def _answer(result: Result) -> Answer:
    """The page takes a deflection as positive downward, as books on plates do, and the JSON upward."""
    return -result.name if result.name.role is roles.CENTRE_DEFLECTION else result.name


def json_answers(sheet: PlateSheet) -> dict[str, Any]:
    if totals := sheet.found(roles.TOTAL_MOMENT):
        return {"total": {axis: totals[f"{axis},total"].name for axis in "xy"}}
    centre, edge = sheet.found(roles.CENTRE_MOMENT), sheet.found(roles.EDGE_MOMENT)
    if sheet.plate.radius:
        centre = dict.fromkeys("xy", centre["0"])
        edge = dict.fromkeys("xy", edge["r"]) if edge else {}
    answers: dict[str, Any] = {f"M{axis}": centre[axis].name for axis in "xy"}
    answers |= {f"M{axis}_edge": edge[axis].name if axis in edge else ZERO for axis in "xy"}
    if shares := sheet.found(roles.SHARE):
        answers["share"] = {axis: share.name for axis, share in shares.items()}
    for key, role in (("deflection", roles.CENTRE_DEFLECTION), ("stress", roles.BENDING_STRESS)):
        if result := sheet.found(role).get(""):
            answers[key] = _answer(result)
    return answers

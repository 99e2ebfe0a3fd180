"""A floor's JSON, as the names of its results."""

from typing import Any

from ...trace.formula import Formula, Written
from .cases import LoadCase
from .working import FloorWorking

_PLACES = ("from", "to", "at")


def answers_of(working: FloorWorking) -> dict[str, Any]:
    service = _of_members(working, working.service.name)
    answers = service | _of_others(working, working.service)
    if not working.combinations:
        return answers
    answers["combinations"] = {}
    for case in working.combinations:
        if case.name in working.members:
            of_members = _of_members(working, case.name)
        else:
            of_members = _scaled(service, case.pressure / working.service.pressure)
        answers["combinations"][case.name] = of_members | _of_others(working, case)
    models = _models(working)
    governing = {
        column: {"base": working.governing[model].name}
        for column, model in models.items()
        if model in working.governing
    }
    return answers | {"governing": {"columns": governing}}


def _models(working: FloorWorking) -> dict[str, str]:
    models = {column: model for model, group in working.routes.column_groups.items() for column in group}
    return {column: models[column] for column in working.floor.framing.columns}


def _of_members(working: FloorWorking, case: str) -> dict[str, Any]:
    members, framing = working.members[case], working.floor.framing
    return {
        "beams": {beam.name: members.beam_answers(beam) for beam in framing.beams},
        "walls": {wall.name: members.wall_answers(wall) for wall in framing.walls},
    }


def _of_others(working: FloorWorking, case: LoadCase) -> dict[str, Any]:
    columns = {}
    for column, model in _models(working).items():
        own = working.columns.loads[case.name][model]
        columns[column] = {
            "area": working.columns.areas[model].name,
            "load": own.load.name,
            "base": own.base.name,
        }
    joists = working.joists[case.name]
    decks = {
        str(deck.number): {"joist_load": joists[deck].name} for deck in working.floor.decks if deck in joists
    }
    return {"decks": decks, "columns": columns}


def _scaled(answers: Any, ratio: Formula) -> Any:
    """Every force and moment grows with the pressure, and no place moves."""
    if isinstance(answers, dict):
        return {key: inner if key in _PLACES else _scaled(inner, ratio) for key, inner in answers.items()}
    if isinstance(answers, list):
        return [_scaled(inner, ratio) for inner in answers]
    return ratio * answers if isinstance(answers, Written) else answers  # type: ignore[operator]

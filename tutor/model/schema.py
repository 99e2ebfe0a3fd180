"""The file format as JSON Schema, for editors to complete and check keys with."""

from ..files.forms import Schema
from .keys.book import BOOK
from .keys.common import MOST_PARTS
from .kinds import any_problem


def json_schema() -> Schema:
    """It knows only the proper spellings.

    A question in parts may split its keys, so only their names are checked.
    """
    problem = any_problem()
    keys = {
        name: {"description": key.meaning}
        for record in problem.records.values()
        for name, key in record.keys.items()
    }
    part = {"type": "object", "properties": keys, "additionalProperties": False}
    listed = {
        "description": "the parts (a), (b) and so on",
        "items": part,
        "minItems": 2,
        "maxItems": MOST_PARTS,
    }
    is_book = {"anyOf": [_has_kind("book"), {"required": ["chapters"]}]}
    with_own_parts = [kind for kind, record in problem.records.items() if "parts" in record.keys]
    in_parts = {"required": ["parts"], "not": _has_kind(*with_own_parts)}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A problem file or book file of tutor",
        "type": "object",
        "if": is_book,
        "then": BOOK.schema(),
        "else": {
            "if": in_parts,
            "then": part | {"properties": keys | {"parts": listed}},
            "else": problem.schema(),
        },
    }


def _has_kind(*kinds: str) -> Schema:
    return {"properties": {"kind": {"enum": list(kinds)}}, "required": ["kind"]}

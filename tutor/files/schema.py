"""The file format as JSON Schema, for editors to complete and check keys with."""

from .forms import Schema
from .grammar import BOOK, MOST_PARTS, PROBLEM


def json_schema() -> Schema:
    """It knows only the proper spellings.

    A question in parts may split its keys, so only their names are checked.
    """
    keys = {
        name: {"description": key.meaning}
        for each in PROBLEM.records.values()
        for name, key in each.keys.items()
    }
    part = {"type": "object", "properties": keys, "additionalProperties": False}
    listed = {
        "description": "the parts (a), (b) and so on",
        "items": part,
        "minItems": 2,
        "maxItems": MOST_PARTS,
    }
    is_book = {"anyOf": [_has_kind("book"), {"required": ["chapters"]}]}
    in_parts = {"required": ["parts"], "not": _has_kind("section")}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A problem file or book file of tutor",
        "type": "object",
        "if": is_book,
        "then": BOOK.schema(),
        "else": {
            "if": in_parts,
            "then": part | {"properties": keys | {"parts": listed}},
            "else": PROBLEM.schema(),
        },
    }


def _has_kind(kind: str) -> Schema:
    return {"properties": {"kind": {"const": kind}}, "required": ["kind"]}

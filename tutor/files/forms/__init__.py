"""The forms that a file's entries can take. Each checks a tree, and describes itself as JSON Schema."""

from .alternatives import ByKey, ByShape, ByWord
from .form import MOST_FAULTS, Findings, Form, Respelt, Schema, pairs_of, text_of
from .lists import Many, Pair, Table
from .records import Key, Record
from .scalars import Text, Value, Whole, Word

__all__ = [
    "MOST_FAULTS",
    "ByKey",
    "ByShape",
    "ByWord",
    "Findings",
    "Form",
    "Key",
    "Many",
    "Pair",
    "Record",
    "Respelt",
    "Schema",
    "Table",
    "Text",
    "Value",
    "Whole",
    "Word",
    "pairs_of",
    "text_of",
]

"""Answers as students and graders type them."""

import re
from pathlib import Path

import pytest
import yaml

import tutor
from tests.support.bundled import solution_of

TABLE = yaml.safe_load(Path(__file__).with_name("typed_answers.yaml").read_text(encoding="utf-8"))
ROWS = [
    (where, text, expected)
    for where, verdicts in TABLE.items()
    for expected, lines in verdicts.items()
    for text in lines.splitlines()
]


def checked(where, text):
    name, at, member = [*re.split("[@:]", where), None, None][:3]
    return tutor.check(solution_of(name), text, at, member=member)


@pytest.mark.parametrize(("where", "text", "expected"), ROWS)
def test_the_verdict(where, text, expected):
    verdict = checked(where, text)
    if expected in ("correct", "incorrect", "unreadable"):
        assert verdict.verdict == expected, verdict.message
    else:
        assert verdict.verdict == "incorrect", verdict.message
        assert expected in verdict.mistakes
        assert len(verdict.mistakes) <= 3

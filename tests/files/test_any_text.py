"""Any text gives a solution, which has passed its own checks, or a ProblemError."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tutor
from tests.support.solving import read_bytes, simple
from tutor.resources import starters

pytestmark = pytest.mark.filterwarnings("ignore::tutor.errors.GuessWarning")
seeded = settings(max_examples=250, derandomize=True, deadline=None, database=None)

FILES = [path.read_text("utf-8") for name, path in starters().items() if name != "book"]
TYPED = "0 1 2.5 1,5 1e30 ½ ² + - * / ^ ( ) % ' \" x L a P pi sqrt( sin( kN m ft k deg ° per"
SIGNS = [*"[]{}:,-#&*!|>'\"\t\n ", "\r\n", "\0", "\xa0", "<<: ", "*a", "&a ", "---\n", "parts: "]
values = st.lists(st.sampled_from([*TYPED.split(), " "]), max_size=7).map("".join) | st.text(max_size=12)


def outcome(read):
    with suppress(tutor.ProblemError):
        try:
            return "page 1 of" in tutor.render(tutor.solve(read()))
        except tutor.errors.SelfCheckError:
            return False
    return True


@seeded
@given(st.sampled_from(["force", "at", "direction", "distributed"]), values)
def test_any_value(key, text):
    load = {key: text} if key == "distributed" else {"force": "2 kN", "at": "1 m", key: text}
    assert outcome(lambda: tutor.load(simple("4 m", load)))


@seeded
@given(st.sampled_from(FILES), st.data())
def test_any_damage_to_a_file(text, data):
    lines = [line for line in text.splitlines() if line.strip() and not line.lstrip().startswith("#")]
    text = "\n".join(line.partition(" #")[0].rstrip() for line in lines)
    for _ in range(data.draw(st.integers(1, 2))):
        at, lost = data.draw(st.integers(0, len(text))), data.draw(st.integers(0, 4))
        text = text[:at] + data.draw(st.sampled_from(SIGNS) | values) + text[at + lost :]
    assert outcome(lambda: read_bytes(text))


@seeded
@given(st.binary(max_size=60))
def test_any_bytes(content):
    assert outcome(lambda: read_bytes(content))

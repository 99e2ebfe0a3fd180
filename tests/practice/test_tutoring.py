"""A topic that tells the tutor nothing still gets a lesson."""

import pytest

from tests.practice.test_session import assert_can_be_worked
from tests.support.bundled import trace_named
from tutor.practice.judging.lesson import Lesson
from tutor.practice.tutoring import Tutoring


@pytest.mark.parametrize(
    "name", ["stresses-in-a-tee", "half-loaded-arch", "line-of-action", "tubular-column"]
)
def test_a_problem_can_be_worked_with_no_hook(name, monkeypatch):
    monkeypatch.setattr(Lesson, "tutoring", property(Tutoring))
    assert_can_be_worked(trace_named(name))

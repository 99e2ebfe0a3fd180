"""A frame that cannot be solved is refused with its line and its cause."""

import pytest

from tests.support.solving import frame, read_bytes
from tutor.errors import InputError, ProblemError, UnstableError
from tutor.model.read import read_problem
from tutor.solving import trace_of

PORTAL = """\
kind: frame
joints:
  A: [0, 0]
  B: [0, 4]
  C: [6, 4]
  D: [6, 0]
members:
  - A-B
  - B-C
  - C-D
supports:
  - {at: A, type: pin}
  - {at: D, type: roller}
hinges: []
loads:
  - {force: 9, at: B}
"""
LOAD = "force: 9, at: B"
TWO_PINS = {"roller": "pin"}
RING = {"- C-D": "- C-D\n  - D-A"}
FRAMES = [
    ({"- C-D": "- C-E"}, InputError, 10, "there is no joint 'E'"),
    ({"at: D": "at: E"}, InputError, 13, "there is no joint 'E'"),
    ({"[]": "[E]"}, InputError, 14, "there is no joint 'E'"),
    ({"at: B": "at: E"}, InputError, 16, "there is no joint 'E'"),
    ({"at: B": "at: 2"}, InputError, 16, "a distance needs 'member' too"),
    ({"at: B": "member: A-C, at: 1"}, InputError, 16, "there is no member A-C"),
    ({"at: B": "member: A-B, at: 5"}, InputError, 16, "is off member A-B"),
    ({"at: B": "member: A-B, at: C"}, InputError, 16, "joint C is not on member A-B"),
    ({"at: B": "member: B-A, at: 1"}, InputError, 16, "write member: A-B"),
    ({"at: B": "at: B, direction: [a - b, 0]"}, InputError, 16, "assume: [a - b > 0]"),
    ({LOAD: "distributed: 1, member: A-B, per: projection"}, InputError, 16, "A-B has no projection"),
    (
        {LOAD: "distributed: 1, member: C-D, per: projection", "[6, 0]": "[a, 0]"},
        InputError, 16, "not known whether the projection of member C-D",
    ),
    ({"[6, 4]": "[0, 4]"}, InputError, 9, "member B-C has zero length"),
    ({"- C-D": "- C-D\n  - C-B"}, InputError, 11, "member C-B is repeated"),
    ({"  - C-D\n": ""}, InputError, 6, "joint D is connected to nothing"),
    ({"  - B-C\n": ""}, InputError, 9, "member C-D is not connected to A-B"),
    ({"[6, 0]": "[3, 4]"}, InputError, 6, "write that member as B-D-C"),
    ({"at: D": "at: A"}, InputError, 13, "joint A has two supports"),
    (
        TWO_PINS | {"[]": "[B]", LOAD: "couple: 1, at: B, direction: cw"},
        InputError, 16, "this couple is on the hinge at B",
    ),
    ({"pin": "roller"}, UnstableError, 12, "unstable: its reactions are all parallel"),
    (
        {"roller": "roller, surface: 90"},
        UnstableError, 12, "concurrent: their lines all pass through joint A",
    ),
    (
        {"A, type: pin": "A, type: link, direction: [3, 2]}\n  - {at: B, type: roller, surface: 90"},
        UnstableError, 12, "concurrent: their lines all pass through joint C",
    ),
    (
        TWO_PINS | {"[6, 0]": "[12, 8]", "[]": "[C]"},
        UnstableError, 12, "unstable: the three hinges A, C and D are in a line",
    ),
    (TWO_PINS | {"[]": "[B, C]"}, UnstableError, 12, "unstable: it is a mechanism, in which joints B, C"),
]  # fmt: skip


def refusal(text):
    with pytest.raises(ProblemError) as caught:
        trace_of(read_bytes(text.encode(), "problem.yaml"))
    return caught.value


@pytest.mark.parametrize(("changes", "kind", "line", "cause"), FRAMES, ids=[case[-1] for case in FRAMES])
def test_frames(changes, kind, line, cause):
    text = PORTAL
    for old, new in changes.items():
        text = text.replace(old, new)
    error = refusal(text)
    assert cause in error.cause
    assert (type(error), error.place.line) == (kind, line)


def test_a_load_goes_to_the_member_of_that_name_before_a_run_with_the_same_ends():
    joints = {"A": [0, 0], "B": [2, 2], "C": [4, 0]}
    problem = read_problem(frame(joints, "A-B-C A-C", {"A": "pin"}, {"distributed": 1, "member": "A-C"}))
    assert [load.member.name for load in problem.member_loads] == ["A-C"]


@pytest.mark.parametrize(
    ("changes", "degree"),
    [
        (TWO_PINS, 1),
        ({"pin": "fixed", "roller": "fixed"}, 3),
        ({"pin": "fixed", "roller": "fixed", "[]": "[B]"}, 2),
        (RING, 3),
        (RING | TWO_PINS, 4),
        (RING | {"[]": "[B]"}, 2),
        (RING | {"[]": "[A, D]"}, 1),
        ({"A-B\n  - B-C\n  - C-D": "A-B-C-D-A", "[]": "[A]"}, 2),
    ],
)
def test_one_with_restraints_to_spare_is_solved_with_its_degree(changes, degree):
    text = PORTAL
    for old, new in changes.items():
        text = text.replace(old, new)
    steps = trace_of(read_bytes(text.encode(), "problem.yaml")).steps()
    assert [step.reason.degree for step in steps if step.reason.id == "indeterminate"] == [degree]

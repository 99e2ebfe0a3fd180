"""Bad input is refused with its line and its cause."""

import pytest

from tests.support.solving import read_bytes, simple
from tutor.errors import InputError
from tutor.model.read import read_problem

BEAM = """\
kind: beam
length: 10 m
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: 10 m}
hinges: [4 m]
loads:
  - {force: 9 kN, at: 3 m}
"""
LOAD = "{force: 9 kN, at: 3 m}"


def refusal(content, kind=InputError):
    with pytest.raises(kind) as caught:
        read_bytes(content.encode() if isinstance(content, str) else content, "beam.yaml")
    return caught.value


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("hinges", "hingse", 6, "unknown key 'hingse' in a beam; did you mean 'hinges'?"),
        ("force:", "forse:", 8, "did you mean 'force'?"),
        ("roller", "roler", 5, "did you mean 'roller'?"),
        ("kind: beam", "kind: baem", 1, "did you mean 'beam'?"),
        ("kind: beam\n", "", 1, "needs 'kind'"),
        ("length: 10 m\n", "", 1, "needs 'length'"),
        ("length: 10 m", "length: -10 m", 2, "greater than zero"),
        ("length: 10 m", "length:", 2, "has no value"),
        ("length: 10 m", "length: 10 kN", 2, "must be a length"),
        ("9 kN", "9 kN/m", 8, "must be a force, such as 9 kN, but '9 kN/m' is a force per length"),
        ("9 kN", "9 kN*m", 8, "is a moment"),
        ("9 kN", "9x", 8, "cannot depend on x"),
        ("9 kN", "1,5 kN", 8, "a comma split a value"),
        ("at: 3 m", "at: 11 m", 8, "11 m is off the beam, which runs from 0 to 10 m"),
        ("at: 3 m", "at: -1 m", 8, "off the beam"),
        ("at: 3 m", "at: 120%", 8, "off the beam"),
        ("at: 3 m", "at: a", 8, "assume: [4 m < a] or assume: [a < 4 m]"),
        ("at: 3 m", "at: 3 m, at: 4 m", 8, "given twice"),
        ("at: 3 m", "at: 3 m, direction: donw", 8, "did you mean 'down'?"),
        ("at: 3 m", "at: 3 m, direction: [0, 0]", 8, "points nowhere"),
        ("at: 3 m", "at: 3 m, direction: pi/4", 8, "for radians write"),
        ("at: 3 m", "at: 3 m, attached_at: 4 m", 8, "this arm is on a hinge"),
        ("at: 3 m}", "at: 3 m", 8, "not valid YAML"),
        (LOAD, "{couple: 2, at: 4 m, direction: cw}", 8, "side: left or side: right"),
        (LOAD, "{couple: 2, at: 3 m}", 8, "needs 'direction'"),
        (LOAD, "{force: 1, couple: 2, at: 3 m}", 8, "exactly one of"),
        (LOAD, "{distributed: 2 kN}", 8, "must be a force per length"),
        (LOAD, "{distributed: 2, from: 5, to: 3}", 8, "'from' must be less than 'to'"),
        (LOAD, "{distributed: [1, 2, 3]}", 8, "list of two values"),
        ("[4 m]", "[10 m]", 6, "cannot be at an end"),
        ("[4 m]", "[4 m, 400 cm]", 6, "listed twice"),
        ("fixed, at: 0", "fixed, at: 4", 4, "is on a hinge"),
        ("fixed, at: 0", "fixed, at: 0, surface: 30", 4, "unknown key 'surface'"),
        ("roller", "link", 5, "needs 'direction'"),
        ("roller", "spring, stiffness: 0", 5, "greater than zero"),
        ("type:", "name: A, type:", 5, "two supports are named 'A'"),
    ],
)
def test_a_slip(old, new, line, cause):
    error = refusal(BEAM.replace(old, new))
    assert cause in error.cause
    assert str(error).startswith(f"beam.yaml, line {line}: ")


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        ("format: 2", "reads format 1"),
        ("length: 4 m", "given twice"),
        ("units: {force: m}", "not a unit of force"),
        ("given: {m: 2}", "cannot be a symbol"),
        ("given: {a: 2b, b: a}", "in terms of itself"),
        ("assume: [a]", "not an inequality"),
        ("assume: [a < b, b < a]", "cannot hold together"),
        ("vary: {P: {from: 1}}", "needs 'to'"),
        ("digits: 0", "from 1 to 12"),
        ("EI: 5 kN", "flexural rigidity"),
        ("method: section", "did you mean 'sections'?"),
        ("title: " + "a" * 201, "at most 200 characters"),
        ("---\nkind: beam", "a second problem"),
        ("find: " + "[" * 20 + "]" * 20, "nest at most 12"),
        ("find: &loop [*loop]", "names nothing above it"),
        ("title: \x07", "control character"),
    ],
)
def test_a_bad_extra_line(extra, cause):
    error = refusal(BEAM + extra)
    assert cause in error.cause
    assert error.place.line == 9


def test_loads_have_a_limit():
    assert len(read_bytes((BEAM + f"  - {LOAD}\n" * 119).encode(), "beam.yaml").loads) == 120
    error = refusal(BEAM + f"  - {LOAD}\n" * 120)
    assert (error.cause, error.place.line) == ("'loads' may have at most 120 entries", 128)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"- 1", "keys and values"),
        (b"title: caf\xc3\xa9 caf\xe9", "not UTF-8"),
        (b"#" * 200_001, "at most 200,000 bytes"),
        (b"a: &a [%s]\nb: [%s]" % (b"1," * 200, b"*a," * 200), "at most 10,000 values"),
    ],
    ids=["empty", "list", "mixed encodings", "large", "aliases"],
)
def test_a_file_that_is_no_problem(content, cause):
    assert cause in refusal(content).cause


def test_many_positions_in_no_order_ask_for_assume():
    with pytest.raises(InputError, match=r"no known order.*assume"):
        read_problem(simple("L", *({"force": 1, "at": f"a{index}"} for index in range(30))))


def test_a_dict_is_refused_by_its_path():
    with pytest.raises(InputError, match=r"at loads\[1\]\.at: .*off the beam"):
        read_problem(simple(4, {"force": 1, "at": 1}, {"force": 1, "at": 5}))


def test_a_missing_file_suggests_the_near_example():
    with pytest.raises(InputError, match="did you mean 'two-couples'"):
        read_problem("two-cuoples")

"""Faults told together, `tutor validate` and `tutor schema`."""

import json
import re

import jsonschema
import pytest
import yaml

from tests.support.commands import BEAM, refused, run
from tests.support.solving import read_bytes
from tutor.errors import InputError, LimitError
from tutor.resources import TEMPLATES, starters, worked_examples

FAULTY = """\
kind: beam
length: 6 m
digits: many
supports:
  - {type: pinn, at: 0}
  - {type: roller, at: 7 m}
loads:
  - {force: 9 kipp, at: 2 kN}
  - {forse: 9 kN, at: 2 m}
  - {distributed: 2 kN/m, from: 4 m, to: 1 m}
  - {force: 1 kN, at: 1 m}
"""


def lines_of(text):
    with pytest.raises(InputError) as caught:
        read_bytes(text)
    return [int(line) for line in re.findall(r"^beam.yaml, line (\d+)", str(caught.value), re.M)]


def test_all_faults_are_told_in_order():
    assert lines_of(FAULTY) == [3, 5, 6, 8, 8, 9, 10]


def test_what_cannot_be_judged_for_want_of_a_length_is_not_called_a_fault():
    assert lines_of(FAULTY.replace("6 m", "6 mtr")) == [2, 3, 5, 8, 8, 9]


def test_a_faulty_given_value_is_told_once():
    assert lines_of(BEAM.replace("3 kN", "load").replace("at: 0", "at: 0 kN") + "given: {load: 3 kipp}") == [
        3,
        5,
    ]


def test_the_faults_of_every_part_are_told():
    parts = "parts:\n  - {loads: [{force: 1, at: 9}]}\n  - {hinges: [8]}\n  - {}\n"
    assert lines_of(BEAM + parts) == [6, 7]


def test_a_flood_of_faults_is_cut_short():
    assert len(lines_of(BEAM + "".join(f"key{n}: 1\n" for n in range(99)))) == 20


def test_the_spot_is_marked(folder):
    (folder / "beam.yaml").write_text(FAULTY)
    lines = refused("solve", "beam.yaml").splitlines()
    marked = [
        text[marks.index("^") : marks.rindex("^") + 1]
        for text, marks in zip(lines[1::3], lines[2::3], strict=True)
    ]
    assert marked[:6] == ["many", "pinn", "7 m", "kipp", "2 kN", "forse"]


def test_validate_reads_every_file_and_solves_none(folder):
    (folder / "unstable.yaml").write_text(BEAM.replace("fixed", "roller"))
    assert (run("validate", ".").stdout, run("validate", "-", input=BEAM).exit_code) == (
        "unstable.yaml: ok\n",
        0,
    )
    (folder / "bad.yaml").write_text(FAULTY)
    (folder / "range.yaml").write_text(BEAM + "vary: {P: {from: 5, to: 1}}")
    result = run("validate", ".", "none.yaml")
    assert (result.exit_code, result.stdout) == (2, "unstable.yaml: ok\n")
    assert all(
        words in result.stderr for words in ("bad.yaml, line 10", "range.yaml, line 5", "3 of 4 files")
    )


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(run("schema").stdout)
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


def test_every_bundled_file_fits_the_schema(validator):
    for path in (*worked_examples().values(), *starters().values(), *(TEMPLATES / "books").glob("*.yaml")):
        validator.validate(yaml.safe_load(path.read_text("utf-8")))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("length", "lenght"),
        ("fixed", "fixd"),
        ("force", "forse"),
        (", at: 4 m", ""),
        ("0}", "0, surface: 3}"),
    ],
)
def test_the_schema_refuses_what_the_reader_does(old, new, validator):
    assert not validator.is_valid(yaml.safe_load(BEAM.replace(old, new)))
    assert lines_of(BEAM.replace(old, new))


@pytest.mark.parametrize(
    ("extra", "limit"),
    [
        ("find: " + "[" * 50_000, "nest at most 12"),
        (
            "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9)),
            "10,000 values",
        ),
        ("given: {" + "".join(f"a{n + 1}: a{n}, " for n in range(900)) + "}", "at most 60 entries"),
        ("hinges: [" + "1, " * 31 + "]", "at most 30 entries"),
        ("vary: {a: [" + "1, " * 1001 + "]}", "at most 1,000 entries"),
    ],
    ids=["nesting", "aliases", "given", "hinges", "vary"],
)
def test_a_limit_is_named(extra, limit):
    with pytest.raises(LimitError, match=limit):
        read_bytes(BEAM + extra)

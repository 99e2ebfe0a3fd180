"""What can be read and solved, but is most likely not what was meant, is warned of."""

import warnings

import pytest
import yaml

import tutor
from tests.support.solving import solved
from tests.support.typed_files import AT_C, COLUMN, LOAD, PLATE, RECTANGLE, SPAN, TRUSS, loaded
from tutor.resources import starters, worked_examples
from tutor.solving.plausibility import doubts_about

BENT = f"{SPAN}, {LOAD}, find: deflection"
PROPPED = "kind: beam, length: 8 m, EI: 9000 kN*m^2, supports: [{type: fixed, at: 0}, "
DOUBTED = [
    (f"{BENT}, E: 200, I: 8e-5", ["0.0002 GPa", "greatest deflection"]),
    (f"{BENT}, E: 200 MPa, I: 8e-1", ["0.2 GPa"]),
    (f"{BENT}, E: 200 GPa, I: 80e6", ["greatest deflection"]),
    (f"{SPAN}, {LOAD}, find: stress, cross_section: [{{shape: circle, d: 200}}]", ["bending stress"]),
    (f"{SPAN}, {LOAD}, {RECTANGLE}, allowable: 12", ["0.012 MPa"]),
    (f"{COLUMN}, E: 200 GPa, I: 4e6", ["out of all proportion"]),
    (f"{COLUMN}, E: 200 GPa, cross_section: [{{shape: circle, d: 50}}]", ["slenderness"]),
    (PROPPED + "{type: roller, at: L, settlement: 10}]", ["settles 10 m"]),
    (
        PROPPED + "{type: roller, at: L, surface: wall, settlement: 10 mm}]",
        ["holds nothing up", "'EI' has no"],
    ),
    (f"{SPAN}, {LOAD}, EI: 9000", ["add find: deflection"]),
    (f"{BENT}, EI: 9000, I: 8e-5", ["'I' has no effect"]),
    (f"{SPAN}, {LOAD}, {RECTANGLE}", ["'cross_section' has no effect"]),
    (f"{SPAN}, {LOAD}, given: {{Q: 3 kN}}", ["nothing uses it"]),
    (f"{TRUSS}, {AT_C}, moment_side: tension", ["no moment diagram"]),
    (loaded("{force: 5 kN, at: 3 m, side: left}"), ["not at a hinge"]),
    (loaded("{force: -5 kN, at: 3 m}"), ["acts upward"]),
    (loaded("{force: 5 kN, at: l/2}"), ["did you mean L"]),
    (loaded("{force: 5 kN, at: B}"), ["by default"]),
    (loaded("{force: 5, at: 3 m}") + ", E: 200 GPa, I: 8e-8, find: deflection", ["is read in N"]),
    (
        f"I: 8e7 mm^4, E: 200 GPa, {SPAN}, loads: [{{force: 9 kN, at: 3000}}], find: deflection",
        ["read in mm"],
    ),
    (f"{PLATE}, find: extremes", ["'find' has no effect"]),
    ("kind: cable, ends: [[0, 0], [9, 2]], sag: 1, loads: [{udl: 1}]", ["write 'lowest'"]),
    (f"{BENT}, E: 200 GPa, I: 80e6 mm^4", []),
    (f"{BENT}, E: 2e8, I: 8e-5", []),
    (loaded("{force: 5 kN, at: 3}, {force: -2, at: 50%}"), []),
    (
        "kind: beam, length: 4, supports: [{type: fixed, at: 0}], loads: [{udl: 1}], EI: 1, find: deflection",
        [],
    ),
]


@pytest.mark.parametrize(("typed", "causes"), DOUBTED, ids=[typed[-60:] for typed, _ in DOUBTED])
def test_what_is_absurd_or_idle_is_warned_of(typed, causes):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        tutor.solve(tutor.load(yaml.safe_load("{" + typed + "}")))
    said = [str(warning.message) for warning in caught]
    assert len(said) == len(causes), said
    assert all(cause in message for cause, message in zip(causes, said, strict=True)), said


@pytest.mark.sweep
def test_our_own_files_raise_no_doubt():
    files = [*worked_examples().values(), *(path for kind, path in starters().items() if kind != "book")]
    assert [str(doubt) for path in files for doubt in doubts_about(solved(path))] == []

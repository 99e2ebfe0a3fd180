"""Every problem through every format."""

import json
import re
from pathlib import Path

import pytest
from rich.cells import cell_len

import tutor
from tests.support.bundled import NAMES, solution_of, trace_named
from tests.support.seeds import few_of
from tests.support.solving import simple
from tests.support.tex import compiled, needs_tex
from tutor.resources import TEMPLATES
from tutor.trace.steps import Balance, Summarise
from tutor.writers.formats import Options, written

SNAPSHOTS = Path(__file__).parent / "snapshots"
PAGES = {
    "two-point-loads": 6,
    "cantilever-with-end-couple": 3,
    "partial-uniform-load": 6,
    "two-couples": 6,
    "loads-on-arms": 6,
    "hinged-beam-on-three-supports": 8,
    "cantilever-with-hinged-span": 7,
    "overhang-with-trapezoidal-load": 7,
}


def heads(text):
    return [(int(n), int(m)) for n, m in re.findall(r"page (\d+) of (\d+)", text)]


def steps_of(trace):
    inner = (step for part in trace.parts.values() for step in steps_of(part))
    return [trace.opening, *inner, *trace.steps()]


def expected_heads(name):
    count = len(solution_of(name).pages)
    return [(number, count) for number in range(1, count + 1)]


@pytest.mark.parametrize(("name", "count"), PAGES.items())
def test_page_counts(name, count):
    assert len(solution_of(name).pages) == count


@pytest.mark.parametrize("width", [40, 80])
@pytest.mark.parametrize("name", few_of(NAMES, every=20))
def test_the_terminal_keeps_to_its_width_and_its_pages(name, width):
    text = tutor.render(solution_of(name), "terminal", width=width)
    assert heads(text) == expected_heads(name)
    assert max(map(cell_len, text.splitlines())) < width
    assert not re.search(r" +$|\x1b|None|\ue000", text, re.MULTILINE)


@pytest.mark.parametrize("name", few_of(NAMES, every=20))
def test_a_poor_character_set_loses_nothing(name):
    encoding = ("ascii", "cp1252", "cp437")[NAMES.index(name) % 3]
    text = str(written(trace_named(name), "terminal", Options(encoding=encoding)))
    unicode = tutor.render(solution_of(name))
    assert text.encode(encoding)
    assert text.count("?") == unicode.count("?")
    assert max(map(len, text.splitlines())) < 80


@needs_tex
@pytest.mark.parametrize("name", few_of(NAMES, every=60))
def test_page_n_is_sheet_n_of_the_pdf(name, tmp_path):
    paper = "letter" if NAMES.index(name) % 2 else "a4"
    sheets = compiled(written(trace_named(name), "latex", Options(paper=paper)), tmp_path)
    assert [heads(sheet) for sheet in sheets] == [[head] for head in expected_heads(name)]


@needs_tex
@pytest.mark.sweep
def test_a_step_taller_than_a_page_is_split_before_numbering(tmp_path):
    solution = tutor.solve(tutor.load(simple(30, *({"force": n, "at": n} for n in range(1, 29)))))
    sheets = compiled(tutor.render(solution, "latex"), tmp_path)
    assert len(sheets) == len(solution.pages)
    assert sum("Ans." in sheet and "V =" in sheet for sheet in sheets) > 1


@pytest.mark.parametrize("name", few_of(NAMES, every=20))
def test_json_holds_every_step_once(name):
    pages = json.loads(tutor.render(solution_of(name), "json"))["pages"]
    trace = trace_named(name)
    steps = [step for page in pages for step in page["steps"]]
    assert [step["reason"] for step in steps] == [each.reason.id for each in steps_of(trace)]
    sentences = [step["text"] for step in steps if step["kind"] not in ("heading", "summarise")]
    assert all(re.fullmatch(r"\S.*[.:?]", text) and "  " not in text for text in sentences)
    numbers = [step["number"] for step in steps if "number" in step]
    assert numbers == list(range(1, len(numbers) + 1))


def test_every_sentence_is_told_by_some_problem():
    steps = [step for name in NAMES for step in steps_of(trace_named(name))]
    phrases = [step.reason for step in steps]
    phrases += [step.caution for step in steps if isinstance(step, Summarise) and step.caution]
    told = {f"{phrase.file}_{phrase.id}" for phrase in phrases} | {"plot_axes"}  # only handouts have it
    blocks = {
        block if path.stem == "narration" else f"{path.stem}_{block}"
        for path in (*TEMPLATES.glob("narration/*.j2"), *TEMPLATES.glob("topics/*/narration.j2"))
        for block in re.findall(r"{% block (\w+)", path.read_text("utf-8"))
    }
    files = {phrase.file for phrase in phrases}
    assert {block for block in blocks if block.partition("_")[0] in files} == told
    in_manual = {block.removeprefix("manual_") for block in blocks if re.match(r"manual_\w+_", block)}
    assert in_manual <= told


@pytest.mark.parametrize("name", few_of(NAMES, every=20))
def test_each_sign_convention_is_stated_once(name):
    statements = re.findall(r"Signs: .{20}", tutor.render(solution_of(name)))
    assert len(statements) == len(set(statements))
    steps = steps_of(trace_named(name))
    has_signed_forces = (
        any(isinstance(step, Balance) or step.reason.id == "end_shears" for step in steps)
        or "resultant" in solution_of(name).answers
    )
    assert bool(statements) == has_signed_forces


@pytest.mark.parametrize("path", sorted(SNAPSHOTS.iterdir()), ids=lambda path: path.name)
def test_snapshots(path):
    name, *rest = path.stem.split(".")
    options = Options(
        style="manual" if "manual" in rest else "textbook", encoding="ascii" if "ascii" in rest else "utf-8"
    )
    assert str(written(trace_named(name), "terminal", options)) == path.read_text("utf-8")


def test_a_reversed_reaction_is_not_labelled_with_its_name():
    text = tutor.render(solution_of("two-couples"))
    assert "R_A = −3 kip, so 3 kip ↓" in text
    assert "R_A = 3 kip" not in text


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("two-couples", "holds throughout 0 < x < 15 ft. V_max"),
        ("partial-uniform-load", "holds throughout 17 ft < x < 20 ft. V_max"),
        ("loads-on-arms", "The same magnitude is reached throughout 8 ft < x < 12 ft."),
    ],
)
def test_a_greatest_value_is_placed_over_its_whole_stretch(name, words):
    assert words in " ".join(tutor.render(solution_of(name)).split())

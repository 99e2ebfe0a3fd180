"""What users stored with release 0.1.0 still opens. That release made all of `stored/`: never renew it."""

import csv
import json
import shutil
import warnings
import zipfile
from pathlib import Path

import pytest
import sympy

import tutor
from tests.support.bundled import NAMES, trace_named
from tests.support.commands import done, run
from tests.support.seeds import few_of
from tests.support.solving import solved
from tests.support.student import practise
from tutor.practice.records.place_keys import PlaceKeys
from tutor.practice.records.progress import Place, Progress
from tutor.publish.blanks import without_results
from tutor.publish.marking import cells_of
from tutor.topic_table import KINDS, topic_named
from tutor.trace.reasons import Phrase
from tutor.writers.formats import Options, written

STORED = Path(__file__).parent / "stored"
ANSWERS = json.loads((STORED / "answers.json").read_text())
CSV_COLUMNS = json.loads((STORED / "csv-columns.json").read_text("utf-8"))
SESSIONS = json.loads((STORED / "sessions.json").read_text())


def assert_kept(old, new, path):
    """New keys are allowed, and so is another way of writing a value."""
    if isinstance(old, dict):
        for key in old:
            assert_kept(old[key], new[key], f"{path}.{key}")
    elif isinstance(old, list):
        for index, pair in enumerate(zip(old, new, strict=True)):
            assert_kept(*pair, f"{path}[{index}]")
    elif old != new:
        assert sympy.simplify(sympy.S(f"({old}) - ({new})")) == 0, path


@pytest.mark.parametrize("name", ANSWERS)
def test_json_answers_are_kept(name):
    assert_kept(ANSWERS[name], json.loads(tutor.render(tutor.solve(tutor.load(name)), "json")), name)


# What each of those students had found, as the release itself read it, less what is no longer worked out.
FOUND = json.loads((STORED / "found.json").read_text("utf-8"))
NO_LONGER_FOUND = {"portal-frame": {"YB"}, "footbridge-cable": {"x0"}, "lamp-on-two-cables": {"hT1"}}


def resumed_session(arguments, profile):
    """As the tutor saves it again, straight after taking it up."""
    said = practise(*arguments, lines=["why", "quit"])
    assert "where you left off" in said
    with Progress(str(profile)) as store:
        mode = "sketch" if "sketch" in arguments else "solve"
        return list(store.places(mode).values())[-1], said


@pytest.mark.parametrize("arguments", [session["arguments"] for session in SESSIONS], ids=" ".join)
def test_a_saved_place_is_taken_up_with_all_that_was_found(arguments, profile):
    shutil.copyfile(STORED / "progress.sqlite3", profile)
    old = FOUND[" ".join(arguments)]
    state, said = resumed_session(arguments, profile)
    assert {name for name, _ in old["found"]} - set(state["found"]) <= NO_LONGER_FOUND.get(
        arguments[0], set()
    )
    assert set(state["found"]) <= {name for name, _ in old["found"]}
    assert f"0 of {old['tried']} step" in said
    assert "Which reactions" not in said


def with_unknown_key(profile, *, written=(), recipe=None):
    """The place of a student who had found R_B, saved under a hash that no list of questions gives."""
    state = {
        "index": 4,
        "known": [0],
        "firsts": {},
        "mistakes": {},
        "written": [[2, line] for line in written],
    }
    with Progress(str(profile)) as store:
        store.save([], [], Place(PlaceKeys("unknown"), "solve", recipe, state))


def test_a_place_is_known_by_the_equations_written_in_it(profile):
    with_unknown_key(profile, written=["RA + RB = 15"])
    assert "where you left off" not in practise("two-couples")
    said = practise("two-point-loads")
    assert "R_B = 5 kip" in said
    assert "You have: R_A + R_B = 15" in said


def test_a_place_is_known_by_its_recipe(profile):
    with_unknown_key(profile, recipe=["beam", 1, 77])
    assert "where you left off" not in practise("--topic", "beam", "--level", "1", "--seed", "78")
    assert "where you left off" in practise("--topic", "beam", "--level", "1", "--seed", "77")


def test_a_place_that_nothing_identifies_is_taken_up_at_the_students_word(profile):
    with_unknown_key(profile)
    offer, _, resumed = practise("two-point-loads", lines=["resume"]).partition("> resume")
    assert ("type resume" in offer, "R_B = 5 kip" in offer, "R_B = 5 kip" in resumed) == (True, False, True)


def test_such_a_place_stays_in_the_file_until_then(profile):
    with_unknown_key(profile)
    practise("two-couples", lines=["skip"] * 20)
    assert "type resume" in practise("two-point-loads")


def test_saved_skills_are_kept(profile):
    shutil.copyfile(STORED / "progress.sqlite3", profile)
    report = run("progress").stdout
    assert all(skill in report for skill in ("reactions of supports", "trusses", "cables", "columns"))
    assert profile.read_bytes() == (STORED / "progress.sqlite3").read_bytes()


def rows_of(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("name", "problem", "options"),
    [
        *((name, name, ["--variants", 8]) for name in ("beam", "forces", "column")),
        *(
            (name, "beam", ["--roster", STORED / "handouts" / f"{name}.csv"])
            for name in ("by-id", "by-username", "by-name", "empty-ids")
        ),
    ],
)
def test_a_seed_draws_the_same_versions(name, problem, options, folder):
    done("handout", STORED / "handouts" / f"{problem}.yaml", *options, "--seed", "spring", "-o", "new.html")
    old_rows = rows_of(STORED / "handouts" / f"{name}-answers.csv")
    for old, new in zip(old_rows, rows_of("new-answers.csv"), strict=True):
        assert old.items() <= new.items()


@pytest.mark.parametrize("name", CSV_COLUMNS)
def test_the_spreadsheet_of_answers_keeps_its_columns(name):
    stored = CSV_COLUMNS[name]
    cells = dict(cells_of(solved(stored["problem"]) if "problem" in stored else trace_named(name)))
    for column, value in stored["columns"].items():
        if isinstance(value, str):
            assert_kept(value, cells[column], column)
        else:
            assert cells[column] == pytest.approx(value, rel=1e-8), column


def test_a_column_that_yields_has_its_new_column_last():
    stored = CSV_COLUMNS["column that yields"]
    assert [name for name, _ in cells_of(solved(stored["problem"]))] == [*stored["columns"], "σ_max (MPa)"]


@pytest.fixture(scope="module")
def overrides(tmp_path_factory):
    """All that `tutor templates` copied out, with a teacher's change in each kind of file."""
    path = tmp_path_factory.mktemp("overrides")
    with zipfile.ZipFile(STORED / "templates.zip") as archive:
        archive.extractall(path)
    for name, block_start in (
        ("narration/page.j2", "{% block answer %}"),
        ("narration/manual.j2", "{% block step %}"),
    ):
        text = (path / name).read_text("utf-8")
        (path / name).write_text(text.replace(block_start, block_start + "OurWords "), "utf-8")
    for name in ("latex/pages.tex.j2", "html/pages.html.j2", "terminal/pages.txt.j2"):
        (path / name).write_text("OurLayout\n" + (path / name).read_text("utf-8"), "utf-8")
    return path


@pytest.mark.parametrize(
    ("format_", "style"),
    [
        ("latex", "textbook"),
        pytest.param("html", "manual", marks=pytest.mark.sweep),
        pytest.param("terminal", "manual", marks=pytest.mark.sweep),
    ],
)
def test_an_override_folder_takes_effect_on_every_example(format_, style, overrides):
    for name in ANSWERS:
        result = run("solve", name, "--format", format_, "--style", style, "--templates", overrides)
        assert (result.exit_code, result.stderr) == (0, ""), name
        assert "OurWords" in result.stdout, name
        assert "OurLayout" in result.stdout, name


@pytest.mark.parametrize("ending", ["tex", "html"])
def test_an_override_folder_serves_manuals_and_handouts(ending, overrides, folder):
    for command in ("manual", "handout"):
        done(command, "two-point-loads", "roof-truss", "--templates", overrides, "-o", f"{command}.{ending}")
        assert "OurLayout" in (folder / f"{command}.{ending}").read_text("utf-8")


@pytest.fixture(scope="module")
def edited_throughout(tmp_path_factory):
    """The released templates with every file and block touched, so that none is taken for one of ours."""
    path = tmp_path_factory.mktemp("edited")
    with zipfile.ZipFile(STORED / "templates.zip") as archive:
        archive.extractall(path)
    for file in path.rglob("*.j2"):
        text = file.read_text("utf-8")
        if "narration" in file.parts:
            text = text.replace("{% endblock %}", "{# ours #}{% endblock %}") + "{# ours #}"
        else:
            text += "<# ours #>" if "latex" in file.parts else "{# ours #}"
        file.write_text(text, "utf-8")
    return path


@pytest.mark.parametrize("kind", KINDS[KINDS.index("column") + 1 :])
def test_a_later_topic_gives_no_released_block_a_new_meaning(kind):
    """A teacher's version of that block would be used for it, and would say something else."""
    topic = topic_named(kind)
    topic.load(topic.solver)
    with zipfile.ZipFile(STORED / "templates.zip") as archive:
        texts = {
            Path(name).stem: archive.read(name).decode() for name in archive.namelist() if "narration" in name
        }
    own = (phrase for phrase in Phrase.declared() if phrase.__module__.startswith(f"tutor.topics.{kind}."))
    assert [phrase for phrase in own if f"{{% block {phrase.id} %}}" in texts.get(phrase.file, "")] == []


@pytest.mark.parametrize("name", few_of(NAMES, every=40))
def test_every_released_block_still_renders(name, edited_throughout):
    trace = trace_named(name)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for sheet, format_, style in (
            (trace, "html", "textbook"),
            (trace, "terminal", "manual"),
            (without_results(trace), "latex", "textbook"),
        ):
            assert written(sheet, format_, Options(style=style, templates=edited_throughout))

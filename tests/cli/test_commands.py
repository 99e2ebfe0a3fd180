import json
import os
import shutil
import subprocess
import sys

import pytest

import tutor
from tests.support.commands import BEAM, process, run
from tests.support.tex import needs_tex, sheets_of
from tutor.resources import starters, worked_examples


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_beam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "beam.yaml").write_text(BEAM)


def test_version_and_help():
    assert run("--version").output == f"tutor {tutor.__version__}\n"
    assert all(command in run("--help").output for command in ("solve", "examples", "new"))


def test_help_does_not_load_the_engine():
    code = "import sys, tutor.cli; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_examples_are_listed_with_titles():
    lines = [line.split(maxsplit=1) for line in run("examples").output.splitlines()]
    assert {name: tutor.load(name).title for name in worked_examples()} == dict(lines)


@pytest.mark.parametrize("kind", sorted(starters().keys() - {"book"}))
def test_a_starter_file_solves_from_standard_input(kind):
    assert "page 1 of" in run("solve", "-", input=run("new", kind).output).stdout


def test_the_starters_commented_loads_work_too():
    assert "N =" in run("solve", "-", input=run("new", "beam").output.replace("  # - {", "  - {")).stdout


def test_one_page():
    text = run("solve", "two-point-loads", "--page", "3").stdout
    assert "Example 1, page 3 of 6" in text
    assert text.count("page ") == 1
    refused = run("solve", "two-point-loads", "--page", "7")
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert "pages 1 to 6" in refused.stderr


def test_json_answers():
    data = json.loads(run("solve", "beam.yaml", "--format", "json").stdout)
    assert (data["format"], data["units"]) == (1, {"force": "kN", "length": "m"})
    assert data["answers"]["reactions"] == {"A": {"x": "0", "y": "3", "moment": "12"}}
    assert data["answers"]["segments"] == [{"from": "0", "to": "4", "N": "0", "V": "3", "M": "3*x - 12"}]


@pytest.mark.parametrize(
    ("name", "start"), [("a.tex", "\\documentclass"), ("a.JSON", "{"), ("a.txt", " Shear")]
)
def test_the_format_follows_the_ending(name, start, tmp_path):
    assert run("solve", "beam.yaml", "-o", name).exit_code == 0
    assert (tmp_path / name).read_text("utf-8").startswith(start)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["two-point-load"], "did you mean 'two-point-loads'"),
        (["beam.yaml", "-o", "beam.docx"], "--format"),
        (["beam.yaml", "-o", "beam.pdf", "--format", "json"], "its ending is not that of json"),
        (["beam.yaml", "--format", "pdf"], "add -o"),
        (["beam.yaml", "-o", "nowhere/beam.tex"], "folder does not exist"),
        (["beam.yaml", "-o", "beam.yaml", "--format", "json"], "one of the files to be read"),
        (["beam.yaml", "-o", ".", "--format", "json"], "cannot write"),
    ],
)
def test_refusals(arguments, words, tmp_path):
    result = run("solve", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("beam.yaml", BEAM)]


def test_a_bad_problem_names_its_line_and_leaves_the_old_output(tmp_path):
    (tmp_path / "beam.yaml").write_text(BEAM.replace("at: 4 m", "at: 5 m"))
    (tmp_path / "beam.tex").write_text("old")
    result = run("solve", "beam.yaml", "-o", "beam.tex")
    assert result.exit_code == 2
    assert result.stderr.startswith("tutor: beam.yaml, line 4:")
    assert (tmp_path / "beam.tex").read_text() == "old"


def test_an_error_cannot_steer_the_terminal():
    assert "\\x1b[31m" in run("solve", "-", input='kind: "\\e[31m"').stderr


def test_colour_only_where_it_is_wanted():
    assert b"\x1b[" not in process("solve", "beam.yaml").stdout
    assert b"\x1b[31m" in process("solve", "beam.yaml", FORCE_COLOR="1", TERM="xterm").stdout
    assert (
        b"\x1b[31m" not in process("solve", "beam.yaml", FORCE_COLOR="1", TERM="xterm", NO_COLOR="1").stdout
    )


def test_a_windows_code_page_keeps_the_accents_it_has(tmp_path):
    (tmp_path / "beam.yaml").write_text(BEAM + "title: Poutre encastrée ő\n", encoding="utf-8")
    result = process("solve", "beam.yaml", PYTHONIOENCODING="cp1252")
    assert "Poutre encastrée o" in result.stdout.decode("cp1252")


def test_a_template_can_be_overridden(tmp_path):
    (tmp_path / "mine/narration").mkdir(parents=True)
    template = tmp_path / "mine/narration/cut.j2"
    template.write_text("{% block segment %}Schnitt bei {{ interval }}.{% endblock %}")
    assert "Schnitt bei 0 < x < 4 m." in run("solve", "beam.yaml", "--templates", "mine").stdout


@pytest.mark.parametrize(
    ("fault", "status"),
    [("{{ intervall }}", 0), ("{{ interval ", 2), ("{{ problem.__class__.__name__ }}", 0)],
)
def test_a_faulty_template_is_reported_with_its_line(fault, status, tmp_path):
    """One that is well formed gives way to ours."""
    (tmp_path / "mine/narration").mkdir(parents=True)
    (tmp_path / "mine/narration/cut.j2").write_text("{% block segment %}\n" + fault + "{% endblock %}")
    result = run("solve", "beam.yaml", "--templates", str(tmp_path / "mine"))
    assert (result.exit_code, result.stdout) == (status, "" if status else run("solve", "beam.yaml").stdout)
    assert "cut.j2, line 2" in result.stderr


@needs_tex
def test_pdf(tmp_path):
    assert run("solve", "beam.yaml", "-o", "my beam é.pdf").exit_code == 0
    assert len(sheets_of(tmp_path / "my beam é.pdf")) == 3
    assert sorted(path.name for path in tmp_path.iterdir()) == ["beam.yaml", "my beam é.pdf"]


@needs_tex
def test_pdf_through_latexmk(tmp_path, monkeypatch):
    if not shutil.which("latexmk") and not os.environ.get("CI"):
        pytest.skip("needs latexmk")
    which = shutil.which
    monkeypatch.setattr(shutil, "which", lambda name: which(name) if name == "latexmk" else None)
    assert run("solve", "beam.yaml", "-o", "beam.pdf").exit_code == 0
    assert len(sheets_of(tmp_path / "beam.pdf")) == 3


def test_where_tex_is_asked_for_and_missing_the_latex_is_kept_and_no_file_is_lost(tmp_path):
    (tmp_path / "beam.tex").write_text("my own notes")
    result = run("solve", "beam.yaml", "-o", "beam.pdf", "--engine", "tex", env={"PATH": ""})
    assert result.exit_code == 2
    assert "beam-2.tex" in result.stderr
    assert "Install TeX Live" in result.stderr
    assert (tmp_path / "beam-2.tex").read_text().startswith("\\documentclass")
    assert (tmp_path / "beam.tex").read_text() == "my own notes"
    assert not (tmp_path / "beam.pdf").exists()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BEAM.replace("3 kN", "2t"), "write it like 2 t"),
        (BEAM.replace("3 kN", "P") + "given: {p: 3 kN}\n", "did you mean 'P'"),
    ],
)
def test_likely_slips_are_not_taken_for_symbols(text, words):
    assert words in run("solve", "-", input=text).stderr

"""What the documentation shows really works."""

import re
import textwrap
from pathlib import Path

import pytest

import tutor
from tests.support.commands import done

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def fenced(language, pages=PAGES):
    blocks = (re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S) for page in pages)
    return [text for page in blocks for kind, text in page if kind == language]


@pytest.mark.parametrize("text", fenced("yaml"))
def test_files_work(text, tmp_path):
    (tmp_path / "problem.yaml").write_text(text, encoding="utf-8")
    if "kind: book" in text:
        done("manual", tmp_path / "problem.yaml", "-o", tmp_path / "manual.tex")
        assert "page 1 of" in (tmp_path / "manual.tex").read_text()
    else:
        assert tutor.solve(tutor.load(tmp_path / "problem.yaml")).answers


@pytest.mark.parametrize("code", fenced("python"))
def test_python_runs(code, capsys):
    exec(textwrap.dedent(code), {})
    assert "page 1 of" in capsys.readouterr().out


def test_the_readme_shows_real_output():
    (shown,) = fenced("", PAGES[:1])
    assert shown in tutor.render(tutor.solve(tutor.load("two-point-loads")))

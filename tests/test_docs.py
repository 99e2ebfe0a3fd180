"""What the documentation shows really works."""

import json
import re
import shlex
import subprocess
import textwrap
from pathlib import Path

import pytest

import tutor
from tests.support.commands import BEAM, done, run
from tests.support.tex import needs_tex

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


def marks_for(block):
    if ".pdf" in block:
        yield needs_tex
    if "all-examples" in block or "--variants" in block:
        yield pytest.mark.sweep


# The other blocks install, test or benchmark the project.
COMMANDS = [
    pytest.param(block, marks=list(marks_for(block)), id=block.split("\n")[0][:40])
    for block in fenced("sh")
    if block.startswith("tutor ")
]


@pytest.mark.parametrize("block", COMMANDS)
def test_commands_run(block, folder):
    for name in ("week-3", "docs", "tests/writers/snapshots"):
        (folder / name).mkdir(parents=True)
    for name in ("beam.yaml", "week-3/1.yaml"):
        (folder / name).write_text(BEAM)
    for line in block.splitlines():
        command, _, target = line.partition("  #")[0].partition(" > ")
        program, *arguments = shlex.split(command)
        if program != "tutor":
            subprocess.run([program, *arguments], check=True)
            continue
        result = run(*arguments, input="")
        assert result.exit_code == 0, (line, result.output)
        if target:
            (folder / target.strip()).write_text(result.stdout, encoding="utf-8")


def test_every_key_is_documented():
    def keys(schema):
        if isinstance(schema, dict):
            yield from (key for key, each in schema.get("properties", {}).items() if "description" in each)
        for each in (
            schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ()
        ):
            yield from keys(each)

    text = "".join(page.read_text("utf-8") for page in PAGES)
    wanted = set(keys(json.loads(run("schema").stdout)))
    assert "attached_at" in wanted
    assert [key for key in wanted if not re.search(rf"`{key}[`:]|\b{key}: |{{from, to, {key}}}", text)] == []


def test_links_lead_somewhere():
    for page in PAGES:
        for path, anchor in re.findall(r'(?:\]\(|src=")([^)#"]+)#?([^)"]*)', page.read_text("utf-8")):
            assert (page.parent / path).exists(), (page, path)
            if anchor:
                headings = re.findall("^#+ (.*)", (page.parent / path).read_text("utf-8"), re.M)
                assert anchor in [each.lower().replace(" ", "-") for each in headings], (page, anchor)


def test_the_readme_shows_real_output():
    (shown,) = fenced("", PAGES[:1])
    assert shown in tutor.render(tutor.solve(tutor.load("two-point-loads")))

"""Which program makes a PDF, and what Typst does with books, handouts, fonts and faults."""

import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from tests.support.commands import BEAM, done, refused, run
from tests.support.tex import needs_tex, sheets_of
from tests.support.typst import bookmarks_of, maker_of, needs_typst, told_by
from tutor.publish import engines, tex

pytestmark = needs_typst
BY_TYPST = ("--engine", "typst")
BOOK = """kind: book
title: "100% #Statics & <more>"
author: "@the $5 department"
notes: "= A note on $M_{max}$."
chapters:
  - {title: Cantilevers, problems: [beam.yaml]}
  - {title: Forces, problems: [lamp-on-two-cables]}
"""


@pytest.fixture(autouse=True)
def _a_beam(folder):
    (folder / "beam.yaml").write_text(f"{BEAM}label: '2.10'\n")


def titled(title):
    Path("beam.yaml").write_text(f"{BEAM}title: {title}\n", encoding="utf-8")


def override(name, text):
    path = Path("mine", name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return "--templates", "mine"


def with_line(line):
    return override("typst/document.typ.j2", f'<% include "bundled/typst/document.typ.j2" %>\n{line}\n')


def test_without_tex_typst_makes_it_and_always_the_same(folder):
    for name in ("a.pdf", "b.pdf"):
        result = run("solve", "beam.yaml", "-o", name, env={"PATH": ""})
        assert (result.exit_code, result.stderr) == (0, "")
    assert maker_of("a.pdf") == "typst"
    assert (folder / "a.pdf").read_bytes() == (folder / "b.pdf").read_bytes()
    assert "Date" not in told_by("pdfinfo", "a.pdf")
    assert sorted(path.name for path in folder.iterdir()) == ["a.pdf", "b.pdf", "beam.yaml"]


@needs_tex
@pytest.mark.parametrize(
    ("title", "options", "maker", "shown"),
    [
        ("Poutre à côté", (), "tex", "Poutre"),
        ("Балка của Nguyễn", (), "typst", "Балка của Nguyễn"),
        ("Балка", ("--engine", "tex"), "tex", "[U+0411]"),
    ],
)
def test_tex_makes_it_if_it_has_the_letters(title, options, maker, shown):
    titled(title)
    said = done("solve", "beam.yaml", "-o", "a.pdf", "--page", 1, *options)
    assert maker_of("a.pdf") == maker
    assert shown in sheets_of("a.pdf")[0]
    assert ("--engine typst" in said) == bool(options)


def test_without_typst_the_error_says_what_to_do(monkeypatch):
    for module in (engines, tex):
        monkeypatch.setattr(module, "has_typst", lambda: False)
    assert "pip install typst" in refused("solve", "beam.yaml", "-o", "a.pdf", *BY_TYPST)
    said = run("solve", "beam.yaml", "-o", "a.pdf", env={"PATH": ""}).stderr
    assert all(advice in said for advice in ("a.tex", "Install TeX Live", ".html", "pip install typst"))


def test_an_engine_is_only_for_a_pdf():
    assert "--engine is for a PDF" in refused("solve", "beam.yaml", "-o", "a.html", *BY_TYPST)


@pytest.mark.parametrize(
    ("system", "machine", "has_wheel"),
    [
        ("linux", "x86_64", True),
        ("linux", "aarch64", True),
        ("darwin", "arm64", True),
        ("win32", "AMD64", True),
        ("win32", "ARM64", False),
        ("linux", "i686", False),
        ("linux", "riscv64", False),
        ("linux", "ppc64", False),
        ("freebsd14", "amd64", False),
    ],
)
def test_typst_is_required_only_where_it_has_a_wheel(system, machine, has_wheel):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text("utf-8"))["project"]
    (typst,) = (Requirement(line) for line in project["dependencies"] if line.startswith("typst"))
    assert typst.marker.evaluate({"sys_platform": system, "platform_machine": machine}) == has_wheel


def test_a_letter_that_no_font_has_is_reported():
    # Unicode gives this code no character.
    titled("Beam \u0378 of Ann")
    said = done("solve", "beam.yaml", "-o", "a.pdf", *BY_TYPST)
    assert re.search(r"a\.pdf: warning: .*\(U\+0378\).*'.*Beam .* of Ann'.*Install a font", said)
    assert "[U+0378]" in sheets_of("a.pdf")[0]


def test_a_font_of_the_system_is_used_for_letters_that_typsts_lack():
    if not subprocess.run("fc-list :charset=6881", shell=True, capture_output=True).stdout:
        pytest.skip("needs a Chinese font")
    titled("悬臂梁 $M_{梁}$")
    assert done("solve", "beam.yaml", "-o", "a.pdf") == ""
    assert "悬臂梁" in sheets_of("a.pdf")[0]


@pytest.mark.parametrize("style", ["textbook", pytest.param("manual", marks=pytest.mark.sweep)])
def test_the_contents_and_bookmarks_point_at_the_right_sheets(style, folder):
    (folder / "book.yaml").write_text(BOOK)
    done("manual", "book.yaml", "-o", "book.pdf", "--style", style, "--paper", "letter", *BY_TYPST)
    assert "(letter)" in told_by("pdfinfo", "book.pdf")
    cover, notes, contents, *sheets = sheets_of("book.pdf")
    assert cover.split() == ["100%", "#Statics", "&", "<more>", "@the", "$5", "department"]
    assert "= A note on" in notes
    ranges = re.findall(r"^ +(.*?(?:2\.10|A lamp)[\w ]*?) [ .]+(\d+)(?:–(\d+))?$", contents, re.MULTILINE)
    bookmarks = bookmarks_of("book.pdf")
    assert len(ranges) == 2
    for name, first, last in ranges:
        count = int(last or first) - int(first) + 1
        assert f"page 1 of {count}" in sheets[int(first) - 1]
        assert f"page {count} of {count}" in sheets[int(last or first) - 1]
        assert bookmarks[name] == int(first) + 3
    assert [sheet.split()[-1] for sheet in sheets] == [str(n) for n in range(1, len(sheets) + 1)]
    assert (bookmarks["Contents"], bookmarks["Cantilevers"]) == (3, 4)
    assert bookmarks["Answers"] == len(sheets) + 3


def test_a_roster_has_a_bookmark_for_each_student(folder):
    names = ["Nguyễn Thị Hoa", "Al #panic() $x$ [@a]", "Иван Петров"]
    (folder / "class.csv").write_text("\n".join(["name", *names]), encoding="utf-8")
    done("handout", "quiz-on-an-overhang", "--roster", "class.csv", "-o", "quiz.pdf")
    for pdf in ("quiz.pdf", "quiz-key.pdf"):
        sheets, bookmarks = sheets_of(pdf), bookmarks_of(pdf)
        assert len(bookmarks) == len(names)
        for name, (bookmark, sheet) in zip(names, bookmarks.items(), strict=True):
            assert name in bookmark
            assert name in sheets[sheet - 1]
            assert "page 1 of" in sheets[sheet - 1]


def test_its_templates_can_be_overridden():
    assert done("solve", "beam.yaml", "-o", "a.pdf", *BY_TYPST, *with_line("Good luck")) == ""
    assert sheets_of("a.pdf")[-1].strip() == "Good luck"


def test_a_teacher_is_told_of_templates_that_the_engine_passes_over():
    done("templates", "mine")
    command = ("solve", "beam.yaml", "-o", "a.pdf", "--page", 1, *BY_TYPST, "--templates", "mine")
    assert done(*command) == ""
    override("latex/preamble.tex.j2", "\\documentclass{article}")
    assert re.search("latex: warning: this PDF is made by Typst.*--engine tex", done(*command))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("#no-such-thing", "unknown variable"),
        ('#read("beam.yaml")', "file not found"),
        ('#read("../pages.typ")', "root"),
    ],
)
def test_a_failure_keeps_its_source_and_the_old_pdf(line, cause, folder):
    (folder / "a.pdf").write_text("old")
    said = refused("solve", "beam.yaml", "-o", "a.pdf", *BY_TYPST, *with_line(line))
    assert cause in said
    (number,) = re.findall(r"a\.typ:(\d+)", said)
    assert (folder / "a.typ").read_text("utf-8").split("\n")[int(number) - 1] == line
    assert (folder / "a.pdf").read_text() == "old"


def test_a_template_may_use_no_package():
    said = refused("solve", "beam.yaml", "-o", "a.pdf", *BY_TYPST, *with_line('#import "@local/a:1.0.0"'))
    assert "none may use a package" in said


@pytest.mark.skipif(sys.platform == "win32", reason="needs a shell script")
def test_when_typst_is_killed_nothing_is_written(folder, monkeypatch):
    python = folder / "python"
    python.write_text("#!/bin/sh\nkill -9 $$\n")
    python.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(python))
    assert "want of memory" in refused("handout", "beam.yaml", "-o", "a.pdf", *BY_TYPST)
    assert not list(folder.glob("a*"))

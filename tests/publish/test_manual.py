import re
import subprocess

import pytest

from tests.support.commands import BEAM, done, refused, run
from tests.support.tex import compiled, needs_tex
from tutor.model.book import gather
from tutor.resources import worked_examples

BOOK = """kind: book
title: 100% Statics & <more>
author: The $5 department
notes: |
  First note.

  Second note, on $M_{max}$.
chapters:
  - {title: Cantilevers, problems: [week/]}
  - {title: Forces, problems: [lamp-on-two-cables]}
"""


@pytest.fixture(autouse=True)
def _week(folder):
    (folder / "week").mkdir()
    for name in ("2.10", "2.9", "2.1"):
        (folder / f"week/{name}.yaml").write_text(f"{BEAM}label: '{name}'\n")
    (folder / "book.yaml").write_text(BOOK)


def test_a_folder_is_in_natural_order_and_its_folders_are_chapters(folder):
    (folder / "week/extra").mkdir()
    (folder / "week/extra/a.yml").write_text(BEAM)
    (folder / "week/.hidden.yaml").write_text("not a problem")
    chapters = [(each.title, [entry.name for entry in each.entries]) for each in gather(["week"]).chapters]
    assert chapters == [("", ["2.1", "2.9", "2.10"]), ("extra", ["a"])]


def test_the_bundled_book_holds_every_example_once():
    assert sorted(entry.name for entry in gather(["all-examples"]).entries) == sorted(worked_examples())


def test_the_starter_book_builds(folder):
    (folder / "mine.yaml").write_text(run("new", "book").stdout)
    done("manual", "mine.yaml", "-o", "mine.html")
    assert "page 1 of" in (folder / "mine.html").read_text("utf-8")


@needs_tex
@pytest.mark.parametrize("style", ["textbook", "manual"])
def test_the_contents_point_at_the_right_sheets(style, folder):
    done("manual", "book.yaml", "-o", "book.tex", "--style", style)
    cover, notes, contents, *sheets = compiled((folder / "book.tex").read_text(), folder)
    assert "100% Statics & <more>" in cover
    assert "The $5 department" in cover
    assert "Second note" in notes
    ranges = re.findall(r"^ +(2\.\d+|Problem 4: A lamp)[^\n]*? (\d+)(?:–(\d+))?$", contents, re.MULTILINE)
    assert [name for name, _, _ in ranges] == ["2.1", "2.9", "2.10", "Problem 4: A lamp"]
    for _, first, last in ranges:
        count = int(last or first) - int(first) + 1
        assert f"page 1 of {count}" in sheets[int(first) - 1]
        assert f"page {count} of {count}" in sheets[int(last or first) - 1]
    assert [sheet.split()[-1] for sheet in sheets] == [str(n) for n in range(1, len(sheets) + 1)]
    assert re.search(r"Answers.*2\.10\s+RA = 3 kN", sheets[-1], re.DOTALL)
    outline = subprocess.run(["pdftohtml", "-xml", "-stdout", "pages.pdf"], capture_output=True, check=True)
    marks = {name: int(page) for page, name in re.findall(rb'<item page="(\d+)">([^<]*)', outline.stdout)}
    assert marks[b"2.10"] == int(ranges[2][1]) + 3
    assert {b"Contents", b"Cantilevers", b"Answers"} <= marks.keys()


def test_all_faults_are_told_together(folder):
    (folder / "week/2.1.yaml").write_text(BEAM.replace("at: 4 m", "at: 5 m"))
    (folder / "week/2.9.yaml").write_text("kind: [beam")
    (folder / "book.yaml").write_text(BOOK.replace("lamp-on-two-cables", "missing.yaml"))
    places = ("2.1.yaml, line 4", "2.9.yaml, line 1", "book.yaml, line 10")
    message = refused("manual", "book.yaml", "-o", "book.html")
    assert all(place in message for place in (*places, "--keep-going"))
    assert not (folder / "book.html").exists()
    message = done("manual", "book.yaml", "-o", "book.html", "--keep-going")
    assert all(place in message for place in places)
    assert message.count("left out") == 3
    assert "2.10" in (folder / "book.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("book", "words"),
    [
        ("kind: book\ntitle: A\n", "needs 'chapters' or 'problems'"),
        ("kind: book\nformat: 2\nproblems: [week]\n", "a newer tutor"),
        ("chapters:\n  - title: A\n    problem: [week]\n", "line 3: unknown key 'problem'"),
        ("kind: book\nproblems: [book.yaml]\n", "this is a book, not a problem"),
    ],
)
def test_a_faulty_book_is_refused(book, words, folder):
    (folder / "book.yaml").write_text(book)
    assert words in refused("manual", "book.yaml", "-o", "book.tex")


def test_a_script_that_tex_lacks_is_named_and_kept_in_html(folder):
    (folder / "book.yaml").write_text(BOOK.replace("Cantilevers", "梁"), encoding="utf-8")
    assert re.search(r"梁 \(U\+6881\).*\.html", done("manual", "book.yaml", "-o", "book.tex"))
    assert done("manual", "book.yaml", "-o", "book.html") == ""
    assert "梁" in (folder / "book.html").read_text("utf-8")


@needs_tex
def test_a_tex_failure_keeps_its_source_and_log(folder):
    (folder / "mine/latex").mkdir(parents=True)
    (folder / "mine/latex/preamble.tex.j2").write_text("\\documentclass{article}\n\\nosuchcommand\n")
    (folder / "book.pdf").write_text("old")
    message = refused("manual", "week", "-o", "book.pdf", "--templates", "mine")
    assert "Undefined control sequence" in message
    assert len(message.splitlines()) <= 5
    assert "nosuchcommand" in (folder / "book.tex").read_text()
    assert "nosuchcommand" in (folder / "book.log").read_text()
    assert (folder / "book.pdf").read_text() == "old"

"""What teachers take into documents of their own."""

from xml.etree import ElementTree

import pytest

from tests.support.commands import done, refused, run
from tests.support.seeds import few_of
from tests.support.tex import compiled, needs_tex


def document(preamble, body):
    text = f"Before.\n\n{body}\n\nAfter."
    return f"\\documentclass{{article}}{preamble}\\begin{{document}}{text}\\end{{document}}"


@needs_tex
def test_fragments_go_into_a_plain_article(folder):
    done("solve", "two-couples", "--fragment", "-o", "first.tex")
    assert "tutor-preamble.tex" in done("solve", "lamp-on-two-cables", "--fragment", "-o", "second.tex")
    source = document(r"\usepackage{lmodern}\input{tutor-preamble}", r"\input{first}\input{second}")
    text = "".join(compiled(source, folder))
    assert text.index("Before") < text.index("Two couples") < text.index("A lamp") < text.index("After")


@needs_tex
def test_a_tikz_figure_needs_only_what_its_first_line_says(folder):
    done("figure", "two-couples", "-n", "-1", "-o", "plot.tex")
    needs = (folder / "plot.tex").read_text().splitlines()[0].removeprefix("% Needs ").removesuffix(".")
    preamble = r"\usepackage[margin=15mm]{geometry}" + needs.replace(" and ", "")
    assert "kip" in "".join(compiled(document(preamble, r"\noindent\input{plot}"), folder))


def test_an_svg_figure_stands_alone_and_describes_itself():
    figure = ElementTree.fromstring(run("figure", "two-point-loads").stdout)
    assert figure.tag == "{http://www.w3.org/2000/svg}svg"
    assert "A force 9 kip acts downward at x = 3 ft" in figure.get("aria-label")


def test_figures_are_listed_by_number():
    count = len(run("figure", "two-point-loads", "--list").stdout.splitlines())
    assert f"this solution has {count}" in refused("figure", "two-point-loads", "-n", count + 1)


@pytest.mark.parametrize("format_", few_of(["terminal", "latex", "html"]))
def test_copied_templates_change_nothing(format_, folder):
    done("templates", "mine")
    for name in ("overhang-with-trapezoidal-load", "bracket-with-a-strut"):
        command = ("solve", name, "--format", format_)
        assert run(*command, "--templates", "mine").stdout == run(*command).stdout != ""


def test_copying_templates_keeps_edited_ones(folder):
    done("templates", "mine")
    (folder / "mine/narration/book.j2").write_text("edited")
    assert "copied 0" in done("templates", "mine")
    assert (folder / "mine/narration/book.j2").read_text() == "edited"

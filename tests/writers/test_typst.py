"""Typst's pages hold what the document does, where LaTeX's do."""

import json
import random
import re
import unicodedata
from collections import Counter
from dataclasses import fields
from typing import get_args

import pytest

import tutor
from tests.support.bundled import NAMES, trace_named
from tests.support.seeds import few_of, seeds
from tests.support.solving import simple
from tests.support.tex import sheets_of
from tests.support.typst import needs_typst, structure_of, told_by
from tutor.publish.typst import pdfs_by_typst
from tutor.resources import TEMPLATES
from tutor.trace.drawing import Ink, StrokeStyle
from tutor.writers.compose import compose
from tutor.writers.document import Block, Display, Paragraph, Row, Table, Title
from tutor.writers.formats import Options, written
from tutor.writers.maths.as_typst import typst
from tutor.writers.maths.layout import EQUALS, NOUGHT, Fence, Script, Token, is_token, nodes_in
from tutor.writers.paper import TEXT_HEIGHT, TEXT_WIDTH
from tutor.writers.user_text import prose_of

HOSTILE = [
    '#read("secret") #panic() #{1 + 1}',
    '") + str(7*7) + (" \\u{41} \\n \\',
    "@label <label> `raw` ```block``` // comment /* and */ https://a.b",
    "]) [*bold*] _slanted_ ~ -- --- ... 'single' << 7*7 >> <% if %>",
    "- item",
    "+ item",
    "= Heading",
    "/ term: 1. $ 5 & 100%",
]
# In points, on A4.
RIGHT_EDGE = (210 + TEXT_WIDTH) / 2 / 25.4 * 72


def pdf_of(source, folder):
    path = folder / "pages.pdf"
    path.write_bytes(pdfs_by_typst({path: source})[path])
    return path


def beam_with(**keys):
    problem = tutor.load(simple(4, {"force": 2, "at": 1}, find="reactions", **keys))
    return tutor.render(tutor.solve(problem), "typst")


def templates_of(markup, *names):
    return "".join(
        path.read_text("utf-8") for name in names for path in (TEMPLATES / markup).glob(f"{name}.*")
    )


def test_it_knows_every_block_and_style_that_latex_does():
    latex, ours = (
        templates_of(markup, "block", "picture", "bands", "pages") for markup in ("latex", "typst")
    )
    for kind in get_args(Block):
        assert f'block.kind == "{kind.kind}"' in ours
    lines = set(re.findall(r'(?<!\.)kind == "(\w+)"', latex)) - {"label"}
    for name in (*get_args(StrokeStyle), *get_args(Ink), *lines):
        assert f'"{name}"' in ours
    settings = {field.name for kind in (*get_args(Block), Row) for field in fields(kind)}
    assert [name for name in settings if f".{name}" in latex and f".{name}" not in ours] == []


def test_it_has_every_part_of_a_book_that_latex_does():
    latex, ours = (
        set(re.findall(r"\b(?:words|chapter)\.\w+", templates_of(markup, "book")))
        for markup in ("latex", "typst")
    )
    assert latex == ours


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        (r"\frac{PL}{2h}", "display(frac(P L,2 h))"),
        (r"\frac12 w_0 x^2", "inline(frac(1,2))w_(0)x^(2)"),
        (r"\sqrt{a} \sin \theta", 'sqrt(a)op("sin")θ'),
        ("pi(x)", r"p i\(x\)"),
        ("1234567.8912", "1 thin 234 thin 567.8912"),
        ("a,b;c", r'a ordinary(\,)b";"c'),
    ],
)
def test_mathematics(typed, code):
    (math,) = prose_of(f"${typed}$").spans
    assert typst(math, is_display=True) == code


def test_pointed_brackets_are_not_paired_by_typst():
    """It would take the sign before them as part of the base of the power."""
    math = (Token("letter", "N"), EQUALS, Script(Fence((Token("letter", "x"),), "⟨⟩"), above=(NOUGHT,)))
    assert typst(math, is_display=True) == r"N\=\⟨x\⟩^(0)"


@needs_typst
def test_words_and_mathematics_in_a_lead_share_a_line(tmp_path):
    (sheet,) = sheets_of(pdf_of(beam_with(), tmp_path))
    assert re.search(r"From ΣM ?A = 0:.* = 0", unicodedata.normalize("NFKC", sheet))


def test_a_line_breaks_before_an_operator_and_not_inside_a_short_product():
    (math,) = prose_of("$(12.5)(3.75) + (22.5)(4.25) - (1.5)(18.75) + (9.5)(6.125) = 0$").spans
    code = typst(math, is_display=True, room=20)
    assert (code.count("joint("), code.count("parting")) == (3, 0)
    assert "parting" in typst(math, is_display=True, room=4)


@needs_typst
def test_no_line_ends_on_an_operator_inside_brackets(tmp_path):
    statement = "$" + " + ".join(f"{n}(x - {n})" for n in range(1, 40)) + "$"
    text = told_by("pdftotext", "-raw", pdf_of(beam_with(statement=statement), tmp_path), "-")
    lines = [line.replace(" ", "") for line in text.splitlines() if "(𝑥" in line]
    assert len(lines) > 3
    assert all(line.startswith("+") and line.endswith(")") for line in lines[1:])


@needs_typst
def test_text_stays_text(tmp_path):
    source = beam_with(title=HOSTILE[4], heading=HOSTILE[6], label=HOSTILE[5], statement=" ".join(HOSTILE))
    (sheet,) = sheets_of(pdf_of(source, tmp_path))
    text = "".join(sheet.split())
    assert [text.count("".join(words.split())) for words in HOSTILE] == [1, 1, 1, 1, 2, 2, 2, 1]


@needs_typst
def test_a_title_with_nothing_to_see_is_no_fault(tmp_path):
    assert "page 1 of" in sheets_of(pdf_of(beam_with(title="\u200b", heading="\u200b"), tmp_path))[0]


@needs_typst
def test_long_words_stay_on_the_page(tmp_path):
    pdf = pdf_of(beam_with(title="W" * 200, heading="M" * 200, label="Ж" * 60, statement="é" * 300), tmp_path)
    letters = Counter("".join(sheets_of(pdf)))
    assert (letters["Ж"], letters["é"]) == (60 * len(sheets_of(pdf)), 300)
    assert right_edge_of(pdf) < RIGHT_EDGE + 1


PIECES = [r"\frac", r"\sqrt", r"\text", r"\sin", r"\,", r"\pi", "..", *"{}{}()[]^_^_2a#'\"/,;:.!|<>=-+*@`é∫"]


@needs_typst
@pytest.mark.parametrize("seed", seeds(6, 1))
def test_any_mathematics_in_a_statement_is_set(seed, tmp_path):
    chance = random.Random(seed)
    typed = ("".join(chance.choices(PIECES, k=chance.randint(1, 6))) for _ in range(100))
    statement = " then ".join(f"${formula}$" for formula in typed)
    assert "".join(sheets_of(pdf_of(beam_with(statement=statement), tmp_path))).count("then") == 99


@needs_typst
@pytest.mark.sweep
def test_it_is_tagged_for_screen_readers(tmp_path):
    pdf = pdf_of(written(trace_named("three-spans-by-distribution"), "typst", Options()), tmp_path)
    tags = Counter(re.findall(r"^ *(\w+)", structure_of(pdf), re.MULTILINE))
    assert tags["H1"] == 1
    assert all(tags[tag] for tag in ("H2", "P", "Formula", "Figure", "Table", "TH", "TD"))
    assert b"<pdfuaid:part>1<" in pdf.read_bytes()
    assert b"/Lang(en)" in pdf.read_bytes().replace(b" ", b"")


def test_figures_and_equations_are_put_into_words():
    source = beam_with()
    assert "A force 2 acts downward at x = 1." in source
    assert 'alt:"+↺ ΣM_A = 0:"' in source


def right_edge_of(pdf):
    return max(map(float, re.findall(r'xMax="([\d.]+)"', told_by("pdftotext", "-bbox", pdf, "-"))))


def natural_heights(source):
    """Of each page's body, in millimetres, before any is scaled to fit."""
    import typst

    gauge = (
        "#let sheet(_, _, body, ..) = context [#metadata(measure(body, width: text-width).height.mm())<h>]\n"
    )
    gauged = source.replace("#sheet(", gauge + "#sheet(", 1)
    return json.loads(typst.query(gauged.encode(), "<h>", field="value", ignore_system_fonts=True))


def prose_in(block):
    match block:
        case Title() | Paragraph():
            return [block.text]
        case Display():
            return [prose for row in block.rows for prose in (row.lead, row.body)]
        case Table():
            return [cell for row in block.rows for cell in row]
    return []


def digits_in(text):
    return Counter(re.findall("[0-9]", unicodedata.normalize("NFKC", text)))


@needs_typst
@pytest.mark.parametrize("style", ["textbook", "manual"])
@pytest.mark.parametrize("name", few_of(NAMES[::3], every=50))
def test_sheet_n_is_page_n_and_it_fits(name, style, tmp_path):
    options = Options(style=style)
    pages = compose(trace_named(name), options.look).pages
    source = written(trace_named(name), "typst", options)
    pdf = pdf_of(source, tmp_path)
    sheets = told_by("pdftotext", "-raw", pdf, "-").split("\f")[:-1]
    assert len(sheets) == len(pages)
    for page, sheet in zip(pages, sheets, strict=True):
        assert f"page{page.number}of{len(pages)}" in "".join(sheet.split())
        maths = (math for block in page.blocks for prose in prose_in(block) for math in prose.maths())
        numbers = (
            node.text for math in maths for node in nodes_in(math) if is_token(node, "number", "rounded")
        )
        assert digits_in("".join(numbers)) <= digits_in(sheet)
    assert right_edge_of(pdf) < RIGHT_EDGE + 2
    for page, height in zip(pages, natural_heights(source), strict=True):
        assert height < 1.1 * TEXT_HEIGHT, page.number

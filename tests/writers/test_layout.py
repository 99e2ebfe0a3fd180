"""Laws of where pages end and what stands side by side, over the bundled problems."""

import json
import re
import zipfile
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

import tutor
from tests.support.bundled import NAMES, solution_of, trace_named
from tests.support.seeds import few_of
from tests.support.solving import simple
from tests.support.tex import compiled, needs_tex
from tutor.publish.blanks import without_results
from tutor.trace.steps import Balance, Isolate, Plot, Solve
from tutor.writers.compose import compose
from tutor.writers.document import Display, Figure, Paragraph, Prose, Row, Title
from tutor.writers.formats import Options, written
from tutor.writers.maths.as_text import plain
from tutor.writers.pagination import SQUEEZE
from tutor.writers.paper import TEXT_HEIGHT, TEXT_WIDTH, TextArea, printed_size
from tutor.writers.short_rows import with_long_leads_above
from tutor.writers.styles import Style

RELEASED = Path(__file__).parents[1] / "released" / "stored" / "templates.zip"
STYLES = ["textbook", "manual"]
SOME = few_of(NAMES, every=40)


@cache
def document_of(name, style):
    return compose(trace_named(name), Style(style))


def columns_of(band):
    return [(column.width, column.blocks) for column in band.columns] or [(TEXT_WIDTH, band.blocks)]


def heights_of(document):
    def band_height(band):
        return max(
            sum(map(TextArea(width, document.is_compact).height, blocks))
            for width, blocks in columns_of(band)
        )

    return [sum(map(band_height, page.bands)) for page in document.pages]


def shown(page):
    return [entry for entry in page.entries if entry.blocks]


def rows_of(document):
    displays = (block for page in document.pages for block in page.blocks if isinstance(block, Display))
    return [row for display in displays for row in display.rows]


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", SOME)
def test_no_page_is_too_tall_or_ends_on_a_heading(name, style):
    document = document_of(name, style)
    assert max(heights_of(document)) <= (SQUEEZE + 0.02) * TEXT_HEIGHT
    assert not any(isinstance(page.blocks[-1], Title) for page in document.pages)


@pytest.mark.parametrize("name", SOME)
def test_a_textbook_page_is_two_thirds_empty_only_if_neither_neighbour_could_take_it(name):
    heights = heights_of(document_of(name, "textbook"))
    for index, height in enumerate(heights):
        neighbours = heights[max(index - 1, 0) : index] + heights[index + 1 : index + 2]
        if neighbours and height < TEXT_HEIGHT / 3:
            assert height > TEXT_HEIGHT / 5
            assert height + min(neighbours) > TEXT_HEIGHT


@pytest.mark.parametrize("name", SOME)
def test_no_textbook_page_holds_only_the_tail_of_a_step(name):
    for page in document_of(name, "textbook").pages[1:]:
        entries = shown(page)
        is_tail = [
            entry.is_continued or (isinstance(entry.step, Solve) and len(entries) == 1) for entry in entries
        ]
        assert not all(is_tail), page.number


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", SOME)
def test_equations_are_on_the_page_of_their_free_body(name, style):
    body, drawn_on = None, 0
    for page in document_of(name, style).pages:
        for entry in shown(page):
            if isinstance(entry.step, Isolate):
                body, drawn_on = entry.step.body, page.number
            elif isinstance(entry.step, Balance) and entry.step.equations[0].body is body:
                assert page.number == drawn_on
                body = None


@pytest.mark.parametrize("name", SOME)
def test_manual_pages_are_full(name):
    *earlier, _ = heights_of(document_of(name, "manual"))
    assert all(height > 0.55 * TEXT_HEIGHT for height in earlier)
    assert sum(earlier) >= 0.72 * TEXT_HEIGHT * len(earlier)


@pytest.mark.parametrize("name", SOME)
def test_columns_hold_every_block_once_and_nothing_too_wide(name):
    for band in (band for page in document_of(name, "manual").pages for band in page.bands if band.columns):
        assert Counter(block for column in band.columns for block in column.blocks) == Counter(band.blocks)
        assert sum(column.width + 4 for column in band.columns) - 4 <= TEXT_WIDTH
        for width, blocks in columns_of(band):
            area = TextArea(width, is_compact=True)
            assert not any(area.overflows(block) for block in blocks if isinstance(block, Display))
            assert all(printed_size(block)[0] <= width for block in blocks if isinstance(block, Figure))


@pytest.mark.parametrize("name", SOME)
def test_setting_in_columns_loses_no_line_or_figure(name, tmp_path):
    (tmp_path / "latex").mkdir()
    (tmp_path / "latex" / "pages.tex.j2").write_text("One column.", encoding="ascii")
    stacked, compact = compose(trace_named(name), Style("manual"), tmp_path), document_of(name, "manual")
    assert not any(band.columns for page in stacked.pages for band in page.bands)
    kept, every = ({row.body for row in rows_of(document)} for document in (compact, stacked))
    assert kept <= every
    # An equation may give way to itself with the known values put in, which then stands under its head.
    heads = [row.lead for row in rows_of(compact)]
    for row in rows_of(stacked):
        assert row.body in kept or (plain(row.body.spans).endswith("= 0") and row.lead in heads)
    sentences = (block for page in compact.pages for block in page.blocks if isinstance(block, Paragraph))
    words = " ".join(plain(text.spans) for text in (*heads, *(block.text for block in sentences)))
    cited = {int(number) for number in re.findall(r"(?:Eqs?\.|and|to)\s\((\d+)\)", words)}
    assert cited <= {row.number for row in rows_of(compact)}

    def count(document):
        figures = sum(isinstance(block, Figure) for page in document.pages for block in page.blocks)
        steps = [entry for page in document.pages for entry in page.entries if not entry.is_continued]
        return figures, [(entry.step, entry.is_shown, entry.number) for entry in steps]

    assert count(compact) == count(stacked)


def test_a_free_body_stands_beside_its_equations_and_their_results():
    bands = [band for page in document_of("two-point-loads", "manual").pages for band in page.bands]
    beside = [block for band in bands if band.aside for block in band.columns[0].blocks]
    lines = [line for block in beside if isinstance(block, Display) for line in block.rows]
    assert any("ΣFy" in plain(row.lead.spans) for row in lines)
    assert any(plain(row.body.spans).startswith("V = ") for row in lines)


def test_an_equation_runs_on_to_its_result_but_for_full_detail():
    span = tutor.solve(tutor.load(simple(10, {"force": 20, "at": 4})))
    rows = rows_of(compose(span._trace, Style("manual")))
    moments = next(index for index, row in enumerate(rows) if "ΣM_A" in plain(row.lead.spans))
    assert plain(rows[moments + 1].body.spans) == "R_B = 8 ↑"
    forces = next(index for index, row in enumerate(rows) if "ΣFy" in plain(row.lead.spans))
    assert [plain(row.body.spans) for row in rows[forces : forces + 2]] == ["R_A − 20 + 8 = 0", "R_A = 12 ↑"]
    assert not re.search("Solve for|So:", tutor.render(span, style="manual"))
    assert "So:" in tutor.render(span, style="manual", detail="full")
    steps = json.loads(tutor.render(span, "json", style="manual"))["pages"][0]["steps"]
    assert next(step for step in steps if step["kind"] == "solve")["shown"]


def test_a_sentence_that_says_more_stays_between_equations_and_their_solution(tmp_path):
    (tmp_path / "narration").mkdir()
    block = "{% block solve_cut %}Solve, minding the signs.{% endblock %}"
    (tmp_path / "narration" / "manual.j2").write_text(block, encoding="ascii")
    text = str(
        written(trace_named("two-point-loads"), "terminal", Options(style="manual", templates=tmp_path))
    )
    assert text.count("minding the signs") == 3


def test_axes_to_draw_on_keep_their_full_size():
    sheet = compose(without_results(trace_named("two-point-loads")), Style("manual"))
    bands = [band for page in sheet.pages for band in page.bands]
    (band,) = [band for band in bands if any(isinstance(entry.step, Plot) for entry in band.entries)]
    axes = [block for block in band.blocks if isinstance(block, Figure)][-1]
    assert not band.columns
    assert printed_size(axes)[0] > 0.7 * TEXT_WIDTH


def test_a_lead_as_wide_as_the_page_takes_a_line_of_its_own():
    lead, body = Prose(("a long statement " * 6,)), Prose(("its equation",))
    crowded = Display((Row(body, lead, number=1),))
    parted = with_long_leads_above(crowded)
    assert TextArea().overflows(crowded)
    assert not TextArea().overflows(parted)
    assert [(row.body, row.number) for row in parted.rows] == [(lead, None), (body, 1)]


def test_a_summary_is_set_in_columns():
    last = document_of("overhang-diagrams", "manual").pages[-1].blocks[-1]
    assert last.columns > 1


def test_only_the_terminal_explains_its_angle_sign():
    note = "Where a label has ∠"
    for name in ("two-point-loads", "three-forces-in-one-quadrant", "pratt-bridge-by-sections"):
        text = tutor.render(solution_of(name))
        assert text.count(note) == ("∠" in text.replace(note, ""))
        assert "Where a label has" not in tutor.render(solution_of(name), "html")


def test_rounding_is_remarked_on_once_and_only_where_there_is_some():
    def remarks(problem):
        pages = compose(tutor.solve(tutor.load(problem))._trace).pages
        texts = [
            plain(block.text.spans) for page in pages for block in page.blocks if isinstance(block, Paragraph)
        ]
        return [text for text in texts if "significant" in text]

    assert remarks(simple(10, {"force": 20, "at": 4})) == []
    assert remarks({**simple(9.7, {"force": 20.3, "at": 4.1}), "digits": 4}) == [
        "Answers are given to 4 significant figures; the working carries more."
    ]


@needs_tex
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", few_of(NAMES[::16], every=1000))
def test_estimated_heights_are_those_that_tex_finds(name, style, tmp_path):
    source = written(trace_named(name), "latex", Options(style=style))
    fitting = r"\ifdim\ht\tutorpage>\tutorroom"
    compiled(source.replace(fitting, r"\typeout{height \the\ht\tutorpage}" + fitting), tmp_path)
    log = (tmp_path / "pages.log").read_text(encoding="latin-1")
    found = [float(points) * 25.4 / 72.27 for points in re.findall(r"^height ([\d.]+)pt", log, re.MULTILINE)]
    for true, estimate in zip(found, heights_of(document_of(name, style)), strict=True):
        assert -0.06 * TEXT_HEIGHT < true - estimate < 0.03 * TEXT_HEIGHT


def with_released(name, folder):
    """Options with that one template as it was released, but edited."""
    (folder / name).parent.mkdir()
    with zipfile.ZipFile(RELEASED) as archive:
        (folder / name).write_bytes(archive.read(name) + b"\n\n")
    return Options(style="manual", templates=folder)


def decimals_in(text):
    return set(re.findall(r"\d+\.\d+", text))


@needs_tex
@pytest.mark.parametrize("part", few_of(["pages", "block", "macros", "preamble", "picture", "document"]))
def test_a_released_latex_template_loses_nothing(part, tmp_path):
    trace = trace_named("overhang-diagrams")
    source = written(trace, "latex", with_released(f"latex/{part}.tex.j2", tmp_path))
    sheets = compiled(source, tmp_path)
    assert f"page {len(sheets)} of {len(sheets)}" in sheets[-1]
    assert source.count("begin{tikzpicture}") == tutor.render(
        solution_of("overhang-diagrams"), "latex", style="manual"
    ).count("begin{tikzpicture}")
    working = " ".join(plain(row.body.spans) for row in rows_of(document_of("overhang-diagrams", "manual")))
    assert decimals_in(working) <= decimals_in("".join(sheets))


@needs_tex
@pytest.mark.sweep
def test_a_fragment_with_columns_compiles_under_a_released_preamble(tmp_path):
    trace = trace_named("overhang-diagrams")
    preamble = written(trace, "latex", with_released("latex/macros.tex.j2", tmp_path)).partition(
        r"\begin{document}"
    )
    fragment = written(trace, "latex", Options(style="manual", fragment=True))
    assert r"\tutorband{" in fragment
    assert "Summary" in compiled(preamble[0] + preamble[1] + fragment + r"\end{document}", tmp_path)[-1]


@pytest.mark.parametrize("name", ["html/pages.html.j2", "terminal/pages.txt.j2", "terminal/block.txt.j2"])
def test_a_released_html_or_terminal_template_loses_nothing(name, tmp_path):
    trace, format_ = trace_named("overhang-diagrams"), name.partition("/")[0]
    theirs = str(written(trace, format_, with_released(name, tmp_path)))
    ours = str(written(trace, format_, Options(style="manual")))
    assert re.sub(r"<[^>]*>|\s|&emsp;", "", theirs) == re.sub(r"<[^>]*>|\s|&emsp;", "", ours)

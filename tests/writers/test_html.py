"""HTML, in a real browser."""

import os
import re
import shutil

import pytest

import tutor
from tests.support.bundled import NAMES, solution_of
from tests.support.commands import done
from tests.support.seeds import few_of
from tests.support.solving import simple
from tests.support.tex import sheets_of
from tutor.resources import worked_examples

QUIET = ("gpu", "quic", "background-networking", "component-update", "sync")
SOME = [*{path.parent.name: name for name, path in worked_examples().items()}.values(), "two-point-loads"]


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not (program and shutil.which("pdftotext")) and not os.environ.get("CI"):
        pytest.skip("needs chromium and pdftotext")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        flags = ["--no-first-run", *(f"--disable-{feature}" for feature in QUIET)]
        yield driver.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a text as a file. The test fails if it asks for anything else, or has an error."""
    page, events = browser.new_page(), []
    page.on("request", lambda request: request.url.endswith("/page.html") or events.append(request.url))
    page.on("pageerror", lambda error: events.append(error))

    def load(text, width=1100):
        (tmp_path / "page.html").write_text(text, encoding="utf-8")
        page.set_viewport_size({"width": width, "height": 800})
        page.goto((tmp_path / "page.html").as_uri())
        return page

    yield load
    page.close()
    assert events == []


@pytest.mark.parametrize("name", few_of(NAMES, every=20))
def test_every_page_is_there_and_every_figure_described(name):
    text = tutor.render(solution_of(name), "html")
    assert len(re.findall(r"page \d+ of", text)) == len(solution_of(name).pages)
    assert len(re.findall(r'<svg [^>]*aria-label="[^"]{20}', text)) == text.count("<svg ") > 0


@pytest.mark.parametrize("name", few_of(SOME))
def test_it_fits_a_phone_and_prints_a_page_per_page(name, opened, tmp_path):
    page = opened(tutor.render(solution_of(name), "html"), 360)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.pdf(path=tmp_path / "printed.pdf", prefer_css_page_size=True)
    sheets = sheets_of(tmp_path / "printed.pdf")
    assert [re.findall(r"page (\d+) of", sheet) for sheet in sheets] == [
        [str(logical_page["number"])] for logical_page in solution_of(name).pages
    ]


def test_fractions_are_stacked(opened):
    page = opened(tutor.render(solution_of("two-point-loads"), "html"))
    top, bottom = (part.bounding_box() for part in page.locator("mfrac").first.locator("> mrow").all())
    assert top["y"] + top["height"] <= bottom["y"]


def test_steps_are_revealed_by_keyboard(opened):
    page = opened(tutor.render(solution_of("two-point-loads"), "html"))

    def after(*keys):
        for key in keys:
            page.keyboard.press(key)
        return page.locator(".step:visible").count()

    whole = after()
    assert [after("s"), after("ArrowRight", "ArrowRight"), after("ArrowLeft"), after("a")] == [0, 2, 1, whole]


def test_text_stays_text(opened):
    hostile = '<script>throw 1</script> "><img src=x> &amp; [bold] $<b>$'
    problem = simple(4, {"force": 2, "at": 1}, title=hostile, heading=hostile, statement=hostile)
    page = opened(tutor.render(tutor.solve(tutor.load(problem)), "html"))
    assert page.locator("img").count() == 0
    assert page.title().startswith(hostile[:-5])
    assert page.locator(".sheet").first.inner_text().count(hostile[:-5]) == 3


def test_a_notebook_shows_two_solutions_that_step_apart(opened):
    cell = solution_of("two-couples")._repr_html_()
    page = opened(f'<meta charset="utf-8"><div>{cell}</div><div>{cell}</div>')
    first, second = page.locator(".tutor").all()
    first.get_by_text("Step by step").click()
    assert first.locator(".step:visible").count() == 0 < second.locator(".step:visible").count()


def test_a_books_contents_link_to_its_printed_pages(opened, folder):
    done("manual", "lamp-on-two-cables", "two-couples", "-o", "book.html")
    page = opened((folder / "book.html").read_text("utf-8"))
    link = page.locator("a.contents", has_text="Two couples")
    first, last = map(int, link.locator("span").inner_text().split("–"))
    assert "Two couples" in page.locator(link.get_attribute("href")).inner_text()
    page.pdf(path=folder / "book.pdf", prefer_css_page_size=True)
    _, _, *sheets = sheets_of(folder / "book.pdf")
    assert "page 1 of 6" in sheets[first - 1]
    assert "page 6 of 6" in sheets[last - 1]
    assert sheets[last - 1].split()[-1] == str(last)


@pytest.mark.sweep
def test_the_white_behind_a_label_is_laid_down_before_any_of_its_letters():
    page = str(tutor.render(tutor.solve(tutor.load("saddle-net")), "html"))
    labels = re.findall(r"<text ([^>]*)>(.*?)</text>", page)
    halos = [index for index, (look, _) in enumerate(labels) if "stroke=" in look]
    assert halos
    for index in halos:
        assert 'fill="#fff"' in labels[index][0]
        assert labels[index + 1][1] == labels[index][1]

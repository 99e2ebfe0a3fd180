import random

import pytest

import tutor
from tests.support.seeds import seeds
from tests.support.solving import simple
from tests.support.tex import compiled, needs_tex
from tutor.writers.latex_text import MISSING, escaped
from tutor.writers.maths.as_html import mathml
from tutor.writers.maths.as_latex import latex
from tutor.writers.maths.as_text import TextMath
from tutor.writers.user_text import prose_of

HOSTILE = r"\input{secret} 100% & #1 ~a_b^c [bold]x[/] {{ 7*7 }} << 7*7 >> $\input{secret}$ $x^a^b$ ${$ --"


def rendered(format, **keys):
    return tutor.render(
        tutor.solve(tutor.load(simple(4, {"force": 2, "at": 1}, find="reactions", **keys))), format, width=200
    )


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("Find $V$ and $M_{max}$.", "Find V and M_max."),
        (r"$\frac{x - 7}{2}$", "(x − 7)/2"),
        (r"$\frac{PL}{2h}$ at $\theta = 30^\circ$", "PL/(2h) at θ = 30°"),
        (r"$w_0 x^2 \le -\sqrt{2}$", "w₀x² ≤ −√2"),
        (r"$(a + b)^2$", "(a + b)²"),
        ("It costs $5 or $10.", "It costs $5 or $10."),
        (r"$\unknown{x}$", r"$\unknown{x}$"),
        ("a\x1b[31mb", "a\ufffd[31mb"),
    ],
)
def test_mathematics_between_dollars(typed, shown):
    spans = prose_of(typed).spans
    assert "".join(span if isinstance(span, str) else TextMath().line(span) for span in spans) == shown


def test_text_stays_text_in_the_terminal():
    assert rendered("terminal", title=HOSTILE, heading=HOSTILE, statement=HOSTILE).count(HOSTILE) == 3


@needs_tex
def test_text_stays_text_in_latex(tmp_path):
    source = rendered("latex", title="W" * 200, heading="M" * 200, label=HOSTILE[:60], statement=HOSTILE)
    (sheet, *_) = compiled(source, tmp_path)
    assert r"\input{secret} 100% & #1" in sheet
    assert "[bold]x[/] {{ 7*7 }} << 7*7 >>" in sheet


@needs_tex
def test_every_character_that_we_pass_on_can_be_set(tmp_path):
    characters = [
        chr(code)
        for code in range(0x21, 0x2300)
        if MISSING not in escaped(chr(code)) and chr(code).isprintable()
    ]
    formulas = [f"${character}$" for character in characters if character not in "$\\"]
    for words in (characters, formulas[:400], formulas[400:]):
        assert "Draw the whole beam" in "".join(
            compiled(rendered("latex", statement=" ".join(words)), tmp_path)
        )
    assert {"é", "ł", "θ", "–"} <= set(characters)


def test_a_character_that_tex_lacks_is_not_dropped():
    assert escaped("中") == MISSING + "{4E2D}"


MACROS = [r"\frac", r"\sqrt", r"\text", r"\left", r"\begin", r"\verb", r"\hat", r"\\", *"{}[]^_2a%&#"]


@pytest.mark.parametrize("seed", seeds(3, 1))
def test_any_mathematics_in_a_title_is_shown_or_left_as_typed(seed):
    chance = random.Random(seed)
    for typed in (r"\frac\sqrt22", *("".join(chance.choices(MACROS, k=4)) for _ in range(300))):
        prose = prose_of(f"Find ${typed}$")
        assert prose.spans[0].startswith("Find ")
        for math in prose.maths():
            assert None not in (TextMath().line(math), latex(math), mathml(math, is_display=False))

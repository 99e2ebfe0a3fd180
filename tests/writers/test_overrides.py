"""What a teacher's templates may do, and what they may leave out."""

import pytest

from tests.support.commands import refused, run


def override(folder, name, text):
    path = folder / "mine" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def sentence(folder, expression):
    override(folder, "narration/page.j2", "{% block answer %}{{ " + expression + " }}{% endblock %}")
    return "solve", "two-point-loads", "--templates", "mine"


TOUCH = "\"open('ran', 'w')\""


@pytest.mark.parametrize(
    "expression",
    [
        f"problem.length.to_sympy().subs('q', {TOUCH})",
        f"(problem.length|attr('to_sympy'))().subs('q', {TOUCH})",
        f"x.value.atoms[0].subs('q', {TOUCH})",
        f"([x.value]|map(attribute='atoms')|first|first).subs('q', {TOUCH})",
        "namespace(items=problem.length.to_sympy)|dictsort",
        "problem.order.sample_reals.clear()",
        "problem.__class__",
        "'{0.length.to_sympy}'.format(problem)",
    ],
)
def test_a_template_cannot_run_python(expression, folder):
    assert "page.j2, line 1: this template fails" in refused(*sentence(folder, expression))
    assert not (folder / "ran").exists()


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("'ours'.upper() ~ range(2)|join ~ '{}!'.format(3)", "OURS013!"),
        ("say.count(dict(a=2).get('a'), 'mark')", "two marks"),
        ("problem.supports|map(attribute='name')|join('+')", "A+B"),
    ],
)
def test_a_template_may_use_data_and_macros(expression, words, folder):
    assert words in run(*sentence(folder, expression)).stdout


@pytest.mark.parametrize("style", ["textbook", "manual"])
def test_blocks_and_macros_that_an_override_lacks_are_the_bundled_ones(style, folder):
    command = ("solve", "two-point-loads", "--style", style, "--width", 400)
    bundled = run(*command).stdout
    for name in ("isolate", "manual", "page", "phrases", "evaluate"):
        override(folder, f"narration/{name}.j2", "")
    assert run(*command, "--templates", "mine").stdout == bundled
    override(folder, "narration/phrases.j2", "{% macro way(direction) %}thither{% endmacro %}")
    assert run(*command, "--templates", "mine").stdout == bundled.replace("acting downward", "acting thither")

"""What a teacher's templates may do, and what they may leave out."""

import re
import shutil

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
    result = run(*sentence(folder, expression))
    assert "page.j2, line 1: warning: this template fails" in result.stderr
    assert result.stdout == run("solve", "two-point-loads").stdout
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
    override(folder, "narration/phrases.j2", "{% macro landmark(mark) %}yonder{% endmacro %}")
    changed = run(*command, "--templates", "mine").stdout
    differing = [
        new for old, new in zip(bundled.splitlines(), changed.splitlines(), strict=True) if new != old
    ]
    assert differing
    assert all("yonder" in line for line in differing)


def block(name, text):
    return "{% block " + name + " %}" + text + "{% endblock %}\n"


def column(*options):
    return run("solve", "tubular-column", "--width", 400, *options)


def test_a_topics_block_is_found_by_its_released_name_and_by_its_own(folder):
    override(folder, "narration/evaluate.j2", block("euler_load", "By the old name."))
    assert "By the old name." in column("--templates", "mine").stdout
    override(folder, "topics/column/narration.j2", block("evaluate_euler_load", "Beside its topic."))
    assert "Beside its topic." in column("--templates", "mine").stdout


def test_a_topics_file_may_reword_a_shared_sentence_for_that_topic_alone(folder):
    override(folder, "topics/column/narration.j2", block("page_answer", "Safe?"))
    assert "Safe?" in column("--templates", "mine").stdout
    assert "Safe?" not in run("solve", "two-point-loads", "--templates", "mine").stdout


def test_a_block_that_fails_gives_way_to_ours_with_one_warning(folder):
    override(folder, "narration/cut.j2", "\n" + block("segment", "Cut at {{ gone }}."))
    override(folder, "narration/page.j2", block("answer", "Box it."))
    result = run("solve", "two-point-loads", "--templates", "mine")
    assert result.exit_code == 0
    assert "Cut the beam between" in result.stdout
    assert "Box it." in result.stdout
    (warning,) = result.stderr.splitlines()
    assert "cut.j2, line 2: warning: this template fails: 'gone' is undefined" in warning


def test_a_macro_that_fails_gives_way_to_ours(folder):
    override(folder, "narration/phrases.j2", "{% macro landmark(mark) %}{{ mark.gone }}{% endmacro %}")
    result = run("solve", "two-point-loads", "--templates", "mine")
    assert result.stdout == run("solve", "two-point-loads").stdout
    assert "phrases.j2, line 1: warning" in result.stderr


def test_a_layout_that_fails_gives_way_to_ours(folder):
    override(folder, "latex/pages.tex.j2", "<< document.gone >>")
    result = run("solve", "two-point-loads", "--format", "latex", "--templates", "mine")
    assert result.stdout == run("solve", "two-point-loads", "--format", "latex").stdout
    assert "pages.tex.j2, line 1: warning" in result.stderr


def test_a_template_that_is_not_well_formed_is_refused(folder):
    override(folder, "narration/cut.j2", "\n{% block segment %}{% if %}{% endblock %}")
    assert "cut.j2, line 2: this template fails" in refused("solve", "two-point-loads", "--templates", "mine")


def test_a_misspelt_block_is_pointed_out(folder):
    override(folder, "narration/evaluate.j2", block("euler_laod", "Never said."))
    assert "line 1: warning: no sentence is called 'euler_laod'" in (
        said := column("--templates", "mine").stderr
    )
    assert "did you mean 'euler_load'?" in said


def test_what_is_left_as_it_was_copied_does_not_hide_a_topics_own_words(folder):
    run("templates", "mine")
    shutil.rmtree(folder / "mine" / "topics")
    page = folder / "mine" / "narration" / "page.j2"
    page.write_text(page.read_text("utf-8").replace("Ans.", "Sol."), encoding="utf-8")
    result = column("--templates", "mine")
    assert (result.stdout, result.stderr) == (column().stdout.replace("Ans.", "Sol."), "")


def test_the_list_of_blocks_gives_their_facts(folder):
    listed = run("templates", "--list").stdout
    assert "  segment: after (Landmark), before (Landmark), interval (Interval)\n" in listed
    assert "  head: count, has_label, number\n" in listed
    assert re.search(
        r"topics/column/narration.j2\n(  .*\n)*  evaluate_weakest_axis: .*is_skew \(bool\)", listed
    )
    assert not list(folder.iterdir())
    run("templates", "mine")
    assert (folder / "mine" / "blocks.txt").read_text("utf-8") == listed

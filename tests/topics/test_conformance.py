"""What every topic in the table must do. A new topic is tested here with no change to this file."""

import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from tests.support.bundled import trace_named
from tests.support.commands import done, run
from tests.support.seeds import few_of
from tests.support.student import Student
from tutor.publish.blanks import bare, without_last, without_results
from tutor.resources import starters, worked_examples
from tutor.topic_table import KINDS, topic_named
from tutor.trace.dependencies import Dependencies
from tutor.trace.reasons import Handout, Phrase, Reason
from tutor.trace.steps import Check, Collect, Evaluate, Gap, Summarise, Working
from tutor.writers.formats import Options, written
from tutor.writers.styles import Style
from tutor.writers.wording import wording

ROOT = Path(__file__).parents[2]
EXAMPLES = {
    kind: [name for name, path in worked_examples().items() if path.parent.name == kind] for kind in KINDS
}
OF_EVERY_TOPIC = [name for names in EXAMPLES.values() for name in few_of(names, every=10)]


def parts_of(trace):
    return list(trace.parts.values()) or [trace]


def answers_in(trace):
    return [result for step in trace.steps() if isinstance(step, Summarise) for result in step.results]


@pytest.mark.parametrize("kind", KINDS)
def test_it_has_its_four_folders_and_its_examples_are_in_the_book(kind):
    for folder in ("tutor/topics", "templates/topics", "worked_examples", "tests/topics"):
        assert any((ROOT / folder / kind).iterdir())
    assert EXAMPLES[kind]
    assert sorted(name for chapter in topic_named(kind).chapters for name in chapter.examples) == sorted(
        EXAMPLES[kind]
    )


@pytest.mark.parametrize("kind", KINDS)
def test_its_starter_is_solved_and_its_keys_are_in_the_schema(kind):
    assert run("new", kind).stdout == starters()[kind].read_text("utf-8")
    assert done("solve", starters()[kind]) == ""
    assert f'"{kind}"' in run("schema").stdout
    assert kind in re.findall(r"\w+", run("new", "--help").stdout)


@pytest.mark.parametrize("kind", KINDS)
def test_each_of_its_reasons_has_a_sentence(kind):
    topic = topic_named(kind)
    topic.load(topic.solver)
    own = [phrase for phrase in Phrase.declared() if phrase.__module__.startswith(f"tutor.topics.{kind}.")]
    assert own
    assert [phrase for phrase in own if not wording(kind, None).versions(phrase.file, phrase.id)] == []


@pytest.mark.parametrize("name", OF_EVERY_TOPIC)
def test_it_is_checked_by_another_route(name):
    for part in parts_of(trace_named(name)):
        assert topic_named(part.problem.kind).cross_check or any(
            isinstance(step, Check) for step in part.steps()
        )


@pytest.mark.parametrize("name", OF_EVERY_TOPIC)
def test_every_format_and_style_has_the_same_pages(name):
    trace = trace_named(name)
    for style in ("textbook", "manual"):
        count = len(json.loads(written(trace, "json", Options(style=style)))["pages"])
        for format_ in ("terminal", "latex", "html"):
            assert f"page {count} of {count}" in str(written(trace, format_, Options(style=style)))


@pytest.mark.parametrize("name", OF_EVERY_TOPIC)
def test_a_sheet_has_none_of_the_answers(name):
    """Neither as a result, nor as figures that the problem itself does not have."""
    for trace in parts_of(trace_named(name)):
        key = str(written(trace, "terminal", Options(style="manual", width=400)))
        stated = str(written(replace(trace, pages=((),)), "terminal", Options(width=400)))
        figures = set(re.findall(r"(?<![\d.])\d+\.\d{2,}|\d{2,}\.\d+", key.rpartition("Summary")[2]))
        answers = {result.restates or result.name for result in answers_in(trace)}
        assert answers
        for sheet in (bare(trace), without_results(trace)):
            assert not answers & sheet.results.keys()
            assert not any(isinstance(step, Summarise | Collect) for step in sheet.steps())
            text = str(written(sheet, "terminal", Options(width=400)))
            assert [figure for figure in figures if figure in text and figure not in stated] == []
        last = without_last(trace, 1, Style())
        assert any(isinstance(step, Gap) for step in last.steps())
        assert trace.results.keys() - last.results.keys()


@pytest.mark.parametrize("name", OF_EVERY_TOPIC)
def test_the_tutor_accepts_its_own_working(name):
    for trace in parts_of(trace_named(name)):
        student = Student(trace)
        assert student.task
        student.work_through()


@pytest.mark.parametrize("name", OF_EVERY_TOPIC)
def test_each_answer_can_be_walked_back_from(name):
    for trace in parts_of(trace_named(name)):
        dependencies, answers = Dependencies(trace), {result.name for result in answers_in(trace)}
        for step in trace.steps():
            for name in answers & step.found.keys() if isinstance(step, Working) else ():
                assert step in dependencies.steps_behind([name])


def test_a_new_reason_is_hidden_whatever_it_is_called():
    class CountTheBolts(Reason, id="count_bolts", step=Evaluate): ...

    trace = trace_named("two-point-loads")
    step = next(step for step in parts_of(trace)[0].steps() if isinstance(step, Working) and step.found)
    planted = replace(parts_of(trace)[0], pages=((Evaluate(CountTheBolts(), step.derivations),),))
    assert CountTheBolts.handout is Handout.HIDDEN
    assert [type(step) for step in without_results(planted).steps()] == [Gap]


def test_nothing_outside_a_topic_tests_how_a_reason_is_spelt():
    sources = (path for path in (ROOT / "tutor").rglob("*.py") if "topics" not in path.parts)
    spelt = re.compile(
        r"reason\.id\s*(==|!=|in |not in |\.startswith)|\.kind (==|in) .*\"(" + "|".join(KINDS) + ')"'
    )
    assert [path.name for path in sources if spelt.search(path.read_text("utf-8"))] == []


WITHOUT_A_TOPIC = """
import sys
from click.testing import CliRunner
from tutor.cli import main
from tutor.topic_table import KINDS

def run(*arguments, status=0, **options):
    result = CliRunner().invoke(main, arguments, catch_exceptions=False, **options)
    assert result.exit_code == status, (arguments, result.output)
    return result.output

gone = sys.argv[1]
assert gone not in KINDS
for command in (["--help"], ["examples"], ["templates", "--list"], ["progress"]):
    run(*command)
assert f'"const": "{gone}"' not in run("schema")
assert "internal error" not in run("solve", "-", input=f"kind: {gone}", status=2)
for kind in KINDS:
    with open("starter.yaml", "w", encoding="utf-8") as file:
        file.write(run("new", kind))
    run("handout", "starter.yaml", "--blank", "results", "-o", "sheet.html")
    run("practice", "starter.yaml", input="hint\\nshow\\nshow\\nquit\\n")
run("practice", "--seed", "1", input="quit\\n")
run("manual", "all-examples", "-o", "book.tex")
"""


@pytest.mark.sweep
@pytest.mark.parametrize("kind", KINDS)
def test_everything_else_works_without_it(kind, folder):
    for name in ("tutor", "templates", "worked_examples"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("tutor/topics", "templates/topics", "worked_examples"):
        shutil.rmtree(folder / name / kind)
    # An example of another topic may have a part of this kind.
    for example in (folder / "worked_examples").glob("*/*.yaml"):
        if f"kind: {kind}\n" in example.read_text("utf-8"):
            example.unlink()
            listing = folder / "tutor" / "topics" / example.parent.name / "__init__.py"
            listing.write_text(listing.read_text("utf-8").replace(f'"{example.stem}",', ""), "utf-8")
    table = folder / "tutor" / "topic_table.py"
    table.write_text(table.read_text("utf-8").replace(f'    "{kind}",\n', ""), "utf-8")
    environment = os.environ | {"PYTHONPATH": str(folder)}
    command = [sys.executable, "-c", WITHOUT_A_TOPIC, kind]
    result = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stderr) == (0, "")

"""Pipes, consoles, shells and ways of starting workers."""

import os
import subprocess
import sys

import pytest

from tests.support.commands import BEAM, TUTOR, done, process, run
from tests.support.seeds import few_of


@pytest.mark.parametrize("colour", [{}, {"FORCE_COLOR": "1"}])
@pytest.mark.parametrize(
    "arguments",
    few_of(
        [
            "solve two-couples",
            "solve two-couples --format json",
            "examples",
            "practice two-couples",
            "schema",
        ],
        every=3,
    ),
)
def test_a_closed_pipe_is_quiet(arguments, colour):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*TUTOR, *arguments.split()]
    with os.fdopen(writer) as pipe:
        job = subprocess.run(command, input=b"", stdout=pipe, stderr=subprocess.PIPE, env=os.environ | colour)
    assert (job.returncode, job.stderr) == (0, b"")


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp1252", "cp932"])
@pytest.mark.sweep
def test_a_console_need_not_be_utf8(encoding, folder):
    (folder / "poutre é.yaml").write_text(BEAM + "title: Ωμέγα 梁", encoding="utf-8")
    for arguments in (["solve"], ["validate"], ["figure", "--list"]):
        job = process(*arguments, "poutre é.yaml", PYTHONIOENCODING=encoding)
        assert (job.returncode, job.stderr) == (0, b"")
        assert job.stdout.decode(encoding)


@pytest.mark.sweep
def test_workers_need_no_fork(folder):
    arguments = ["handout", "quiz-on-an-overhang", "--variants", "8", "-o"]
    code = "import multiprocessing, tutor.cli; multiprocessing.set_start_method('spawn'); tutor.cli.main()"
    subprocess.run([sys.executable, "-c", code, *arguments, "spawned.tex"], check=True)
    done(*arguments, "usual.tex")
    assert (folder / "spawned-key.tex").read_bytes() == (folder / "usual-key.tex").read_bytes()


def test_completion(folder):
    def offered(words):
        environment = {"_TUTOR_COMPLETE": "bash_complete", "COMP_WORDS": words}
        return run(prog_name="tutor", env=environment | {"COMP_CWORD": str(words.count(" "))}).stdout.split()

    assert "_TUTOR_COMPLETE=zsh_complete" in run("completion", "zsh").stdout
    assert offered("tutor han") == ["plain,handout"]
    assert offered("tutor solve two-poi") == ["plain,two-point-loads"]
    (folder / "two-pointers.yaml").touch()
    assert offered("tutor solve two-poi") == ["file,two-poi"]


@pytest.mark.sweep
def test_the_template_cache_may_be_spoilt_or_out_of_reach(folder):
    def output(cache):
        job = process("solve", "two-couples", TUTOR_CACHE=str(cache))
        assert (job.returncode, job.stderr) == (0, b"")
        return job.stdout

    first = output(folder)
    kept = list(folder.glob("*/*"))
    assert kept and output(folder) == first
    for path in kept:
        path.write_bytes(path.read_bytes()[:-40])
    assert output(folder) == first == output(kept[0])


def test_the_words_of_options_take_any_case():
    assert '"correct"' in run("check", "two-point-loads", "RA = 10", "--FORMAT", "JSON").stdout

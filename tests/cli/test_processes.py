"""Interrupts, other processes, and faults of our own."""

import os
import pickle
import signal
import subprocess
import time
from pathlib import Path

import pytest

import tutor
from tests.support.commands import BEAM, TUTOR, done, refused, run
from tutor import errors

on_linux = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="watches processes through /proc")


def wait_for(condition):
    for _ in range(1200):
        if outcome := condition():
            return outcome
        time.sleep(0.05)
    pytest.fail("it never happened")


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def fake_tex(folder, monkeypatch, **scripts):
    """Each engine notes its name and process, and then runs its script."""
    (folder / "bin").mkdir()
    for name in ("pdflatex", "latexmk", "tectonic"):
        path = folder / "bin" / name
        path.write_text(f"#!/bin/sh\necho {name} $$ >> {folder}/runs\n{scripts.get(name, 'exit 1')}\n")
        path.chmod(0o755)
    monkeypatch.setenv("PATH", f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}")
    (folder / "runs").touch()
    return lambda: [line.split() for line in (folder / "runs").read_text().splitlines()]


@on_linux
@pytest.mark.parametrize(
    ("scripts", "engines", "status"),
    [
        ({"pdflatex": "echo '! Undefined control sequence.' > pages.log; exit 1"}, ["pdflatex"], 2),
        ({"latexmk": "echo PDF > pages.pdf"}, ["pdflatex", "latexmk"], 0),
        (
            {
                "pdflatex": "echo '! File tikz.sty not found' > pages.log; exit 1",
                "tectonic": "echo PDF > pages.pdf",
            },
            ["pdflatex", "tectonic"],
            0,
        ),
    ],
)
def test_another_tex_is_tried_only_where_it_may_do_better(scripts, engines, status, folder, monkeypatch):
    runs = fake_tex(folder, monkeypatch, **scripts)
    assert run("solve", "two-point-loads", "-o", "a.pdf").exit_code == status
    assert [name for name, _ in runs()] == engines


@on_linux
@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_an_interrupt_stops_tex_for_good(number, status, folder, monkeypatch):
    runs = fake_tex(folder, monkeypatch, pdflatex="exec sleep 100")
    (folder / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(folder / "scratch"))
    with subprocess.Popen(
        [*TUTOR, "handout", "two-point-loads", "-o", "a.pdf"],
        start_new_session=True,
        # A shell ignores Ctrl-C for a job that it runs in the background, such as these tests may be.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        wait_for(lambda: len(runs()) == 2)
        (os.killpg if number == signal.SIGINT else os.kill)(process.pid, number)
    assert process.returncode == status
    assert [(name, is_running(pid)) for name, pid in runs()] == [("pdflatex", False)] * 2
    assert not [*folder.glob("a*"), *(folder / "scratch").iterdir()]


@on_linux
@pytest.mark.skipif(os.cpu_count() == 1, reason="one core gets no workers")
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
@pytest.mark.sweep
def test_workers_end_with_their_parent(number, folder):
    with subprocess.Popen([*TUTOR, "manual", *["all-examples"] * 9, "-o", "a.html"]) as process:
        children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        workers = wait_for(lambda: len(found := children.read_text().split()) > 1 and found)
        process.send_signal(number)
    assert wait_for(lambda: not any(map(is_running, workers)))
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize("command", [["solve"], ["manual", "-o", "a.html"], ["handout", "-o", "a.html"]])
def test_a_fault_of_ours_has_a_traceback_only_on_request(command, folder, monkeypatch):
    monkeypatch.setattr("tutor.solving.audit", lambda trace: 1 / 0)
    assert "Traceback" in refused(*command, "two-point-loads")
    monkeypatch.delenv("TUTOR_DEBUG")
    said = refused(*command, "two-point-loads")
    assert "internal error (ZeroDivisionError" in said
    assert "TUTOR_DEBUG=1" in said
    assert "Traceback" not in said


@pytest.mark.parametrize(
    "command",
    [["solve"], ["validate"], ["manual", "-o", "a.tex"], ["handout", "-o", "a.tex", "--variants", 7]],
)
def test_a_warning_is_given_once_with_its_line(command, folder):
    (folder / "beam.yaml").write_text(
        BEAM + "E: 200\nI: n\nfind: deflection\nvary: {n: [1, 2, 3, 4, 5, 6, 7]}\n"
    )
    assert done(*command, "beam.yaml").count("tutor: beam.yaml, line 5: warning: E: 200") == 1


@pytest.mark.parametrize("name", ["two-point-loads", "four-beams-reactions", "roof-truss"])
def test_problems_and_solutions_can_be_pickled(name):
    solution = tutor.solve(pickle.loads(pickle.dumps(tutor.load(name))))
    copy = pickle.loads(pickle.dumps(solution))
    assert copy.answers == solution.answers
    assert tutor.render(copy) == tutor.render(tutor.solve(tutor.load(name)))


@pytest.mark.parametrize(
    "error",
    [
        errors.InputError("a cause", errors.Place("a.yaml", 3, excerpt=("a", "b", "c"))),
        errors.SeveralFaultsError([errors.InputError("one"), errors.InputError("two")]),
        errors.FailedJobError(["one"], "none"),
        errors.SelfCheckError("it is false"),
    ],
)
def test_errors_can_be_pickled(error):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), copy.report, copy.cause, copy.place) == (
        (type(error), str(error), error.report, error.cause, error.place)
    )

import csv
import os
import re
import signal
import subprocess
import time
from fractions import Fraction
from functools import partial

import pytest

from tests.support.commands import TUTOR, done, process, refused
from tests.support.tex import compiled, needs_tex
from tutor.resources import worked_examples

VARYING = """kind: beam
length: 10 m
supports: [{type: pin, at: 0}, {type: roller, at: 10 m}]
loads: [{force: P, at: a}]
given: {P: 7 kN, a: 3 m}
vary: {P: {from: 2 kN, to: 40 kN, step: 1 kN}, a: [1 m, 3 m, 7 m, 12 m]}
"""
# Its answers are numbers that nothing else on a page could be.
TELLTALE = VARYING.replace("{P: 7 kN, a: 3 m}", "{P: 98765 kN, a: 3 m}")
ANSWERS = ("69100", "29600", "207000", "69135", "69136", "29629", "29630", "207406", "207407")


@pytest.fixture(autouse=True)
def _quiz(folder):
    (folder / "quiz.yaml").write_text(VARYING)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def marked(folder, *options):
    done("handout", "quiz.yaml", "-o", "q.tex", *options)
    return rows(folder / "q-answers.csv")


@pytest.mark.parametrize("ending", ["tex", "html"])
@pytest.mark.parametrize("blank", ["all", "results", "last:99"])
def test_no_hidden_answer_is_in_the_students_file(blank, ending, folder):
    (folder / "quiz.yaml").write_text(TELLTALE)
    done("handout", "quiz.yaml", "-o", f"q.{ending}", "--blank", blank)
    sheet, key = ((folder / f"{n}.{ending}").read_text("utf-8").replace("\\,", "") for n in ("q", "q-key"))
    assert all(answer in key for answer in ANSWERS[:3])
    assert not [answer for answer in ANSWERS if answer in sheet]
    assert all(word in sheet for word in ("98765", "Name", "Date"))


@pytest.mark.parametrize("blank", ["all", "results"])
@pytest.mark.parametrize(
    ("name", "data", "answers"),
    [
        ("angle-with-a-hole", ["90", "60"], ["7186", "7190", "38.8", "43.7"]),
        ("stresses-in-a-tee", ["150", "MPa"], ["86.9", "56.8", "117.5", "12.25"]),
        ("tubular-column", ["200", "250"], ["256", "132", "114", "31.86"]),
        ("settling-support", ["10000"], ["34.4", "30.3", "70.3", "11.4"]),
        ("cross-braced-panel", ["20"], ["12.5", "7.5"]),
    ],
)
def test_a_sheet_beyond_statics_has_its_data_and_no_answer(name, data, answers, blank, folder):
    done("handout", name, "-o", "q.html", "--blank", blank)
    sheet, key = (
        re.sub(r"<(style|script).*?</\1>|<[^>]*>", " ", (folder / f"{n}.html").read_text("utf-8"), flags=re.S)
        for n in ("q", "q-key")
    )
    assert [each for each in answers if each in key] == answers
    assert [each for each in (*data, *answers) if each in sheet] == data


def test_blank_axes_do_not_depend_on_the_answer(folder):
    def axes(load):
        (folder / "quiz.yaml").write_text(VARYING.replace("{force: P, at: a}", load))
        done("handout", "quiz.yaml", "-o", "q.tex")
        picture = (folder / "q.tex").read_text().split("begin{tikzpicture}")[-1]
        return [line for line in picture.splitlines() if "outline line" in line or "fill[" in line]

    assert axes("{force: 1 kN, at: a}") == axes("{force: 9 kN, at: a}") != []


def test_the_last_steps_are_left_and_the_first_are_worked(folder):
    (folder / "quiz.yaml").write_text(TELLTALE)
    done("handout", "quiz.yaml", "-o", "q.html", "--blank", "last:2")
    sheet = (folder / "q.html").read_text("utf-8")
    assert "69136" in sheet
    assert not re.search("207000|20740[67]", sheet)


@pytest.mark.sweep
@pytest.mark.parametrize("blank", ["all", "results", "last:3"])
def test_every_example_makes_a_handout(blank, folder):
    names = {path.parent.name: name for name, path in worked_examples().items()}
    done("handout", *names.values(), "four-beams-reactions", "-o", "all.tex", "--blank", blank)
    assert (folder / "all.tex").read_text().count("page 1 of") == len(names) + 1


def test_variants_differ_are_right_and_skip_loads_off_the_beam(folder):
    found = marked(folder, "--variants", "12")
    assert len({(row["P (kN)"], row["a (m)"]) for row in found}) == 12
    for row in found:
        force, at = Fraction(row["P (kN)"]), Fraction(row["a (m)"])
        assert at < 10
        assert Fraction(row["R_B (kN)"]) == force * at / 10
        assert Fraction(row["M_max (kN·m)"]) == force * at * (10 - at) / 10


def test_too_few_versions_are_told_of(folder):
    (folder / "quiz.yaml").write_text(VARYING.replace("to: 40 kN", "to: 2 kN"))
    assert "only 3 different versions" in done("handout", "quiz.yaml", "-o", "q.tex", "--variants", "5")
    assert len(rows(folder / "q-answers.csv")) == 3


def test_no_version_at_all_gives_the_cause(folder):
    (folder / "quiz.yaml").write_text(VARYING.replace("[1 m, 3 m, 7 m, 12 m]", "[12 m]"))
    assert "off the beam" in refused("handout", "quiz.yaml", "-o", "q.tex", "--variants", "2")


@pytest.mark.sweep
def test_a_seed_gives_the_same_bytes_in_any_process(folder):
    def sources(seed, hashing):
        options = ("handout", "quiz.yaml", "-o", "q.tex", "--variants", "6", "--seed", seed)
        assert process(*options, PYTHONHASHSEED=hashing).returncode == 0
        return [(folder / name).read_bytes() for name in ("q.tex", "q-key.tex", "q-answers.csv")]

    assert sources("7", "1") == sources("7", "2") != sources("8", "1")


def test_a_students_version_does_not_depend_on_the_class(folder):
    def versions(*names):
        (folder / "class.csv").write_text("\n".join(("Name", *names)), encoding="utf-8")
        return {row["student"]: row for row in marked(folder, "--roster", "class.csv")}

    before, after = versions("Ana Núñez", "Bo Li", "Cy Orr"), versions("Di Fox", "Cy Orr", "Ana Núñez")
    assert [before[name] == after[name] for name in ("Ana Núñez", "Cy Orr")] == [True, True]
    # Teachers reprint sheets years later, so the draws may never change.
    assert (before["Bo Li"]["P (kN)"], before["Bo Li"]["a (m)"]) == ("17", "7")


@needs_tex
def test_names_stay_text(folder):
    names = ("=1+1", "@SUM(A1)", r"\input{x} & 5% $a$", "-Zoë")
    (folder / "class.csv").write_text("\n".join(("Name", *names)), encoding="utf-8")
    found = marked(folder, "--roster", "class.csv")
    assert [row["student"] for row in found] == ["'=1+1", "'@SUM(A1)", names[2], "'-Zoë"]
    assert any(re.fullmatch(r"-[0-9.]+", row["V_max (kN)"]) for row in found)
    text = "".join(compiled((folder / "q.tex").read_text(), folder))
    assert all(name in text for name in names)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--blank", "some"], "last:3"),
        (["--roster", "none.csv"], "none.csv: cannot read it"),
        (["--roster", "none.csv", "--variants", "2"], "leave out --variants or --roster"),
        (["--variants", "0"], "--variants"),
    ],
)
def test_refusals(options, words):
    assert words in refused("handout", "quiz.yaml", "-o", "q.tex", *options)


@pytest.mark.skipif(not os.path.exists("/proc/self/task"), reason="needs Linux")  # noqa: PTH110
def test_ctrl_c_leaves_earlier_output_whole(folder):
    (folder / "q.tex").write_text("old")
    command = [*TUTOR, "handout", "quiz-on-an-overhang", "-o", "q.tex", "--variants", "2000"]
    # A test run in the background would hand down its deafness to Ctrl-C.
    listening = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, start_new_session=True, preexec_fn=listening
    ) as job:
        maps = folder.joinpath("/proc", str(job.pid), "maps")
        while job.poll() is None and "_multiprocessing" not in maps.read_text():
            time.sleep(0.1)
        time.sleep(1)
        os.killpg(job.pid, signal.SIGINT)
        assert b"Traceback" not in job.communicate()[1]
    assert job.returncode
    assert sorted(path.name for path in folder.iterdir()) == ["q.tex", "quiz.yaml"]
    assert (folder / "q.tex").read_text() == "old"


def sheet_of(problem, folder):
    (folder / "quiz.yaml").write_text(problem)
    done("handout", "quiz.yaml", "-o", "q.tex", "--blank", "results")
    return (folder / "q.tex").read_text("utf-8")


def test_the_area_method_does_not_give_away_where_the_peak_is(folder):
    # V is zero at x = 3.75 m.
    sheet = sheet_of(
        VARYING.replace("force: P, at: a", "distributed: 4 kN/m, to: 5 m") + "method: areas\n", folder
    )
    assert "M(3.75" in (folder / "q-key.tex").read_text("utf-8").replace(r"\left", "")
    assert "M(3.75" not in sheet.replace(r"\left", "")


@pytest.mark.parametrize("second", ["down", "up"])
def test_the_line_of_action_is_asked_for_whether_or_not_there_is_one(second, folder):
    forces = f"[{{force: 5, direction: up, at: [0, 0]}}, {{force: 5, direction: {second}, at: [2, 0]}}]"
    assert "line of action of the resultant, if" in sheet_of(f"kind: forces\nforces: {forces}\n", folder)

"""Files as editors save them."""

import json
import unicodedata

import pytest
import yaml

from tests.support.commands import done, refused, run
from tests.support.solving import exact, read_bytes
from tutor.errors import GuessWarning, InputError
from tutor.model.book import gather
from tutor.model.read import read_problem

TEXT = """\
kind: beam
title: "Träger: 45°"
length: 6 m
supports:
  - type: fixed
    at: 0
loads:
  - {force: -9 kN, at: 2.5 m}
  - {couple: 4 kN·m, at: 4 m, direction: cw}
"""
JSON = json.dumps(yaml.safe_load(TEXT), indent="\t", ensure_ascii=False)
SAVED = {
    **{name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "crlf": TEXT.replace("\n", "\r\n"),
    "cr": TEXT.replace("\n", "\r"),
    "ctrl-z": TEXT + "\x1a",
    "tabs": TEXT.replace("  ", "\t"),
    "tabs and spaces after": TEXT.replace("\n  ", "\n\t"),
    "a tab among spaces": TEXT.replace("  - {couple", "\t- {couple"),
    "tabs after colons": TEXT.replace("length: ", "length:\t").replace("at: ", "at:\t"),
    "no-break spaces": TEXT.replace(" ", "\xa0"),
    "curly quotes": TEXT.replace('"T', "“T").replace('°"', "°”"),
    "low quotes": TEXT.replace('"T', "„T").replace('°"', "°“"),
    "no quotes": TEXT.replace('"', ""),
    "minus": TEXT.replace("-9", "−9"),
    "dashes": TEXT.replace("-", "–"),
    "bullets": TEXT.replace("- ", "• "),
    "tight": TEXT.replace("at: ", "at:").replace("length: ", "length:").replace("- {", "-{"),
    "capitals": TEXT.upper().replace("TRÄGER", "Träger"),
    "indented": "".join(f"    {line}\n" for line in TEXT.splitlines()),
    "fenced": f"```yaml\n{TEXT}```\n",
    "document marks": f"---\n{TEXT}---\n",
    "merged": TEXT.replace("- type: fixed", "- <<: {type: fixed, at: 3}"),
    "wide letters": TEXT.replace("beam", "ｂｅａｍ").replace("length: ", "length："),
    "json": JSON,
    "json with a comment": f"// week 1\n{JSON}",
    "curly json": "".join(f"{piece}{'“”'[n % 2]}" for n, piece in enumerate(JSON.split('"')))[:-1],
}


def facts(problem):
    return (
        problem.title,
        problem.stations,
        problem.loads,
        [(support.kind, support.at) for support in problem.supports],
    )


@pytest.mark.parametrize("name", SAVED)
def test_a_file_reads_the_same_however_it_is_saved(name):
    problem = read_bytes(SAVED[name])
    assert facts(problem) == facts(read_bytes(TEXT))
    assert (problem.title, problem.stations) == ("Träger: 45°", tuple(map(exact, (0, "5/2", 4, 6))))


def test_a_western_code_page_is_read_and_told_of(folder):
    with pytest.warns(GuessWarning, match="Windows-1252"):
        assert facts(read_bytes(TEXT.encode("cp1252"))) == facts(read_bytes(TEXT))
    (folder / "beam.txt").write_bytes(TEXT.encode("cp1252"))
    assert done("solve", "beam.txt").startswith("tutor: beam.txt: read as Windows-1252")


def test_another_code_page_is_read_only_where_it_is_the_computers_own(monkeypatch):
    content = TEXT.replace("Träger", "Балка").encode("cp1251")
    with pytest.raises(InputError, match=r"line 2: it is not clear which encoding.*UTF-8"):
        read_bytes(content)
    monkeypatch.setattr("locale.getencoding", lambda: "cp1251")
    with pytest.warns(GuessWarning):
        assert read_bytes(content).title == "Балка: 45°"


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("Problem #3", "Problem #3"),
        ("#3", "#3"),
        ("Beam  # a comment", "Beam"),
        ("[Draft] a beam's *end*", "[Draft] a beam's *end*"),
        ('"Big" beam', '"Big" beam'),
        ("The “free” end", "The “free” end"),
        (r'"Find $\theta$ and $\frac{a}{b}$"', r"Find $\theta$ and $\frac{a}{b}$"),
        (r'"Find $\\theta$"', r"Find $\theta$"),
        ("Two\n  lines", "Two lines"),
        (">\n  Folded: text", "Folded: text"),
        ("2.10", "2.10"),
    ],
)
def test_a_title_stays_as_typed(typed, title):
    assert read_bytes(TEXT.replace('"Träger: 45°"', typed)).title == title


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("-9 kN", "1,5 kN", 8, 'a comma split a value in two.*"1,5 kN"'),
        ("-9 kN", "12,500 kN", 8, "may be 12500 or 12.500"),
        ("at: 2.5 m", "at: 2,5", 8, "a comma split"),
        ("length: 6 m", "length: 6 m\nhinges: [1,5 m]", 4, "a comma split"),
        ("length: 6 m", "length: 6 m\nLength: 7 m", 4, "given twice"),
        ("couple: 4 kN·m", "couple: 4, moment: 5", 9, "given twice"),
        ("length: 6 m", "length: 6 m\nhinges:\n  - 5 m\n    - 2 m", 6, "line it up"),
        ("length: 6 m", "  length: 6 m", 3, "indentation"),
        ("force: -9 kN, at: 2.5 m", "udl: 2, from: 5, to: 3", 8, "'from' must be less than 'to'"),
    ],
)
def test_traps_do_not_pass(old, new, line, cause):
    with pytest.raises(InputError, match=f"line {line}: .*{cause}"):
        read_bytes(TEXT.replace(old, new))


def test_tabs_that_could_mean_two_things_are_named():
    with pytest.raises(InputError, match=r"line 4: .*indent with spaces"):
        read_bytes("given:\n  a:\n    b: 1\n\tc: 2\n")


@pytest.mark.parametrize(
    ("content", "what"), [(b"PK\3\4", "document"), (b"%PDF-1", "PDF"), (rb"{\rtf1", "rich")]
)
def test_what_is_no_text_is_named(content, what):
    with pytest.raises(InputError, match=f"{what}.*plain text"):
        read_bytes(content)


def test_endings_and_accents_in_paths(folder):
    week = folder / "Übung 1"
    week.mkdir()
    for name in ("a.yml", "b.JSON", "c.txt", unicodedata.normalize("NFD", "d é.yaml")):
        (week / name).write_text(JSON if "JSON" in name else TEXT, encoding="utf-16")
    (week / "notes.txt").write_text("Of what kind: none")
    assert [entry.name[0] for entry in gather([str(week)]).entries] == list("abcd")
    assert read_problem(week / "d é.yaml").title == "Träger: 45°"
    assert "did you mean" in refused("solve", week / "a.yaml")


def test_a_book_is_read_as_problems_are(folder):
    book = (
        "Kind: Book\r\nTitle: “Statik: Übungen”\r\nChapters:\r\n\t– Title: Week #1\r\n\t  "
        "Problems: [two-couples]"
    )
    (folder / "book.txt").write_bytes(book.encode("utf-16"))
    found = gather(["book.txt"])
    assert (found.title, found.chapters[-1].title, len(found.entries)) == ("Statik: Übungen", "Week #1", 1)


def test_standard_input_and_pasted_options():
    result = run("SOLVE", "-", "–format", "JSON", input=TEXT.encode("utf-16"))
    assert json.loads(result.stdout)["answers"]["reactions"]["A"]["y"] == "-9"


WORDING = [
    'Find $V$.\tThen "M".',
    "Find $V$.\nThen $M$, at a cost of $5 or \\$6.",
    "First line\n// second line\n```\nlast: line",
    "$\\frac{a}{b}$ and $\\theta$, $\\nu$ # not a comment",
    "– a dash, a no\xa0break space and a soft\xadhyphen",
    "Note:this [is] {all} *text* &c \U0001f600",
]
DUMPS = [
    json.dumps,
    lambda keys: json.dumps(keys, indent="\t", ensure_ascii=False),
    *(
        lambda keys, style=style: yaml.safe_dump(keys, default_style=style, allow_unicode=True, width=30)
        for style in (None, '"', "'", "|", ">")
    ),
]


@pytest.mark.parametrize("dump", DUMPS)
@pytest.mark.parametrize("text", WORDING)
def test_valid_json_and_yaml_are_read_as_they_stand(text, dump):
    assert read_bytes(dump(yaml.safe_load(TEXT) | {"statement": text})).statement == text


@pytest.mark.parametrize("slip", ["", "digits:4\n"], ids=["alone", "beside a slip"])
@pytest.mark.parametrize(
    ("typed", "statement"),
    [
        ("statement: |\n  One\n  // two\n", "One\n// two"),
        ("statement: One\n  // two\n", "One // two"),
        ('statement: "Find $V$.\\tThen \\"M\\"."\n', 'Find $V$.\tThen "M".'),
        ('statement: "$\\theta$ or $\\nu$,\\tthen \\"M\\""\n', '$\\theta$ or $\\nu$,\tthen "M"'),
        ("heading: &same Two words\nstatement: *same\n", "Two words"),
        ("statement: !!str 12\n", "12"),
        ('statement: "Quoted" #comment\n', "Quoted"),
        ("statement: Plain\nlabel: 1\n// a comment\n", "Plain"),
    ],
)
def test_mending_leaves_what_is_sound_alone(typed, statement, slip):
    assert read_bytes(TEXT + typed + slip).statement == statement


def test_a_comment_in_slashes_does_not_run_on_from_a_value():
    assert facts(read_bytes(TEXT.replace("at: 0\n", "at: 0\n      // the wall\n"))) == facts(read_bytes(TEXT))

import pytest

from tests.support.commands import done
from tutor import ProblemError
from tutor.publish.roster import read_roster

NAMES = ["José Núñez", "Zoë O'Brien"]
PLAIN = "Name,ID\nJosé Núñez,17\nZoë O'Brien,18\n"


def read(content, folder, encoding=None):
    (folder / "class.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_roster(folder / "class.csv", encoding).students


@pytest.mark.filterwarnings("ignore:.*Windows-1252")
@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        *(PLAIN.encode(each) for each in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        PLAIN.replace(",", "\t").replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("17", "17.0"),
        f"```csv\n{PLAIN}```\n",
        PLAIN.replace("Núñez", "\x1b[32mNúñez\x1b[0m\0"),
        "sep=;\n" + PLAIN.replace(",", ";"),
        "Statics 101, spring\n,\n\n" + PLAIN.replace("\n", "\n,\n"),
        PLAIN.replace("é", "e\u0301").replace(" N", "\xa0N"),
        "Nachname;Vorname;Matrikelnummer\nNúñez;José;17\nO'Brien;Zoë;18\n",
        'Student,SIS User ID,Quiz\n"  Points Possible",,10\n"Núñez, José",17,\n"O\'Brien, Zoë",18,\n',
        '"Núñez, José",17\n"O\'Brien, Zoë",18\n',
        'Name,ID\nJosé Núñez,"=""17"""\nZoë O\'Brien,18\n',
    ],
)
def test_exports_read_alike(content, folder):
    assert [(each.name, each.number) for each in read(content, folder)] == [
        (NAMES[0], "17"),
        (NAMES[1], "18"),
    ]


@pytest.mark.parametrize("content", ["José Núñez\nZoë O'Brien", "Name\nNúñez, José\nO'Brien, Zoë\n"])
def test_names_alone(content, folder):
    assert [each.name for each in read(content, folder)] == NAMES


def test_another_code_page_is_asked_for_and_then_read(folder):
    content = "Name\nИван Петров\n".encode("cp1251")
    with pytest.raises(ProblemError, match=r"line 2.*--encoding"):
        read(content, folder)
    assert read(content, folder, "cp1251")[0].name == "Иван Петров"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "from 1 to"),
        ("Name\nAna\nAna\n", "line 3: Ana is on line 2 too"),
        ("Name,ID\nNúñez, José,17\n", "line 2: this row has more cells"),
        ("a,b,c\nd,e,f\n", "add a header row"),
        ("ID,Section\n17,A\n", "which column holds the names"),
        (b"Name\nZo\xeb\nJos\xc3\xa9\n", "line 2: this is not UTF-8"),
        ("Name\n王小明\n李雷\n".encode("gbk"), "which encoding"),
        (b"PK\3\4", "save it as CSV"),
    ],
)
def test_refusals(content, words, folder):
    with pytest.raises(ProblemError, match=words):
        read(content, folder)


@pytest.mark.parametrize(
    ("content", "numbers", "origin"),
    [
        (
            "OrgDefinedId,Last Name,First Name,End\n#017,Núñez,José,#\n18,O'Brien,Zoë,#\n",
            "017 18",
            "OrgDefinedId",
        ),
        ("#,Name,ID\n#1,José Núñez,17\n#2,Zoë O'Brien,18\n", "17 18", "'Name' and IDs from 'ID'"),
        ("#17,José Núñez\n#18,Zoë O'Brien\n", "17 18", "no header"),
        ("Name,Surname,ID\nJosé,Núñez,17\nZoë,O'Brien,18\n", "17 18", "'Name' and 'Surname'"),
        ("Name,Surname\nJosé Núñez,Núñez\nZoë O'Brien,O'Brien\n", "", "no IDs"),
        ("Last Name,Preferred/First Name,Campus ID\nNúñez,José,jn\nO'Brien,Zoë,zo\n", "jn zo", "Campus ID"),
        ("Name,Preferred name,Course ID\nJosé Núñez,Pepe,7\nZoë O'Brien,Zo,7\n", "", "'Name' and no IDs"),
        (
            "Name,Username,Student ID\nJosé Núñez,jn,\nZoë O'Brien,zo,18\n",
            "jn 18",
            "'Username' or 'Student ID'",
        ),
        ("Vorname;Nachname;ID-Nummer\nJosé;Núñez;17\nZoë;O'Brien;18\n", "17 18", "ID-Nummer"),
        ('Name,ID,Notes\nJosé Núñez,17,"two\nlines"\n"Zoë O\'Brien" ,18,\n', "17 18", "ID"),
    ],
)
def test_course_systems_lose_no_student(content, numbers, origin, folder):
    students = read(content, folder)
    assert [each.name for each in students] == NAMES
    assert [each.number for each in students if each.number] == numbers.split()
    (note,) = read_roster(folder / "class.csv", None).notes
    assert "read 2 students" in note
    assert origin in note


def test_every_row_passed_over_is_named(folder):
    rows = ["Statics 101", "Name,ID", "Points Possible,", "José Núñez,17", "#Left Early,3", ",", "Name,ID"]
    assert len(read("\n".join(rows), folder)) == 1
    notes = read_roster(folder / "class.csv", None).notes[1:]
    assert [note.partition("line ")[2][0] for note in notes] == list("13567")
    assert "'#Left Early,3', which is a comment" in notes[2]


def test_a_newly_known_id_tells_namesakes_apart_and_redraws_no_one_else(folder):
    students = read("Name,ID-Nummer\nA Test,1\nB Test,2\nB Test,3\n", folder)
    assert [each.identity for each in students] == ["a test", "2", "3"]


@pytest.mark.parametrize(
    ("content", "line"),
    [('Name,ID\n"A Test,1\nB Test,2\n', 2), ('Name,ID\n"A Test,1\n"B Test",2\n', 2), ('A Test\n"B Test', 2)],
)
def test_an_open_quote_is_refused_at_its_line(content, line, folder):
    with pytest.raises(ProblemError, match=f"line {line}: a quote opens"):
        read(content, folder)


def test_control_characters_stay_out_of_the_answers(folder):
    (folder / "class.csv").write_text("Name,ID\nA\x07 Te\x1bst,\x08=1\x9b\n", "utf-8")
    done("handout", "quiz-on-an-overhang", "--roster", "class.csv", "-o", "q.html")
    assert (folder / "q-answers.csv").read_text("utf-8").splitlines()[1].startswith("A Test,'=1,")

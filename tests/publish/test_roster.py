import pytest

from tutor import ProblemError
from tutor.publish.roster import read_roster

NAMES = ["José Núñez", "Zoë O'Brien"]
PLAIN = "Name,ID\nJosé Núñez,17\nZoë O'Brien,18\n"


def read(content, folder, encoding=None):
    (folder / "class.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_roster(folder / "class.csv", encoding)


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

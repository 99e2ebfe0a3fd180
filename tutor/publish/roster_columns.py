"""Which columns of a roster hold the names and the IDs."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

_FULL = (
    *("name", "student", "student name", "students", "full name", "display name", "sortable name"),
    *("participant", "last name first name"),
)
_FIRST = (
    *("first name", "firstname", "first", "given name", "given names", "forename"),
    *("vorname", "prenom", "nombre", "nome", "voornaam"),
)
_LAST = (
    *("last name", "lastname", "last", "surname", "family name"),
    *("nachname", "nom", "apellido", "apellidos", "cognome", "achternaam"),
)
# The first of these that a roster has decides each student's version, so this list may never change.
_DRAWN_BY = (
    *("student id", "student number", "student no", "sis user id", "id number", "id", "matrikelnummer"),
    *("username", "user id", "email", "email address"),
)
_OTHER_ID = re.compile(
    r".*\bid\b.*|.*(?:defined|student|user|net|emp[l]?|login)id|e ?mail.*|login|user ?name|anmeldename"
    r"|(?:matric\w*|registration|roll|candidate|matrikel|studenten?) ?(?:no|nr|number|nummer)|matricul[ae]"
    r"|numero d (?:identification|etudiant)|adresse (?:de courriel|e mail)|(?:direccion de )?correo.*"
)
_SAYS_FIRST = re.compile(r"(?:first|given|preferred|chosen) ?names?|forenames?|prenoms|nombres")
_SAYS_LAST = re.compile(r"(?:last|family) ?names?|surnames?|nom de famille|apellido s|familienname|sobrenome")
_OF_SOMETHING_ELSE = re.compile(
    "advis|parent|guardian|instructor|teacher|tutor|lecturer|course|section|class|group|term|assignment"
)


@dataclass(frozen=True)
class Columns:
    """Places in a row. `ids` are all that may hold one, the best first."""

    full: int | None
    first: int | None
    last: int | None
    drawn_by: int | None
    ids: tuple[int, ...]

    @property
    def names(self) -> list[int]:
        return [column for column in (self.first, self.full, self.last) if column is not None]

    @property
    def count(self) -> int:
        return len(self.names) + bool(self.ids)


def plain_words(cell: str) -> str:
    """In lower case, with no accents or signs."""
    plain = "".join(
        letter for letter in unicodedata.normalize("NFKD", cell) if not unicodedata.combining(letter)
    )
    return " ".join(re.findall(r"[^\W_]+", plain.casefold()))


def columns_of(header: Sequence[str]) -> Columns:
    heads = [plain_words(cell) for cell in header]

    def places(known: Sequence[str]) -> list[int]:
        return [heads.index(head) for head in known if head in heads]

    full, first, last, drawn_by = map(places, (_FULL, _FIRST, _LAST, _DRAWN_BY))
    others = []
    for place, head in enumerate(heads):
        says_first, says_last = _SAYS_FIRST.search(head), _SAYS_LAST.search(head)
        if _OF_SOMETHING_ELSE.search(head) or len(head.split()) > 5 or place in (*full, *first, *last):
            continue
        if says_first and says_last:
            full.append(place)
        elif says_first:
            first.append(place)
        elif says_last:
            last.append(place)
        elif _OTHER_ID.fullmatch(head):
            others.append(place)
    if first and last:
        full = []
    ids = tuple(dict.fromkeys((*drawn_by, *others)))
    return Columns(_best(full), _best(first), _best(last), _best(drawn_by), ids)


def _best(places: Sequence[int]) -> int | None:
    return places[0] if places else None


def is_plainly_first_name(head: str) -> bool:
    return plain_words(head) in _FIRST

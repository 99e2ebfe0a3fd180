"""What the start of a line says that it is about: "dead load on the beam", g_k, M_Ed."""

import re
from dataclasses import dataclass

from ...trace.roles import GREATEST_MOMENT, GREATEST_SHEAR, LOAD_RESULTANT, REACTION, Role
from . import roles

DEAD, LIVE, FACTORED, SERVICE = "dead", "live", "factored", "service"

_PER_AREA, _PER_LENGTH = (roles.PRESSURE,), (roles.LINE_LOAD,)
_FORCES = LOAD_RESULTANT, roles.POINT_LOAD, roles.COLUMN_LOAD, roles.BASE_LOAD
ANY_LOAD = *_PER_AREA, *_PER_LENGTH, *_FORCES

# Each wording, with what it says. A longer one comes before any that it holds.
_KINDS = {
    r"(?:tributary|trib|loaded|load|floor load) width|width|flw": (roles.TRIBUTARY_WIDTH,),
    r"(?:tributary |trib |loaded )?area(?! load)": (roles.TRIBUTARY_AREA,),
    r"udl|(?:line|uniform|(?:uniformly )?distributed) load|load per (?:m|metre|meter|ft|foot)": _PER_LENGTH,
    r"pressure|area load": _PER_AREA,
    r"(?:point|concentrated) load": (roles.POINT_LOAD,),
    r"reactions?|load from(?=.* (?:beam|girder))": (REACTION,),
    r"(?:bending )?moment|bm": (GREATEST_MOMENT,),
    r"shear(?: force)?|sf": (GREATEST_SHEAR,),
    r"axial (?:load|force)": (roles.COLUMN_LOAD, roles.BASE_LOAD),
    r"self weight|own weight|sw": (roles.OWN_WEIGHT,),
}
_MARKS = {
    "dead|permanent|dl": DEAD,
    "live|imposed|variable|ll": LIVE,
    "unfactored|service|working|characteristic|sls": SERVICE,
    "factored|design|ultimate|uls": FACTORED,
    "roof": "roof",
    "(?:one |each )?(?:panel|trapezoid|trapezium|triangle)": "panel",
    "(?:per|one|each|typical) (?:floor|storey|story|level)": "floor",
    "base": "base",
    "edge|exterior|external|outer|spandrel": "edge",
    "interior|internal|inner|middle|central": "inner",
    "girder|(?:primary|main) beam": "girder",
    "secondary beam": "secondary",
    "beam|wall": "beam",
    "column|col": "column",
    "floor|slab|deck": "deck",
    "total|whole": "total",
}
_IDLE_WORDS = re.compile(
    r"\b(?:so|then|hence|therefore|the|of|on|in|at|for|from|to|each|end|max|maximum|peak|greatest)\b"
)
_LOAD_WORD = re.compile(r"\b(?:load(?:s|ing)?|actions?)\b")
_PLACE = re.compile(r"\b(?!(?:DL|LL|BM|SF|SW)\b)([A-Z]\d*)(?:-?([A-Z]\d*))?\b")

_LETTERS = {
    "wqpng": (*_PER_AREA, *_PER_LENGTH),
    "GQDL": ANY_LOAD,
    "WF": _FORCES,
    "PN": _FORCES[1:],
    "R": (REACTION,),
    "M": (GREATEST_MOMENT,),
    "V": (GREATEST_SHEAR,),
    "A": (roles.TRIBUTARY_AREA,),
}
_LETTER_MARKS = {"g": DEAD, "G": DEAD, "D": DEAD, "Q": LIVE, "L": LIVE}
_SUBSCRIPTS = {
    "D|DL|G|Gk|g|gk|dead|dl": DEAD,
    "L|LL|Q|Qk|q|qk|live|ll|imp|imposed": LIVE,
    "u|U|Ed|d|ULS|uls|ult": FACTORED,
    "k|SLS|sls|ser|serv|service": SERVICE,
    "roof": "roof",
    "floor": "floor",
    "base": "base",
    "tot|total": "total",
    "beam": "beam",
    "girder": "girder",
    "col|column": "column",
    r"tri|trap|panel": "panel",
    "max|peak|T|trib": "",
}
_SYMBOL = re.compile(r"([A-Za-z])_?([\w,]*)")


@dataclass(frozen=True)
class Description:
    """It is one of the `kinds`, of the beam or column with these `joints`, if it has any."""

    kinds: tuple[Role, ...]
    marks: frozenset[str]
    joints: frozenset[str]
    is_in_words: bool

    @property
    def part(self) -> str:
        return next((mark for mark in (DEAD, LIVE) if mark in self.marks), "")


def description_of(subject: str) -> Description | None:
    """None unless every word of it is understood."""
    subject = re.sub("[{}]", "", subject).strip()
    described = _in_words(subject) or _in_letters(subject)
    return None if described and {DEAD, LIVE} <= described.marks else described


def _in_letters(subject: str) -> Description | None:
    symbol = _SYMBOL.fullmatch(subject)
    kinds = symbol and next((kinds for letters, kinds in _LETTERS.items() if symbol[1] in letters), None)
    if not (symbol and kinds):
        return None
    marks, joints = {_LETTER_MARKS.get(symbol[1], "")}, set[str]()
    for word in filter(None, re.split("[,_]", symbol[2])):
        if meant := [mark for ways, mark in _SUBSCRIPTS.items() if re.fullmatch(ways, word)]:
            marks.update(meant)
        elif place := _PLACE.fullmatch(word):
            joints.update(filter(None, place.groups()))
        else:
            return None
    if symbol[1] == "q" and symbol[2].startswith("k"):
        marks.add(LIVE)
    return Description(kinds, frozenset(marks - {""}), frozenset(joints), is_in_words=False)


def _in_words(subject: str) -> Description | None:
    joints = frozenset(joint for place in _PLACE.findall(subject) for joint in place if joint)
    text = re.sub(r"[-.\s]+", " ", _PLACE.sub("", subject).lower())
    kinds: list[tuple[Role, ...]] = []
    marks = set()
    for ways, kind in _KINDS.items():
        text, count = re.subn(rf"\b(?:{ways})\b", "", text)
        kinds += [kind] * count
    for ways, mark in _MARKS.items():
        text, count = re.subn(rf"\b(?:{ways})\b", "", text)
        marks.update([mark] * count)
    text, loads = _LOAD_WORD.subn("", text)
    if not kinds and (loads or marks & {DEAD, LIVE}):
        kinds = [ANY_LOAD]
    if len(kinds) != 1 or _IDLE_WORDS.sub("", text).strip():
        return None
    return Description(kinds[0], frozenset(marks), joints, is_in_words=True)

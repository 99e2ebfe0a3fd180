"""The questions that may be asked of a floor."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ...files.forms import text_of
from ...files.node import Node
from ...files.spelling import short
from ...model.asking import WORDS_OF_FIND, QuestionReader
from ...model.named_joints import some_of
from ...model.plan import Plan
from ...model.problem import Goal
from ...model.questions import Origin, Question
from .layout import Carrier, Deck, Framing
from .loading import Loading

Sought = Literal[
    "loading", "line_load", "width", "reactions", "M", "V", "wall_load", "area", "load", "base", "joist"
]
UNFACTORED, GOVERNING = "", "*"

_FILLERS = re.compile(r"^(?:find|determine|calculate|what is) |\b(?:the|an?|each|its) (?=\w)|[.?]$|\$")
_UNFACTORED = re.compile(r"\b(?:unfactored|service|working|characteristic) ", re.I)
_FACTORED = re.compile(r"\b(?:(?:greatest|largest|maximum) )?(?:factored|design|ultimate|governing) ", re.I)
_UNDER = re.compile(r",? (?:under|for|in|with) (?:load )?(?:combination )?(\w+)$", re.I)
_AT_BASE = re.compile(r",? at (?:base|foot|foundation|footing|ground)(?: level)?$|\b(?:base|foot) of ", re.I)
_ONE_FLOOR = re.compile(r",? (?:from one|for one|per|from) (?:floor|store?y)$", re.I)
_OF_A_MEMBER = re.compile(
    r"(?P<what>.+?)(?: at (?P<before>[\w']+))? (?:on|of|in|at|for|along|carried by|acting on) "
    r"(?:(?:edge|interior|corner|floor) )?(?:(?P<noun>beam|girder|joist|member|wall|column) )?"
    r"(?P<name>[\w']+(?: ?[-–] ?[\w']+)?)(?: at (?P<after>[\w']+))?",
    re.I,
)
_OF_JOISTS = re.compile(
    r"(?:joist load|(?:line )?load(?:ing)? on (?:one )?joists?)(?: (?:of|in) deck (?P<deck>\d{1,3}))?", re.I
)
_IN_SYMBOLS = re.compile(
    r"(?P<letter>[wbWPNAR]|[MV]_?\{?max,)_?"
    r"\{?(?P<name>[\w'-]+)(?:, ?(?P<beam>[\w'-]+))?\}?"
)
_GREATEST = r"(?:greatest|largest|max\.?|maximum|peak)"
_WORDINGS: dict[Sought, str] = {
    "loading": r"(?:axial |total )?(?:loads?|loading|force)",
    "line_load": rf"(?:{_GREATEST} )?(?:line|distributed|uniform) load|load per \w+(?: length)?|peak load",
    "width": r"(?:tributary|load) width",
    "reactions": r"(?:end |support )?reactions?",
    "M": rf"{_GREATEST} (?:bending )?moment",
    "V": rf"{_GREATEST} shear(?: force)?",
    "area": r"(?:tributary )?area",
}
_LETTERS = {
    "w": "line load",
    "b": "tributary width",
    "W": "total load",
    "A": "area",
    "M": "greatest moment",
    "V": "greatest shear",
}


@dataclass(frozen=True, kw_only=True)
class FloorQuestion(Question):
    """It is about a beam or wall, a column's joint, or a deck. `case` names a combination, if any.

    Of a beam's reactions, only that at one `joint` may be wanted.
    """

    sought: Sought
    subject: Carrier | str | Deck
    case: str = UNFACTORED
    joint: str = ""

    @property
    def goal(self) -> Goal:
        return Goal.EXTREMES


class FloorQuestions(QuestionReader):
    examples = (
        "load on beam B-E",
        "reactions of beam B-E",
        "greatest moment in beam B-E",
        "tributary area of column A",
        "load on column A at the base",
    )

    def __init__(self, plan: Plan, framing: Framing, decks: Sequence[Deck], loading: Loading) -> None:
        super().__init__("a floor")
        self.plan, self.framing, self.decks, self.loading = plan, framing, decks, loading

    def read(self, node: Node, number: int) -> Question:
        if node.text in WORDS_OF_FIND:
            return super().read(node, number)
        typed = " ".join(text_of(node, "find").split())
        if in_words := self._spelt_out(typed):
            text, case = in_words, UNFACTORED
        else:
            text, case = self._without_case(node, _FILLERS.sub("", re.sub("^(?:The|Find) ", "", typed)))
        origin = Origin(number, node.place)
        if joists := _OF_JOISTS.fullmatch(text):
            return FloorQuestion(origin, sought="joist", subject=self._deck(node, joists["deck"]), case=case)
        if question := self._of_a_member(node, text, origin):
            is_geometry = question.sought in ("area", "width")
            return question if is_geometry else replace(question, case=case)
        if " " in typed:
            raise self._unanswerable(node)
        return super().read(node, number)

    def _of_a_member(self, node: Node, text: str, origin: Origin) -> FloorQuestion | None:
        bare = _ONE_FLOOR.sub("", _AT_BASE.sub("", text))
        if not (match := _OF_A_MEMBER.fullmatch(bare)):
            return None
        fitting = (key for key, words in _WORDINGS.items() if re.fullmatch(words, match["what"], re.I))
        if not (sought := next(fitting, None)):
            return None
        subject = self._subject(node, (match["noun"] or "").lower(), match["name"])
        joint = match["before"] or match["after"] or ""
        if isinstance(subject, str):
            sought = self._of_column(node, text, sought, joint)
        elif bare == text:
            sought = self._of_carrier(node, subject, sought, match["what"].lower(), joint)
        else:
            raise self._unanswerable(node)
        return FloorQuestion(
            origin, sought=sought, subject=subject, joint=joint and self.plan.joint(node, joint)
        )

    def _of_column(self, node: Node, text: str, sought: Sought, joint: str) -> Sought:
        if joint or sought not in ("loading", "area"):
            raise self._unanswerable(node)
        if sought == "area":
            return sought
        return "load" if _ONE_FLOOR.search(text) or self.loading.storeys == 1 else "base"

    def _spelt_out(self, typed: str) -> str:
        """The names of a beam or column that is not worked, since it is like another, are known too."""
        match = _IN_SYMBOLS.fullmatch(typed)
        if not match:
            return ""
        letter, name = match["letter"][0], match["name"].lstrip("_")
        if letter == "R" and match["beam"]:
            return f"reaction at {name} of beam {match['beam']}"
        if match["beam"]:
            return ""
        if letter in "PNA" and name in self.framing.columns:
            load = f"load on column {name}"
            return {"P": f"{load} from one floor", "N": load, "A": f"area of column {name}"}[letter]
        spellings = {
            spelling
            for line in (carrier.line for carrier in self.framing.carriers)
            for spelling in (line.name, line.letters, line.end + line.start)
        }
        return f"{_LETTERS[letter]} of {name}" if letter in "wbWMV" and name in spellings else ""

    def _without_case(self, node: Node, text: str) -> tuple[str, str]:
        """Where there are combinations, a load is the greatest factored one unless it says otherwise."""
        names = [combination.name for combination in self.loading.combinations]
        under = _UNDER.search(text)
        if under and under[1] in names:
            return _FACTORED.sub("", text[: under.start()]), under[1]
        if under and re.search("under|combination", under[0]):
            known = f"They are: {', '.join(names)}" if names else "List them in 'combinations'"
            raise node.fault(f"there is no combination '{under[1]}'. {known}")
        if _UNFACTORED.search(text):
            return _UNFACTORED.sub("", text), UNFACTORED
        if _FACTORED.search(text) and not names:
            raise node.fault("a factored load needs 'combinations', such as {U: 1.2D + 1.6L}")
        only_case = names[0] if names else UNFACTORED
        return _FACTORED.sub("", text), GOVERNING if len(names) > 1 else only_case

    def _subject(self, node: Node, noun: str, name: str) -> Carrier | str:
        if noun == "column" or (not noun and name in self.plan.joints):
            joint = self.plan.joint(node, name)
            if joint not in self.framing.columns:
                raise node.fault(f"there is no column at {joint}; ask about a column, a beam or a wall")
            return joint
        ends = set(self.plan.ends(replace(node, text=name)))
        for carrier in self.framing.carriers:
            if {carrier.line.start, carrier.line.end} == ends:
                return carrier
        known = some_of(carrier.name for carrier in self.framing.carriers)
        raise node.fault(f"there is no {noun or 'beam or wall'} {name}; ask about one of these: {known}")

    def _of_carrier(self, node: Node, carrier: Carrier, sought: Sought, words: str, joint: str) -> Sought:
        if sought == "area":
            raise node.fault(f"ask for the tributary width of {carrier}, or the tributary area of a column")
        if joint and (sought != "reactions" or carrier.is_wall):
            raise self._unanswerable(node)
        if joint and self.plan.joint(node, joint) not in carrier.rests:
            raise node.fault(
                f"{carrier} has no reaction at {joint}; it rests at {' and '.join(carrier.rests)}"
            )
        if carrier.is_wall and sought in ("reactions", "M", "V"):
            raise node.fault(f"{carrier} is held all along; ask for the load on it")
        if sought == "loading" and not words.startswith("load"):
            if not carrier.is_wall:
                raise node.fault(f"ask for the load on {carrier}, or for its reactions")
            return "wall_load"
        return sought

    def _deck(self, node: Node, number: str | None) -> Deck:
        decks = [deck for deck in self.decks if deck.spacing and number in (None, str(deck.number))]
        if not decks:
            raise node.fault("the load on a joist needs a deck with a 'spacing'")
        if len({deck.spacing for deck in decks}) > 1:
            raise node.fault(f"the joists differ; say which, as in load on a joist of deck {decks[0].number}")
        return decks[0]

    def _unanswerable(self, node: Node) -> Exception:
        cause = f"'{short(node.text)}' is not a question that a floor can answer"
        return node.fault(f"{cause}. Ask one like these: {self.choices}")

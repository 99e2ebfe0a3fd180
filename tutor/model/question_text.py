"""The words of a question, as people write them. What its places mean is left to the topic."""

import re
from typing import Literal, NamedTuple

from ..files.spelling import folded

Sort = Literal["value", "greatest", "force", "member", "end moments", "stability", "name"]


class Worded(NamedTuple):
    """`quantity` is what is wanted; for a force, it is one of the parts of `ReactionAt`.

    `where` is a place as typed, and `side` is -1 or 1 just left or right of it.
    `on` is a member, or left or right.
    """

    sort: Sort
    quantity: str = ""
    where: str = ""
    side: int = 0
    on: str = ""


def _table(**spellings: str) -> dict[str, str]:
    return {folded(word): meant for meant, words in spellings.items() for word in words.split(", ")}


# Letters keep their case, since V is a shear force and v a deflection.
_LETTERS = {"N": "N", "V": "V", "Q": "V", "M": "M", "T": "tension", "y": "y", "θ": "slope"}
_LETTERS |= dict.fromkeys("vδΔ", "deflection")
_QUANTITIES = _table(
    N="normal force, axial force, normal, axial, axial load, normal thrust, NF",
    V="shear, shear force, shearing force, radial shear, SF, S.F.",
    M="moment, bending moment, BM, B.M.",
    sagging="sagging, sagging moment, sagging bending moment, positive moment, positive bending moment",
    hogging="hogging, hogging moment, hogging bending moment, negative moment, negative bending moment",
    slope="slope, rotation, angle of rotation, theta",
    deflection="deflection, vertical deflection, delta",
    y="height, elevation, level",
    tension="tension, cable tension",
)
_FORCES = _table(
    force="force, resultant force, pin force, hinge force, support force, reaction force",
    whole="reaction, reactions, support reaction, support reactions",
    x="horizontal reaction, horizontal force, horizontal component, horizontal reaction force",
    y="vertical reaction, vertical force, vertical component, vertical reaction force",
    moment="couple, reaction couple, reaction moment, moment reaction, fixing moment, wall moment",
)
_WHOLE_QUESTIONS = _table(
    stability="stability, determinacy, indeterminacy, degree of indeterminacy, static determinacy, "
    "degree of static indeterminacy, stability and determinacy, determinacy and stability, classification, "
    "classify, stable, is it stable, stable or unstable, is it determinate, determinate or indeterminate",
    moments="end moments, member end moments, support moments, moments at supports, moments over supports, "
    "bending moments at supports",
)

_FILLERS = re.compile(
    r"^(?:find|determine|calculate|compute|what is) |\bthe |\binternal |\bvalue of |[.?]$|\$|\\(?=[a-z]{3})"
    r"| (?:in|of|along) (?:the )?(?:cable|arch|frame|structure)(?=$| at | just )",
    re.I,
)
_GREATEST = r"(?:absolute )?(?:greatest|max\.?|maximum|largest|peak|biggest)"
_MEMBER = r"(?:member |bar |link |tie |strut |rod |cable |beam |column |spring )?"
_NAMES = r"[\w'′]+(?: ?[-–] ?[\w'′]+)*"
_ON = rf" (?:in|on|along|of|for) {_MEMBER}(?P<on>{_NAMES})(?: part| side)?"
_ON_A_MEMBER = re.compile(rf"(?P<rest>.+?){_ON}", re.I)
# Whether "below" is before or after depends on the way that the member runs, so it is not read.
_SIDE = r"(?:just |immediately )?(?:to |on )?(?P<side>left of|right of|before|after|past)"
_AT_A_PLACE = re.compile(rf"(?P<what>.+?) (?:(?:at )?{_SIDE}|at|@) (?P<where>.+)", re.I)
_BY_A_PLACE = re.compile(r"(?P<distance>.+?) (?:to )?(?P<side>left|right) of (?P<origin>.+)", re.I)
_SIDE_LAST = re.compile(r"(?P<where>.+?)(?:\^?(?P<sign>[-+−⁻⁺])|,? \(?(?:just )?(?P<word>left|right)\)?)")
_PLACE_FIRST = re.compile(r"(?P<where>mid-?span|tip|free end) (?P<what>.+)", re.I)
_OF_A_POINT = re.compile(r"(?P<what>.+) of (?P<where>(?:point )?[A-Z][0-9']*|free end|tip|midpoint)")
_AS_FUNCTION = re.compile(r"(?P<what>\w+) ?\((?P<where>.+)\)")
_WITH_SUBSCRIPT = re.compile(
    r"(?P<what>theta|[Dd]elta|[NVMTyθvδΔ])_?\{?(?P<where>[A-Z][\w']*)\}?\^?\{?(?P<side>[-+−⁻⁺])?\}?"
)
_OF_A_SUPPORT = re.compile(
    r"R_?\{?(?P<where>[A-Z][0-9']*),?_?(?P<axis>[xy])?\}?|(?P<bare>[A-Z])_?(?P<its>[xy])"
)
_IN_A_MEMBER = re.compile(rf"(?:(?:axial |member )?force|tension|compression) in {_MEMBER}(?P<on>.+)", re.I)
_FORCE_OF_JOINTS = re.compile(r"F_?\{?(?P<on>[A-Z][0-9']*-?[A-Z][0-9']*)\}?")
_JOINTS = re.compile(r"(?:member |bar )?(?P<on>[\w'′]+(?: ?[-–] ?[\w'′]+)+)")
_BEFORE = ("left", "left of", "before", "-", "−", "⁻")


def worded(typed: str) -> Worded:
    """Whatever is none of the usual forms is taken for the name of a result."""
    text = _FILLERS.sub("", " ".join(typed.split()))
    for read in (_whole_question, _greatest, _at_a_place, _named_by_its_place, _in_symbols, _in_a_member):
        if found := read(text):
            return found
    return Worded("name", where=text)


def _quantity(word: str) -> str:
    return _LETTERS.get(word) or _QUANTITIES.get(folded(word), "")


def _side(word: str | None) -> int:
    if not word:
        return 0
    return -1 if word.lower() in _BEFORE else 1


def _without_member(text: str) -> tuple[str, str]:
    """What is left of it, and the member or side that it ends by naming."""
    match = _ON_A_MEMBER.fullmatch(text)
    if (
        not match
        or _quantity(text)
        or (_BY_A_PLACE.fullmatch(text) and match["rest"].endswith(("left", "right")))
    ):
        return text, ""
    on = match["on"]
    return match["rest"], on.lower() if on.lower() in ("left", "right") else on


def _place(text: str) -> tuple[str, int]:
    """As a file gives a place, with any side that follows it."""
    text = re.sub(r"^(?:x ?= ?|(?:point|support|joint|pin|hinge|section|roller) )", "", text)
    if match := _BY_A_PLACE.fullmatch(text):
        sign = "-" if _side(match["side"]) < 0 else "+"
        return f"{match['origin']} {sign} ({match['distance']})", 0
    if (match := _SIDE_LAST.fullmatch(text)) and not match["where"].endswith("from"):
        return match["where"], _side(match["sign"] or match["word"])
    return text, 0


def _whole_question(text: str) -> Worded | None:
    meant = _WHOLE_QUESTIONS.get(folded(text))
    if not meant:
        return None
    return Worded("stability" if meant == "stability" else "end moments")


def _greatest(text: str) -> Worded | None:
    text, on = _without_member(text)
    for pattern in (rf"{_GREATEST} (?P<what>.+)", r"(?P<what>\w+?)[_ ,]?\{?max\}?"):
        if (match := re.fullmatch(pattern, text, re.I)) and (quantity := _quantity(match["what"])):
            return Worded("greatest", "deflection" if match["what"] == "y" else quantity, on=on)
    return None


def _at_a_place(text: str) -> Worded | None:
    match = _AT_A_PLACE.fullmatch(text)
    if not match:
        return None
    what, named_before = _without_member(match["what"])
    place, named_after = _without_member(match["where"])
    where, side_after = _place(place)
    if (named_before and named_after) or (match["side"] and side_after):
        return None
    side, on = _side(match["side"]) or side_after, named_before or named_after
    if part := _FORCES.get(folded(what)):
        return Worded("force", part, where, side, on)
    if quantity := _quantity(what):
        return Worded("value", quantity, where, side, on)
    return None


def _named_by_its_place(text: str) -> Worded | None:
    """The midspan moment, or the deflection of C. The moment of C would be another thing."""
    if (match := _PLACE_FIRST.fullmatch(text)) and (quantity := _quantity(match["what"])):
        return Worded("value", quantity, match["where"].lower())
    if (match := _OF_A_POINT.fullmatch(text)) and _quantity(match["what"]) in ("slope", "deflection", "y"):
        return Worded("value", _quantity(match["what"]), _place(match["where"])[0])
    return None


def _in_symbols(text: str) -> Worded | None:
    symbol, on = _without_member(text)
    if (match := _AS_FUNCTION.fullmatch(symbol)) and (quantity := _quantity(match["what"])):
        return Worded("value", quantity, *_place(match["where"]), on)
    if match := _OF_A_SUPPORT.fullmatch(text):
        return Worded("force", match["axis"] or match["its"] or "force", match["where"] or match["bare"])
    if match := _WITH_SUBSCRIPT.fullmatch(symbol):
        return Worded("value", _quantity(match["what"]), match["where"], _side(match["side"]), on)
    return None


def _in_a_member(text: str) -> Worded | None:
    match = _IN_A_MEMBER.fullmatch(text) or _FORCE_OF_JOINTS.fullmatch(text) or _JOINTS.fullmatch(text)
    return Worded("member", on=match["on"]) if match else None

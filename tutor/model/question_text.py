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
    V="shear, shear force, shearing force, radial shear, SF",
    M="moment, bending moment, BM",
    sagging="sagging, sagging moment, sagging bending moment, positive moment, positive bending moment",
    hogging="hogging, hogging moment, hogging bending moment, negative moment, negative bending moment",
    slope="slope, rotation, angle of rotation, theta",
    deflection="deflection, vertical deflection, delta",
    y="height, elevation, level",
    tension="tension, cable tension, tension in cable",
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
    "degree of static indeterminacy, stability and determinacy, determinacy and stability, classification",
    moments="end moments, member end moments, support moments, moments at supports",
)

_GREATEST = r"(?:absolute )?(?:greatest|max\.?|maximum|largest|peak|biggest)(?: value of)?"
_JUST = r"(?:at |(?:just |immediately )?(?:to )?(?P<side>left of|right of|before|after|below|above) )"
_MEMBER = r"(?:member |bar |link |tie |strut |rod |cable |beam |column )?"
_ON = rf"(?: (?:in|on|along|of|for) {_MEMBER}(?P<on>[\w'′]+(?: ?[-–] ?[\w'′]+)*)(?: part| side)?)?"
_AT_A_PLACE = re.compile(rf"(?P<what>.+?){_ON} {_JUST}(?P<where>.+?){_ON.replace('<on>', '<after>')}", re.I)
_AS_FUNCTION = re.compile(rf"(?P<what>\w+) ?\((?P<where>.+?)(?P<side>[-+−⁻⁺])?\){_ON}")
_WITH_SUBSCRIPT = re.compile(
    r"(?P<what>theta|delta|[NVMTyθvδΔ])_?\{?(?P<where>[A-Z][\w']*)\}?\^?(?P<side>[-+])?"
)
_OF_A_SUPPORT = re.compile(
    r"R_?\{?(?P<where>[A-Z][0-9']*),?_?(?P<axis>[xy])?\}?|(?P<bare>[A-Z])_?(?P<its>[xy])"
)
_IN_A_MEMBER = re.compile(rf"(?:(?:axial |member )?force|tension|compression) in {_MEMBER}(?P<on>.+)", re.I)
_JOINTS = re.compile(r"(?:member |bar )?(?P<on>[\w'′]+(?: ?[-–] ?[\w'′]+)+)")
_BEFORE = ("left of", "before", "below", "-", "−", "⁻")


def worded(typed: str) -> Worded:
    """Whatever is none of the usual forms is taken for the name of a result."""
    text = re.sub(r"^(?:find|determine|calculate) |\b[Tt]he |\binternal |[.?]$|\$", "", typed.strip())
    for read in (_whole_question, _greatest, _at_a_place, _in_symbols, _in_a_member):
        if found := read(text):
            return found
    return Worded("name", where=text)


def _quantity(word: str) -> str:
    return _LETTERS.get(word) or _QUANTITIES.get(folded(word), "")


def _side(word: str | None) -> int:
    if not word:
        return 0
    return -1 if word.lower() in _BEFORE else 1


def _whole_question(text: str) -> Worded | None:
    meant = _WHOLE_QUESTIONS.get(folded(text))
    if not meant:
        return None
    return Worded("stability" if meant == "stability" else "end moments")


def _greatest(text: str) -> Worded | None:
    for pattern in (rf"{_GREATEST} (?P<what>.+?){_ON}", rf"(?P<what>\w+?)[_ ]?\{{?max\}}?{_ON}"):
        if (match := re.fullmatch(pattern, text, re.I)) and (quantity := _quantity(match["what"])):
            return Worded("greatest", "deflection" if quantity == "y" else quantity, on=match["on"] or "")
    return None


def _at_a_place(text: str) -> Worded | None:
    match = _AT_A_PLACE.fullmatch(text)
    if not match:
        return None
    where = re.sub(r"^(?:x ?= ?|(?:point|support|joint|pin|hinge|section) )", "", match["where"])
    on = match["on"] or match["after"] or ""
    if part := _FORCES.get(folded(match["what"])):
        return Worded("force", part, where, _side(match["side"]), on)
    if quantity := _quantity(match["what"]):
        return Worded("value", quantity, where, _side(match["side"]), on)
    return None


def _in_symbols(text: str) -> Worded | None:
    if (match := _AS_FUNCTION.fullmatch(text)) and (quantity := _quantity(match["what"])):
        where = re.sub(r"^x ?= ?|\^$", "", match["where"])
        return Worded("value", quantity, where, _side(match["side"]), match["on"] or "")
    if match := _OF_A_SUPPORT.fullmatch(text):
        return Worded("force", match["axis"] or match["its"] or "force", match["where"] or match["bare"])
    if match := _WITH_SUBSCRIPT.fullmatch(text):
        return Worded("value", _quantity(match["what"]), match["where"], _side(match["side"]))
    return None


def _in_a_member(text: str) -> Worded | None:
    match = _IN_A_MEMBER.fullmatch(text) or _JOINTS.fullmatch(text)
    return Worded("member", on=match["on"]) if match else None

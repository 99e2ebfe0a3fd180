"""The questions that may be asked of forces in a plane."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...files.spelling import folded
from ...model.asking import QuestionReader, TypedQuestion
from ...model.plane_forces import PlaneCouple, PlaneForce
from ...model.questions import Question, ReactionAt
from ...model.structure import Support

Part = Literal["whole", "magnitude", "direction", "components", "x", "y", "moment", "line"]

_PARTS: dict[Part, str] = {
    "whole": "magnitude and direction|direction and magnitude",
    "magnitude": "magnitude|size|value",
    "direction": "direction|angle|direction angle",
    "components": "(?:x and y |rectangular |horizontal and vertical )?components",
    "x": "(?:x|horizontal)[- ]component",
    "y": "(?:y|vertical)[- ]component",
    "line": "line of action|position|location",
}
_OF_RESULTANT: dict[str, Part] = {"resultant": "whole", "resultantforce": "whole"}
_OF_RESULTANT |= {"r": "magnitude", "fr": "magnitude", "rx": "x", "frx": "x", "ry": "y", "fry": "y"}
_OF_RESULTANT |= {"fx": "x", "fy": "y"}
_OF_RESULTANT |= dict.fromkeys(("theta", "θ", "thetar", "θr"), "direction")
_MOMENT = re.compile(
    r"(?:resultant |total |net )?(?:moment|torque|M)(?: of (?:forces?|system|resultant))?"
    r"(?:(?: about | at |_?)(?:point )?\{?(?P<about>origin|[A-Z]\w*|o|0)\}?)?"
)


@dataclass(frozen=True, kw_only=True)
class OfResultant(Question):
    part: Part


@dataclass(frozen=True, kw_only=True)
class OfForce(Question):
    """One force or couple, by the name that the problem gives it. With no `name`, it is of each force."""

    name: str
    part: Part


class ForcesQuestions(QuestionReader):
    """`examples` depend on whether there is anything unknown."""

    def __init__(self, entries: Sequence[PlaneForce | PlaneCouple], supports: Sequence[Support]) -> None:
        super().__init__("this system of forces")
        self.entries, self.supports = entries, supports
        self.unknowns = [entry.name for entry in entries if _is_unknown(entry)]

    @property
    def is_in_equilibrium(self) -> bool:
        return bool(self.unknowns or self.supports)

    @property
    def choices(self) -> str:
        if self.is_in_equilibrium:
            at_supports = (f"force at {support.name}" for support in self.supports)
            return ", ".join([*self.unknowns, *at_supports, "components"])
        return "resultant, magnitude, direction, components, moment about O, line of action"

    def value_at(self, typed: TypedQuestion) -> Question:
        support = self._support_called(typed.words.where)
        is_of_wall = typed.words.quantity == "M" and support and support.kind == "fixed"
        if support and is_of_wall and not self._entry_called(typed.text):
            return ReactionAt(typed.origin, support=support.name, part="moment")
        return self.named(typed)

    def force_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if self._support_called(words.where) and not self._entry_called(typed.text):
            return ReactionAt(typed.origin, support=words.where, part=words.quantity)
        if typed.is_in_symbols:
            return self.named(typed)
        raise typed.node.fault(f"there is no support named {words.where}. Ask one like these: {self.choices}")

    def member_force(self, typed: TypedQuestion) -> Question:
        """The force in a cable AB is the one named AB, F_AB or T_AB, or that of the link AB."""
        label = re.sub("[-– ]", "", typed.words.on)
        for name in (label, f"F{label}", f"T{label}"):
            if entry := self._entry_called(name):
                return self._of_force(typed, entry, "magnitude")
        if self._support_called(label):
            return ReactionAt(typed.origin, support=label, part="force")
        return self.named(typed)

    def named(self, typed: TypedQuestion) -> Question:
        text = typed.words.where if typed.words.sort == "name" else typed.text
        part, subject = _part_and_subject(re.sub(r"\b[Tt]he |\$", "", text))
        if entry := self._entry_called(re.sub("^(?:force|tension|couple) ", "", subject)):
            return self._of_force(typed, entry, part or "magnitude")
        if not part and subject.endswith(("x", "y")) and (entry := self._entry_called(subject[:-1])):
            return self._of_force(typed, entry, "x" if subject.endswith("x") else "y")
        if part == "components" and folded(subject) in ("", "force", "forces", "eachforce"):
            return OfForce(typed.origin, name="", part=part)
        if of_resultant := self._part_of_resultant(typed, part, subject):
            return OfResultant(typed.origin, part=of_resultant)
        if typed.is_in_symbols and not self.is_in_equilibrium:
            return super().named(typed)
        raise self.cannot_answer(typed)

    def _part_of_resultant(self, typed: TypedQuestion, part: Part | None, subject: str) -> Part | None:
        word = re.sub("[_{}]", "", folded(subject))
        if moment := _MOMENT.fullmatch(subject):
            if not self.is_in_equilibrium and moment["about"] not in (None, "O", "o", "0", "origin"):
                raise typed.node.fault(
                    "moments are taken about the origin O, so measure each 'at' from that point, "
                    "and ask for moment about O"
                )
            part = "moment"
        elif word in ("", "force", *_OF_RESULTANT):
            part = part or _OF_RESULTANT.get(word)
        else:
            return None
        if part and self.is_in_equilibrium:
            raise typed.node.fault(
                "these forces are in equilibrium, so they have no resultant and no moment about any point. "
                f"Ask one like these: {self.choices}"
            )
        return part

    def _of_force(self, typed: TypedQuestion, entry: PlaneForce | PlaneCouple, part: Part) -> Question:
        is_force = isinstance(entry, PlaneForce)
        by_components = isinstance(entry, PlaneForce) and entry.components is not None
        if by_components and len(self.entries) == 1 and not self.supports and part != "components":
            return OfResultant(typed.origin, part=part)
        if part == "magnitude" and not (by_components or _is_unknown(entry)):
            raise typed.node.fault(f"the size of {entry.name} is given. Ask one like these: {self.choices}")
        if part == "magnitude" or (is_force and part in ("components", "x", "y")):
            return OfForce(typed.origin, name=entry.name, part=part)
        raise self.cannot_answer(typed)

    def _entry_called(self, text: str) -> PlaneForce | PlaneCouple | None:
        plain = re.sub("[_{},]", "", text)
        return next((entry for entry in self.entries if entry.name.replace("_", "") == plain), None)

    def _support_called(self, name: str) -> Support | None:
        return next((support for support in self.supports if support.name == name), None)


def _is_unknown(entry: PlaneForce | PlaneCouple) -> bool:
    return entry.size is None and not (isinstance(entry, PlaneForce) and entry.components)


def _part_and_subject(text: str) -> tuple[Part | None, str]:
    """As in "magnitude of F1". Either may be missing."""
    for part, words in _PARTS.items():
        if match := re.fullmatch(rf"(?:{words})(?: of (?P<subject>.+))?", text, re.I):
            return part, match["subject"] or ""
    return None, text

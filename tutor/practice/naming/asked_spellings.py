"""The names of what questions ask for. Where a name could mean two things, what is asked for wins."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ...algebra.exact import Exact
from ...files.spelling import folded
from ...mechanics.replying.reasons import Spot
from ...model.structure import Member
from ...trace.formula import Name, value_of
from ...trace.roles import DEFLECTION, FORCE_ANGLE, FORCE_MAGNITUDE, REACTION, Role
from ..judging.lesson import Lesson
from ..judging.questions import PlaceCut
from ..judging.variables import Variable, key_of
from ..reading.asked_text import in_symbols, with_name, with_question
from .meanings import Source
from .rewording import with_plain_names
from .support_spellings import reaction_keys
from .vocabulary import Key


@dataclass(frozen=True)
class Preference:
    """How a line is read where its names leave a choice.

    What is `meant` comes before all else. With `is_usual`, a name keeps the meaning that it has where
    nothing is asked. A plain V or M stands for a value at a place only if the line `may_be_bare`.
    `ranks` give some keys a less likely meaning. If it `is_doubtful`, a usual mistake looks the same.
    """

    meant: Variable | None = None
    is_usual: bool = False
    may_be_bare: bool = True
    ranks: Mapping[Key, int] = field(default_factory=dict)
    is_doubtful: bool = False


class AskedNames:
    """`sought` is what the tutor is asking for just now, on that `member`."""

    def __init__(
        self, lesson: Lesson, sought: Sequence[Variable], member: Member | None, preference: Preference
    ) -> None:
        self.lesson, self.sought, self.member, self.preference = lesson, sought, member, preference
        self.places, self.answers = lesson.questions.places, lesson.questions.answers

    def _rank(self, variable: Variable) -> tuple[bool, ...]:
        """The higher, the likelier to be meant."""
        is_meant, is_sought = variable is self.preference.meant, variable in self.sought
        is_beside = any(variable in cut.unknowns for cut in self.lesson.questions.cuts if self._is_at(cut))
        return (
            is_meant,
            is_sought,
            is_beside,
            variable in self.answers,
            variable in self.lesson.shown,
            variable.name.side <= 0,
        )

    def _is_at(self, cut: PlaceCut) -> bool:
        return any(variable in cut.unknowns for variable in self.sought)

    def over(self, usual: Mapping[str, Source]) -> dict[str, Source]:
        """The `usual` spellings, with these put in."""
        if not self.lesson.questions.replies:
            return dict(usual)
        own = {key: variable for variable in self._ranked() for key in keys_of(self.lesson, variable)}
        angles = {
            key: angle for angle in self.lesson.with_role(FORCE_ANGLE) for key in keys_of(self.lesson, angle)
        }
        usual = {**angles, **usual}
        names = {**own, **usual} if self.preference.is_usual else {**usual, **own}
        if self.preference.meant is None:
            names |= {
                key: variable for key, variable in usual.items() if any(variable is v for v in self.sought)
            }
        whole_names = {key: max(variables, key=self._rank) for _, key, variables in self._whole_names()}
        return {**self._bare(), **names, **whole_names}

    def _whole_names(self) -> Iterator[tuple[str, str, list[Variable]]]:
        """Texts that are no single word, each with a key of its own and what it may stand for."""
        questions = self.lesson.questions
        for number, (text, variables) in enumerate((questions.wordings | questions.odd_names).items()):
            yield text, f"asked{number}key", variables

    def reworded(self, text: str, symbols: Collection[str]) -> str:
        """A tidied line, with a key or V(place C) for each name that the reader could not take as it is."""
        questions = self.lesson.questions
        is_of_curve = self.lesson.x_range is not None
        printed = {key_of(variable.name) for variable in self.lesson.variables}
        if not questions.replies:
            return with_plain_names(text, printed, is_of_curve=is_of_curve)
        for whole, key, _ in sorted(self._whole_names(), key=lambda entry: -len(entry[0])):
            text = (with_question if whole in questions.wordings else with_name)(text, whole, key)
        return with_plain_names(in_symbols(text, symbols, printed), printed, is_of_curve=is_of_curve)

    @cached_property
    def roots(self) -> dict[str, Variable]:
        """For each symbol that is solved for, the one of its values that is meant."""
        roots = self.lesson.questions.roots
        by_symbol = {symbol: [root for root in roots if roots[root] == symbol] for symbol in roots.values()}
        return {symbol: max(own, key=self._rank) for symbol, own in by_symbol.items()}

    def _ranked(self) -> list[Variable]:
        """A reaction has its names already, unless the tutor wants this very form of it."""
        answers = [v for v in self.answers if not v.interval and (v.role is not REACTION or v in self.sought)]
        meant = [self.preference.meant] if self.preference.meant else []
        return sorted(dict.fromkeys((*self.places, *answers, *meant)), key=self._rank)

    def _bare(self) -> dict[str, Variable]:
        """V is the shear force at the place in hand, or else the only one that is asked for."""
        if not self.preference.may_be_bare:
            return {}
        angles = [answer for answer in self.answers if answer.role is FORCE_ANGLE]
        near = [*self._at_place_in_hand(), *(a for a in angles if len(angles) == 1 or a in self.sought)]
        near.sort(key=lambda variable: (variable in self.sought, self._rank(variable)))
        return {letter: variable for variable in near for letter in _letters(variable)}

    def _at_place_in_hand(self) -> list[Variable]:
        where = {variable: (spot.x, spot.member) for variable, spot in self.places.items()}
        on_part = [
            unknown for cut in filter(self._is_at, self.lesson.questions.cuts) for unknown in cut.unknowns
        ]
        if here := {where[variable] for variable in self.sought if variable in where}:
            return [*(variable for variable in where if where[variable] in here), *on_part]
        if on_part or self.lesson.segments or len(set(where.values())) > 1:
            return on_part
        return [variable for variable in where if variable in self.answers]

    def at(self, role: Role, where: str | Exact, side: int, member: str) -> Variable | None:
        """A value at a place, by its label or its x. `member` is as typed, if it is."""
        fitting = [
            variable
            for variable, spot in self.places.items()
            if variable.role.letter == role.letter
            and where in (spot.label, spot.x)
            and spot.side * side >= 0
            and self._is_on(spot.member, member, is_labelled=isinstance(where, str))
        ]
        return max(fitting, key=self._rank, default=None)

    def sought_at(self, role: Role, x: Exact, side: int) -> Variable | None:
        """What the tutor is asking for, if that is printed as this very v(4 m)."""
        for variable in self.sought if self.lesson.questions.replies else ():
            name = variable.name
            if name.role is role and name.argument and (value_of(name.argument, {}), name.side) == (x, side):
                return variable
        return None

    def _is_on(self, own: Member | None, typed: str, *, is_labelled: bool) -> bool:
        """A distance runs from the joint that is named first, so only a label may have them reversed."""
        if typed:
            ends = [own.start + own.end] if own else []
            if own and is_labelled:
                ends.append(own.end + own.start)
            return folded(typed.replace("-", "")) in map(folded, ends)
        return self.member in (None, own)


def keys_of(lesson: Lesson, variable: Variable) -> Iterator[str]:
    questions, name = lesson.questions, variable.name
    if variable in questions.primed_twins:
        return
    spot = questions.places.get(variable)
    for written in (name, questions.answers.get(variable, name)):
        if written.argument is None and (written.subscript or not spot):
            yield key_of(written)
    yield from _keys_at(spot, variable) if spot else ()
    yield from _keys_of_force(name)
    for reply in questions.replies:
        words = (word for word, answer in reply.answers.items() if answer is name and word != "value")
        yield from words if reply.verdict else ()


def _keys_at(spot: Spot, variable: Variable) -> Iterator[str]:
    if spot.label:
        yield from (letter + spot.label.replace("_", "") for letter in _letters(variable))
    # V_K,KC is on one side of K.
    point, comma, _ = variable.name.subscript.partition(",")
    if comma:
        yield variable.name.letter + point


def _keys_of_force(name: Name) -> list[str]:
    point = "".join(name.place)
    if point and name.role is FORCE_ANGLE:
        return [f"angle{point}"]
    if point and name.role is FORCE_MAGNITUDE:
        return [f"R{point}", f"F{point}"]
    return reaction_keys(point, name.axis) if name.role is REACTION and name.axis else []


def _letters(variable: Variable) -> list[str]:
    """Vx is V as a function of x."""
    role = variable.role
    others = [other for other in role.other_names if "{" not in other and not other.endswith("x")]
    return [variable.name.letter[0], role.letter, *others, *(["Δ"] if role is DEFLECTION else [])]


def other_readings(lesson: Lesson) -> list[Preference]:
    """One for each variable that a name may lose to another."""
    questions = lesson.questions
    if not lesson.questions.replies:
        return []
    candidates = dict.fromkeys((*questions.places, *questions.answers, *_unshown_magnitudes(lesson)))
    keys = {variable: set(keys_of(lesson, variable)) for variable in candidates}

    def is_contested(variable: Variable) -> bool:
        spot = questions.places.get(variable)
        is_shared = any(keys[variable] & keys[other] for other in candidates if other is not variable)
        is_shared |= variable in questions.roots and len(questions.roots) > 1
        return is_shared or bool(spot and (spot.side or spot.member)) or variable.role is FORCE_MAGNITUDE

    return [Preference(is_usual=True), *map(Preference, filter(is_contested, candidates))]


def _unshown_magnitudes(lesson: Lesson) -> list[Variable]:
    """Where the working calls one reaction R_A, that is never its magnitude."""
    printed = {key_of(variable.name) for variable in lesson.shown}
    return [size for size in lesson.with_role(FORCE_MAGNITUDE) if key_of(size.name) not in printed]

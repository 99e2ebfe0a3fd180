"""The names of what questions ask for. Where a name could mean two things, what is asked for wins."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import Exact
from ...files.spelling import folded
from ...model.structure import Member
from ...trace.roles import DEFLECTION, FORCE_ANGLE, FORCE_MAGNITUDE, REACTION, Role
from .lesson import Lesson
from .questions import PlaceCut
from .support_spellings import reaction_keys
from .variables import Variable, key_of


@dataclass(frozen=True)
class Preference:
    """How a line is read where its names leave a choice.

    What is `meant` comes before all else. With `is_usual`, a name keeps the meaning that it has where
    nothing is asked. A plain V or M stands for a value at a place only if the line `may_be_bare`.
    """

    meant: Variable | None = None
    is_usual: bool = False
    may_be_bare: bool = True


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

    def over(self, usual: Mapping[str, Variable]) -> dict[str, Variable]:
        """The `usual` spellings, with these put in."""
        if not self.lesson.trace.replies:
            return dict(usual)
        own = {key: variable for variable in self._ranked() for key in keys_of(self.lesson, variable)}
        angles = {
            key: angle for angle in self.lesson.with_role(FORCE_ANGLE) for key in keys_of(self.lesson, angle)
        }
        usual = angles | dict(usual)
        names = own | dict(usual) if self.preference.is_usual else dict(usual) | own
        if self.preference.meant is None:
            names |= {key: variable for key, variable in usual.items() if variable in self.sought}
        return self._bare() | names

    def _ranked(self) -> list[Variable]:
        """A reaction has its names already, unless the tutor wants this very form of it."""
        answers = [v for v in self.answers if not v.interval and (v.role is not REACTION or v in self.sought)]
        meant = [self.preference.meant] if self.preference.meant else []
        return sorted(dict.fromkeys((*self.places, *answers, *meant)), key=self._rank)

    def _bare(self) -> dict[str, Variable]:
        """V is the shear force at the place in hand, or at the only one."""
        if not self.preference.may_be_bare:
            return {}
        here = [self.places[variable] for variable in self.sought if variable in self.places]
        if not (here or self.lesson.segments):
            here = list(self.places.values())
        spots = {(spot.x, spot.member) for spot in here}
        near = [v for v, spot in self.places.items() if {(spot.x, spot.member)} == spots]
        angles = [v for v in self.answers if v.role is FORCE_ANGLE]
        near += [angle for angle in angles if len(angles) == 1 or angle in self.sought]
        near.sort(key=lambda variable: (variable in self.sought, self._rank(variable)))
        return {letter: variable for variable in near for letter in _letters(variable)}

    def at(self, role: Role, where: str | Exact, side: int, member: str) -> Variable | None:
        """A value at a place, by its label or its x. `member` is as typed, if it is."""
        fitting = [
            variable
            for variable, spot in self.places.items()
            if variable.role.letter == role.letter
            and where in (spot.label, spot.x)
            and spot.side * side >= 0
            and self._is_on(spot.member, member)
        ]
        return max(fitting, key=self._rank, default=None)

    def _is_on(self, own: Member | None, typed: str) -> bool:
        if typed:
            ends = (own.start + own.end, own.end + own.start) if own else ()
            return folded(typed.replace("-", "")) in map(folded, ends)
        return self.member in (None, own)


def keys_of(lesson: Lesson, variable: Variable) -> Iterator[str]:
    name, spot = variable.name, lesson.questions.places.get(variable)
    point = "".join(name.place)
    if variable.role is FORCE_ANGLE and point:
        yield f"angle{point}"
    if name.argument is None and (name.subscript or not spot):
        yield key_of(name)
    if (stated := lesson.questions.answers.get(variable, name)) is not name and stated.argument is None:
        yield key_of(stated)
    if spot and spot.label:
        yield from (letter + spot.label.replace("_", "") for letter in _letters(variable))
    if variable.role is FORCE_MAGNITUDE and point:
        yield from (letter + point for letter in ("R", "F"))
    if variable.role is REACTION and name.axis:
        yield from reaction_keys(point, name.axis)


def _letters(variable: Variable) -> list[str]:
    """Vx is V as a function of x."""
    role = variable.role
    others = [other for other in role.other_names if "{" not in other and not other.endswith("x")]
    return [variable.name.letter[0], role.letter, *others, *(["Δ"] if role is DEFLECTION else [])]


def other_readings(lesson: Lesson) -> list[Preference]:
    """One for each variable that a name may lose to another."""
    questions = lesson.questions
    if not lesson.trace.replies:
        return []
    candidates = dict.fromkeys((*questions.places, *questions.answers, *_unshown_magnitudes(lesson)))
    keys = {variable: set(keys_of(lesson, variable)) for variable in candidates}

    def is_contested(variable: Variable) -> bool:
        spot = questions.places.get(variable)
        is_shared = any(keys[variable] & keys[other] for other in candidates if other is not variable)
        return is_shared or bool(spot and (spot.side or spot.member)) or variable.role is FORCE_MAGNITUDE

    return [Preference(is_usual=True), *map(Preference, filter(is_contested, candidates))]


def _unshown_magnitudes(lesson: Lesson) -> list[Variable]:
    """Where the working calls one reaction R_A, that is never its magnitude."""
    printed = {key_of(variable.name) for variable in lesson.shown}
    return [size for size in lesson.with_role(FORCE_MAGNITUDE) if key_of(size.name) not in printed]

"""The arrow or word after a value that says which way it acts."""

import re
from collections.abc import Collection

from ...algebra.exact import ONE
from ...algebra.typography import ValueTextError
from ...algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, STRESS
from ...algebra.vectors import DOWN, LEFT, RIGHT, UP, Direction
from ...trace.body import Force
from ...trace.roles import BENDING_MOMENT, HEIGHT, Role
from ..judging.lesson import Lesson
from ..judging.variables import Variable
from .bearings import from_positive_x

# The role of a name that the student has made up, until it is known what it stands for.
OWN_NAME = Role("quantity that you have named", "", None)

_SPELT = {
    "up": "↑|⬆|upward|upwards|vertically up|vertically upward|vertically upwards|uplift",
    "down": "↓|⬇|downward|downwards|vertically down|vertically downward|vertically downwards",
    "right": "→|->|rightward|rightwards|to the right|to right|towards the right|towards right"
    "|toward the right|left to right|from left to right",
    "left": "←|<-|leftward|leftwards|to the left|to left|towards the left|towards left"
    "|toward the left|right to left|from right to left",
    "up-right": "↗|up and to the right|up and right",
    "up-left": "↖|up and to the left|up and left",
    "down-right": "↘|down and to the right|down and right",
    "down-left": "↙|down and to the left|down and left",
    "counter-clockwise": "↺|⟲|↶|ccw|acw|c.c.w|a.c.w|anticlockwise|anti-clockwise|anti clockwise"
    "|counterclockwise|counter clockwise",
    "clockwise": "↻|⟳|↷|cw|c.w",
    "tension": "t|ten|tens|tensile|tie|pull",
    "compression": "c|comp|compr|compressive|strut|push",
    "sagging": "sag",
    "hogging": "hog",
}
# Each word for a sense, with the usual one.
WAYS = {word: way for way, words in _SPELT.items() for word in (way, *words.split("|"))}
DIRECTIONS = {"up": UP, "down": DOWN, "right": RIGHT, "left": LEFT} | {
    f"{rise}-{run}": Direction(ONE * x, ONE * y)
    for rise, y in (("up", 1), ("down", -1))
    for run, x in (("right", 1), ("left", -1))
}
_TURNS = {"counter-clockwise": 1, "clockwise": -1}
_PULLS = {"tension": 1, "compression": -1}
_BENDS = {"sagging": 1, "hogging": -1}
_INWARDS = {"inward": 1, "inwards": 1, "outward": -1, "outwards": -1}
_TO_THE_WALL = {"towards the wall": 1, "toward the wall": 1, "away from the wall": -1}
_LEVELS = {
    f"{side} the {level}": sign
    for side, sign in (("above", 1), ("below", -1))
    for level in ("supports", "ends", "springings")
}
_WORDS = "|".join(map(re.escape, sorted((*WAYS, *_INWARDS, *_TO_THE_WALL, *_LEVELS), key=len, reverse=True)))
# Such as the endings of "8 kN ↓", "8C", "8 kN, acting to the left" and "8 kN (in comp.)".
_ENDING = re.compile(
    r"(?<=[\w)°.²³])(?:,?\s+|(?<=\d)|(?=[^\w\s]))\(?(?:in\s+(?=tens|comp)|(?:acting|directed)\s+)?"
    rf"({_WORDS})\.?\)?\s*$",
    re.I,
)


def without_sense(
    text: str, subject: Variable, lesson: Lesson, symbols: Collection[str], *, is_second: bool
) -> tuple[str, int]:
    """The value's own text, and the sign that its ending gives it.

    In the reading that `is_second`, the arrow of "−8 kN ↓" only explains the minus.
    """
    if subject.name.dimension == ANGLE:
        true = lesson.problem.order.size(subject.value)
        if angle := from_positive_x(text, true):
            return angle, 1
    ending = _ENDING.search(text)
    if not ending or ending[1] in symbols:
        return text, 1
    word = ending[1].lower()
    rest, sign = text[: ending.start()], _sign(word, subject, lesson)
    if not sign:
        raise ValueTextError(f"'{ending[1]}' is not a way that this can point; give it with its sign instead")
    # "−8 kN (C) (strut)" says it twice.
    if (again := _ENDING.search(rest)) and "(" in again[0] and WAYS.get(again[1].lower()) == WAYS.get(word):
        rest = rest[: again.start()]
    if not re.fullmatch(r"\s*-[^-+]*", re.sub(r"\([^()]*x[^()]*\)|(?<=[a-zN])-(?=[a-z])|[e^]\(?-", "", rest)):
        return rest, sign
    if subject.is_compression:
        return rest, -sign
    # In "−8 kN (down)" and "−8 kN C" the word only explains the minus.
    is_arrow = WAYS.get(word) in (*DIRECTIONS, *_TURNS)
    return rest, sign if is_arrow and not is_second and "(" not in ending[0] else 1


def _sign(word: str, subject: Variable, lesson: Lesson) -> int:
    if word in _LEVELS:
        return _sign_of_level(_LEVELS[word], subject, lesson)
    if word in WAYS:
        return agreement(WAYS[word], subject, lesson)
    supports = lesson.trace.opening.body.scene.supports
    walls = [support for support in supports if support.line and not support.line.y]
    size = lesson.problem.order.size
    own = [size(support.at.x) for support in supports if subject.name.place == (support.name,)]
    others = [size(support.at.x) for support in supports if subject.name.place != (support.name,)]
    if len(own) != 1 or len(others) != 1 or own == others or (word in _TO_THE_WALL and len(walls) != 1):
        return 0
    inwards = agreement("right" if others > own else "left", subject, lesson)
    if word in _INWARDS:
        return inwards * _INWARDS[word]
    is_at_wall = subject.name.place == (walls[0].name,)
    return _TO_THE_WALL[word] * (-inwards if is_at_wall else inwards)


def _sign_of_level(above: int, subject: Variable, lesson: Lesson) -> int:
    """A height is measured from the supports only where they lie on the x axis. A sag has no sign."""
    if subject.name.dimension != LENGTH or any(s.at.y for s in lesson.trace.opening.body.scene.supports):
        return 0
    return above if subject.role is HEIGHT else 1


def agreement(way: str, subject: Variable, lesson: Lesson) -> int:
    """1 or -1 as a way goes with the subject's positive sense or against it, and otherwise 0."""
    dimension = subject.name.dimension
    if subject.role is OWN_NAME:
        # Nothing is known of it yet.
        return 1
    if way in _PULLS:
        sign = -_PULLS[way] if subject.is_compression else _PULLS[way]
        is_in_a_surface = dimension == INTENSITY and subject.role.sense in _PULLS
        return sign if dimension in (FORCE, STRESS) or is_in_a_surface else 0
    if way in _BENDS:
        is_bending = subject.role.family is BENDING_MOMENT or subject.role.sense == "sagging"
        if is_bending or (dimension == MOMENT and subject.role.sense is None):
            return _BENDS[way] if is_bending else _sign_of_size(_BENDS[way], lesson)
        return _BENDS[way] * lesson.wall_couples.get(subject, 0)
    # A force at a cut points one way on the left part, and the other way on the right.
    sense = subject.sense if subject.sense or subject.interval else subject.name.assumed_sense
    if way in _TURNS:
        if isinstance(sense, int):
            return _TURNS[way] * sense
        return _TURNS[way] if dimension == ANGLE or subject.is_rotation else 0
    if way not in DIRECTIONS:
        return 0
    return _along(DIRECTIONS[way], sense or _sense_of_load(subject, lesson), lesson)


def _sign_of_size(bend: int, lesson: Lesson) -> int:
    """The magnitude of a moment may be called sagging or hogging, where the greatest moment is that."""
    peaks = [v.value for v in lesson.variables if v.is_peak and v.role.family is BENDING_MOMENT]
    greatest = max(map(lesson.problem.order.size, peaks), key=abs, default=0.0)
    return int(greatest * bend > 0)


def _sense_of_load(subject: Variable, lesson: Lesson) -> Direction | None:
    """That of a resultant, as it is drawn on a free body."""
    actions = (action for body in lesson.bodies for action in body.actions if action.name is subject.name)
    return next((action.direction for action in actions if isinstance(action, Force)), None)


def _along(meant: Direction, sense: object, lesson: Lesson) -> int:
    along = lesson.problem.order.size(meant.dot(sense)) if isinstance(sense, Direction) else 0.0
    if abs(along) <= 1e-6:
        return 0
    return 1 if along > 0 else -1

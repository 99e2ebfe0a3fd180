"""The other ways in which books of shells write a line, tried where its plain reading fails."""

import re
from collections.abc import Iterator
from dataclasses import replace
from math import isclose

from ...mechanics.surfaces.roles import MERIDIONAL_FORCE, RING_FORCE
from ...practice.judging.judgement import Judgement, Judging, Situation, unreadable
from ...practice.reading.readings import UnreadableError
from .book import ShellBook
from .other_levels import judged_at, unless_of_another_level
from .problem import BASE, Barrel, Dome, Hypar
from .roles import HOOP_ZERO, RING_THRUST

# The unit of a twist, as in 0.04 /m.
_PER_LENGTH = re.compile(r"(?<=\d) ?(?:/ ?|per )(mm|cm|m|ft|in)\b")
# A result at an angle or a depth, as in N_φ(30°) = or p(z = 4 m) =.
_AT_A_PLACE = re.compile(
    r" *(?P<name>(?:[NTσpW]|sigma)(?:_?(?:[φθx]|phi|theta))?) ?"
    r"\((?:\w+ ?= ?)?(?P<place>\d+(?:\.\d+)?) ?(?:°|deg|(?P<unit>m|ft))?\) *(?P<rest>=.*)"
)
# The α of R sin α/α, which is in radians where it stands outside a sine or a cosine.
_BARE_ANGLE = re.compile(r"((?:sin|cos|tan)(?:\^2|²)? ?\(? ?2? ?\*? ?)?(?:α|alpha)")
_NEGATIVE_TENSION = re.compile(r" *[-−] ?(\d[^=,(]*?),? *(?:so |i\.e\.? )?\(?(?:T|tension|tensile)\)? *")
_OF_THRUST = re.compile(r" *[HTF]\w* *=")
_OF_A_COSINE = re.compile(r" *cos")
_ROUNDING_OF_A_PLACE = 0.005


def as_books_mean(book: ShellBook, situation: Situation, typed: str, judge: Judging) -> Judgement:
    lesson = book.lesson
    if isinstance(lesson.problem, Hypar):
        typed = _PER_LENGTH.sub(r" \1^-1", typed)
    judged = judge(lesson, situation, typed)
    if judged.verdict == "correct":
        return judged
    if book.places() and (placed := _AT_A_PLACE.match(typed)):
        if placed["unit"] not in (None, lesson.problem.notation.units.length):
            return unreadable(
                UnreadableError("give the depth in the figure's unit", typed, placed.start("unit"))
            )
        if point := _point_at(book, float(placed["place"])):
            lettered = f"{placed['name'].replace('_', '')}{point} {placed['rest']}"
            return as_books_mean(book, situation, lettered, judge)
        if there := judged_at(book, placed["place"], placed["name"].replace("_", ""), placed["rest"], judge):
            return there
        cause = (
            "I cannot confirm that value at a level with no letter, so go over it, or use a point's letter"
        )
        return unreadable(UnreadableError(cause, typed, placed.start("place")))
    others = _other_judgements(book, situation, typed, judge)
    right = next((other for other in others if other.verdict == "correct"), None)
    return right or unless_of_another_level(book, situation, typed, judged)


def _point_at(book: ShellBook, place: float) -> str:
    size = book.lesson.problem.order.size
    known = {point: size(own) for point, own in book.places().items() if not own.symbols}
    return next(
        (point for point, own in known.items() if isclose(place, own, rel_tol=_ROUNDING_OF_A_PLACE)), ""
    )


def _other_judgements(
    book: ShellBook, situation: Situation, typed: str, judge: Judging
) -> Iterator[Judgement]:
    lesson = book.lesson
    if isinstance(lesson.problem, Barrel):
        yield from (judge(lesson, situation, line) for line in _as_barrel_books_mean(typed))
    if not isinstance(lesson.problem, Dome):
        return
    if turned := _with_tension_positive(typed):
        yield judge(lesson, situation, turned)
    if (zero := book.found(HOOP_ZERO)) and _OF_A_COSINE.match(typed):
        angles = dict.fromkeys(("φ", "θ", "phi", "theta"), zero)
        yield judge(lesson, replace(situation, notation={**situation.notation, **angles}), typed)
    # Books put the size of N_φ into the thrust and the ring force, as in T = N_φ a cos α.
    meridional = book.found(MERIDIONAL_FORCE, BASE)
    if meridional and _OF_THRUST.match(typed):
        sizes = dict.fromkeys(("N", "Nφ", "NφB", "Nphi", "NphiB"), -meridional.value)
        judged = judge(lesson, replace(situation, notation={**situation.notation, **sizes}), typed)
        if any(claimed.role in (RING_THRUST, RING_FORCE) for claimed in judged.claimed):
            yield judged


def _with_tension_positive(typed: str) -> str:
    """A line that ends in "−5, so tension" takes compression as positive, as many books of domes do."""
    name, *sides = typed.split("=")
    if not (sides and (ending := _NEGATIVE_TENSION.fullmatch(sides[-1]))):
        return ""
    return " = ".join((name.strip(), *(f"-({side.strip()})" for side in sides[:-1]), ending[1]))


def _as_barrel_books_mean(typed: str) -> Iterator[str]:
    """Their angle is in radians, their I has the thickness in it, and their ȳ may start at a fibre."""
    in_radians = _BARE_ANGLE.sub(lambda angle: angle[0] if angle[1] else " β ", typed)
    with_thickness = re.sub(r"\bI\b", "Isection", in_radians)
    from_fibre = re.sub(r"\b(?:[yz]_?bar|ȳ|y_?c)\b", "yfibre", in_radians)
    return (line for line in dict.fromkeys((in_radians, with_thickness, from_fibre)) if line != typed)

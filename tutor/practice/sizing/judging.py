"""A line about a symbol that is sized, which may stand for itself or for any value that is found for it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import isclose

from ...algebra.exact import ONE, Exact
from ...algebra.substituting import with_symbols
from ...algebra.units import NUMBER, Dimension
from ...skills import SIZING
from ..judging.judgement import Judgement, Judging, Situation, mistaken, unreadable
from ..judging.lesson import Lesson
from ..judging.samples import Samples
from ..judging.variables import Variable, key_of
from ..mistakes.findings import ROUNDED, Finding
from ..reading.readings import UnreadableError
from .conclusions import choice_in, verdict_on_governing
from .mistakes import of_chosen
from .values import SizingValues

_AT_LEAST, _AT_MOST = "≥|>=|=>(?= ?[0-9])|>", "≤|<=|<"
_RELATION = re.compile(f"(?<![-=<>])(?:{_AT_LEAST}|{_AT_MOST})(?![-=<>])")
# A name and a number, with no working between them.
_BARE_RESULT = re.compile(r"(?:[^=]*[=≈])?\s*[0-9][0-9.,]*(?:e-?\d+)?\s*[A-Za-z/*· ]*(?:\^?[2-4²³⁴])?\.?")
# Such as 0.417P = 11 or h² = 18375, which are on the way to a value.
_UNSOLVED = re.compile(r"\s*(?:[0-9(]|EI|[^=]*[\^²³⁴*/·])[^=]*=")
# A section by its two sides, as in 100 x 325 mm.
_TWO_SIDES = re.compile(r"([0-9.]+) ?(?:mm|in)? ?(?:x|×|by) ?([0-9.]+) ?(?P<unit>mm|in)?")
# Such as S_req, which is the S at the value that just meets one kind of limit.
_REQUIRED = re.compile(r"\s*(?P<letter>[SZIA])_?(?P<axis>(?<=I)[xy]|(?<=I_)[xy])?[,_]?req\w*\s*[=≈]")
_CALLED_FOR_BY = {"S": "bending", "Z": "bending", "I": "deflection buckling x y", "A": "shear yield"}
_LIMITED = re.compile(r"\s*(?:(?:[στδΔ]|sigma|tau|[Dd]elta)(?:_?max)?|[fσ]_?[bv])\s*=")
_LAST_UNIT = re.compile(r"(?<=\d) ?[A-Za-z]{2,}\S*\s*$")
_FUNCTIONS = re.compile(r"sqrt|cbrt|pi|(?<=\d)e(?=-?\d)")
# A value that is this far from a whole number of steps was not rounded to one.
_SHARE_OF_A_STEP = 0.02
# The most that rounding to three figures can change a value by.
_THIRD_FIGURE = 0.005


def judged_with_limits(lesson: Lesson, situation: Situation, typed: str, judge: Judging) -> Judgement:
    if SIZING not in lesson.methods:
        return judge(lesson, situation, typed)
    situation = replace(situation, settings=_stiffness_settings(lesson))
    if values := lesson.sizing:
        if verdict := verdict_on_governing(values, typed, in_lesson=situation.in_lesson):
            return verdict
        if choice := choice_in(typed):
            return _with_choice(values, situation, *choice, judge)
    return _as_line(lesson, situation, typed, judge)


def _with_choice(
    values: SizingValues, situation: Situation, working: str, choice: str, judge: Judging
) -> Judgement:
    """Both must be right. What is chosen is the last of the values, whichever is being asked for."""
    lesson = values.lesson
    is_asked = values.chosen in situation.asked
    before = replace(situation, asked=values.final[:1]) if is_asked else situation
    worked = _as_line(lesson, before, working, judge) if working else None
    if worked and not (worked.is_true and values.chosen):
        return worked
    is_size = "=" not in choice and not _TWO_SIDES.fullmatch(choice)
    line = f"{values.key} = {choice}" if is_size else choice
    chosen = _as_line(lesson, replace(situation, asked=values.final[-1:]), line, judge)
    if worked and chosen.is_true and not is_asked:
        return replace(worked, claimed={**worked.claimed, **chosen.claimed})
    return chosen


def _as_line(lesson: Lesson, situation: Situation, typed: str, judge: Judging) -> Judgement:
    # A limit may be written as an inequality, which its boundary stands for.
    is_limit = not situation.segment and len(_RELATION.findall(typed)) == 1
    line = _RELATION.sub("=", typed) if is_limit else typed
    judged = _as_equation(lesson, situation, line, judge, is_bound=is_limit)
    if judged.is_true and lesson.sizing and _points_the_wrong_way(typed, lesson.sizing):
        return mistaken(Finding("least-for-greatest", wording="wrong_inequality"))
    if is_limit and judged.verdict == "incorrect" and not judged.is_true and _is_met(typed, judged):
        return _as_comparison(lesson, situation, typed, judged, judge)
    return judged


def _as_comparison(
    lesson: Lesson, situation: Situation, typed: str, judged: Judgement, judge: Judging
) -> Judgement:
    """It may set a result beside its allowable, as in σ = 96 MPa < 110 MPa."""
    result = _RELATION.split(typed)[0]
    if "=" in result:
        return _as_equation(lesson, situation, result, judge)
    if lesson.sizing and any(side.mentioned or side.variables for side in judged.statements[-1]):
        return judged
    return Judgement("incorrect", "no_progress", facts={"is_of_results": False})


def _is_met(typed: str, as_equation: Judgement) -> bool:
    """Whether the inequality that ends the line is true. With a unit on one side only, it is trusted."""
    before, after = _RELATION.split(typed)
    sides = as_equation.statements[-1] if as_equation.statements else ()
    # The bound may be given by name and then by value.
    links_after = 1 + after.count("=")
    if len(sides) <= links_after:
        return False
    left, right = sides[-1 - links_after], sides[-1]
    if "=" in before and left.dimension and not right.dimension:
        return True
    excess = left.value - right.value
    if excess.symbols:
        return False
    is_at_most = bool(re.match(_AT_MOST, typed[len(before) :]))
    return bool(excess.evaluate({}).real < 0) == is_at_most


def _as_equation(
    lesson: Lesson, situation: Situation, line: str, judge: Judging, *, is_bound: bool = False
) -> Judgement:
    if not lesson.sizing:
        return judge(lesson, situation, line)
    sizing = _SizingJudge(lesson.sizing, situation, judge, is_bound)
    judged = sizing.judged(line)
    if (unit := lesson.sizing.question.measure.unit) and judged.reason == "wrong_kind":
        # The P of P kN is a pure number, though it is printed with that unit.
        judged = sizing.judged(line.removesuffix(unit.name))
        if judged.reason == "wrong_kind":
            return unreadable(UnreadableError(f"give it in {unit.name}", line, 0))
    return judged


def _points_the_wrong_way(typed: str, values: SizingValues) -> bool:
    wrong = _AT_MOST if values.is_least else _AT_LEAST
    return bool(re.match(rf"\s*{re.escape(values.question.symbol)}\s*(?:{wrong})\s*[0-9]", typed))


def _stiffness_settings(lesson: Lesson) -> dict[str, Exact]:
    """A beam's curve may be worked with EI in letters, though both are known."""
    return dict((lesson.trace.whole or lesson.trace).solved)


@dataclass(frozen=True)
class _SizingJudge:
    """A line that `is_bound` was typed as an inequality, which is true of any one limit."""

    values: SizingValues
    situation: Situation
    judge: Judging
    is_bound: bool

    @property
    def _asked(self) -> Variable | None:
        return next((own for own in self.situation.asked if own in self.values.every_value), None)

    @property
    def _is_of_section(self) -> bool:
        return self.values.question.measure.is_of_section

    def judged(self, typed: str) -> Judgement:
        if self._asked and (sides := _TWO_SIDES.fullmatch(typed.strip())):
            first, second = (
                self._as(self._asked, f"{side} {sides['unit'] or ''}") for side in sides.group(1, 2)
            )
            return first if first.is_true or (first.findings and not second.is_true) else second
        return self._by_each_meaning(typed)

    def _by_each_meaning(self, typed: str) -> Judgement:
        is_bare = bool(_BARE_RESULT.fullmatch(typed)) and not self._is_on_the_way(typed)
        tries: dict[Variable | None, Judgement] = {}
        for meaning in self._meanings(typed, is_bare=is_bare):
            tries[meaning] = self._as(meaning, typed)
            if tries[meaning].verdict == "correct":
                right = self._said_of_one_limit(tries[meaning], typed)
                return self._unless_cut_to_a_step(right) if is_bare else right
        if true := next((judged for judged in tries.values() if judged.is_true), None):
            return true
        claimed = (own for judged in tries.values() for own in judged.claimed)
        is_its_value = is_bare and any(own in self.values.every_value for own in claimed)
        if not is_its_value and self._holds_in_small_units(typed, tries[None]):
            if not self.situation.in_lesson:
                return Judgement("correct", "right")
            return Judgement("incorrect", "no_progress", facts={"in_small_units": True})
        return self._as_wrong(typed, tries)

    def _is_on_the_way(self, typed: str) -> bool:
        """As Δ_max = 0.8 in is. It holds at the value that just reaches one limit, whichever governs."""
        sets_a_limit = _LIMITED.match(typed) and not typed.lstrip().startswith(self.values.key)
        return bool(sets_a_limit or _UNSOLVED.match(typed))

    def _said_of_one_limit(self, judged: Judgement, typed: str) -> Judgement:
        """Books write P_allow for what each limit allows, but the student may take it for the answer."""
        values = self.values
        subject = re.sub(r"[\s_{}]", "", typed.partition("=")[0])
        sounds_final = subject in values.shared_keys and (
            subject != values.key or not self.situation.in_lesson
        )
        if sounds_final and any(own in values.reached and own not in values.final for own in judged.claimed):
            return replace(judged, notes=(*judged.notes, ("one_limit_only", {})))
        return judged

    def _as_wrong(self, typed: str, tries: Mapping[Variable | None, Judgement]) -> Judgement:
        """As a value for what is asked, or else for the answer, if it gives one."""
        likeliest = filter(None, (self._asked, *self.values.final))
        about_symbol = (own for own in likeliest if own in tries and own in tries[own].claimed)
        judged = tries.get(next(about_symbol, self._asked), tries[None])
        is_open_to_doubt = self._is_of_section or judged.mistakes == ["unit-slip"]
        if judged.verdict == "incorrect" and is_open_to_doubt and self._may_mix_units(typed):
            return Judgement("unreadable", "units_of_symbol", facts={"symbol": self.values.question.symbol})
        return self._with_known_slip(judged)

    def _with_known_slip(self, judged: Judgement) -> Judgement:
        """A value that one of the topic's own mistakes gives says more than the shape of its working."""
        lesson = self.values.lesson
        if judged.reason != "mistaken" or judged.is_true:
            return judged
        for own, claimed in judged.claimed.items():
            if own not in self.values.every_value or claimed.symbols:
                continue
            for mistake, value in lesson.tutoring.wrong_values(own):
                if mistake not in judged.mistakes and self._agree(claimed, value, {}):
                    return replace(judged, findings=(Finding(mistake),))
        return judged

    def _meanings(self, typed: str, *, is_bare: bool) -> list[Variable | None]:
        """None is the symbol itself. A final answer with no working is not taken for that of one limit."""
        values, asked = self.values, self._asked
        if self.situation.asked and not asked and "=" not in typed:
            return [None]
        if required := self._that_call_for(typed):
            return [*required, None]
        is_conclusion = not (self.situation.in_lesson or self.is_bound)
        is_final = asked in values.final or is_conclusion or bool(asked and "=" not in typed)
        others = values.final if is_bare and is_final else values.every_value
        if is_bare and asked is values.chosen and asked:
            others = []
        if is_bare and not asked and len(values.final) > 1:
            # The value that is chosen may be within rounding of the governing one.
            others = [values.final[1], *others]
        return list(dict.fromkeys((asked, None, *others)))

    def _that_call_for(self, typed: str) -> list[Variable]:
        """The values whose limits require the property that the line begins with."""
        required = _REQUIRED.match(typed)
        if not required or required["letter"] == self.values.key:
            return []
        return self.values.of_limits(*(required["axis"] or _CALLED_FOR_BY[required["letter"]]).split())

    def _as(self, meaning: Variable | None, typed: str) -> Judgement:
        values, situation = self.values, self.situation
        if meaning is None:
            notation = {
                **situation.notation,
                **values.own_keys,
                values.key: Exact.symbol(values.question.symbol),
            }
            asked = [own for own in situation.asked if own not in values.every_value]
            judged = self.judge(values.lesson, replace(situation, notation=notation, asked=asked), typed)
            return self._held_to_its_step(judged)
        notation = {**situation.notation, **values.own_keys, **dict.fromkeys(values.shared_keys, meaning)}
        is_about_it = self._asked or not situation.asked or self._is_named_in(typed)
        asked = [meaning] if is_about_it else list(situation.asked)
        situation = replace(situation, notation=notation, settings=self._settings(meaning), asked=asked)
        return self._held_to_its_step(self.judge(values.lesson, situation, typed))

    def _settings(self, meaning: Variable) -> dict[str, Exact]:
        own = {self.values.question.symbol: meaning.value}
        return {letter: with_symbols(value, own) for letter, value in self.situation.settings.items()} | own

    def _held_to_its_step(self, judged: Judgement) -> Judgement:
        """One step may be less than the slack that a rounded result is allowed."""
        chosen, step = self.values.chosen, self.values.question.step
        claimed = judged.claimed.get(chosen) if chosen else None
        if not (chosen and step and claimed is not None) or claimed.symbols or not judged.is_true:
            return judged
        size = self.values.lesson.problem.order.size
        if abs(size((claimed - chosen.value) / step)) < _SHARE_OF_A_STEP:
            return judged
        slips = (slip for slip, value in of_chosen(self.values) if abs(size((claimed - value) / step)) < 0.25)
        finding = next(slips, Finding("unsafe-rounding", wording="not_a_step"))
        return replace(judged, verdict="incorrect", reason="mistaken", findings=(finding,))

    def _unless_cut_to_a_step(self, judged: Judgement) -> Judgement:
        """9 bolts are too few where 9.05 are needed, though 9 is within 1% of that."""
        values = self.values
        governing = values.governing
        if not (values.chosen and governing and governing in judged.claimed) or governing.value.symbols:
            return judged
        size = values.lesson.problem.order.size
        claimed, unsafe = size(judged.claimed[governing]), values.rounded(governing.value, is_safe=False)
        is_rounded_fairly = isclose(claimed, size(governing.value), rel_tol=_THIRD_FIGURE)
        if unsafe and isclose(claimed, size(unsafe)) and not is_rounded_fairly:
            finding = Finding("unsafe-rounding", facts={"is_least": values.is_least})
            return replace(judged, verdict="incorrect", reason="mistaken", findings=(finding,))
        return judged

    def _is_named_in(self, typed: str) -> bool:
        return self.values.key in typed or self.values.question.symbol in typed

    def _holds_in_small_units(self, typed: str, judged: Judgement) -> bool:
        """Numbers with no units may be in N and mm, or in inches, whatever the problem's units are."""
        values, lesson = self.values, self.values.lesson
        symbol, dimension = values.question.symbol, values.question.measure.dimension
        as_typed = Exact.symbol(symbol) / self._small_unit(dimension)
        notation = {**self.situation.notation, values.key: as_typed}
        for own in lesson.variables:
            if symbol in own.value.symbols and not own.value.varies:
                notation[key_of(own.name)] = own.value / self._small_unit(own.role.dimension)
        for meaning in (None, *values.every_value):
            settings = self._settings(meaning) if meaning else self.situation.settings
            for own, claimed in judged.claimed.items():
                meant = with_symbols(claimed, {symbol: as_typed}) * self._small_unit(own.role.dimension)
                if symbol in own.value.symbols and self._agree(meant, own.value, settings):
                    return True
            situation = replace(self.situation, notation=notation, settings=settings, asked=())
            if self._is_named_in(typed) and self.judge(lesson, situation, typed).is_true:
                return True
        return False

    def _small_unit(self, dimension: Dimension | None) -> Exact:
        unit = self.values.lesson.problem.notation.units.for_stresses(dimension or NUMBER)
        return unit.size if unit else ONE

    def _agree(self, first: Exact, second: Exact, settings: Mapping[str, Exact]) -> bool:
        samples = Samples(self.values.lesson.problem, None, settings)
        pairs = zip(samples.of(first), samples.of(second), strict=True)
        return all(abs(own - true) <= ROUNDED * abs(true) for own, true in pairs)

    def _may_mix_units(self, typed: str) -> bool:
        """Letters stand for values in the problem's units, and numbers beside them may be in others."""
        key = self.values.key
        is_subject = re.match(rf"\s*{re.escape(key)}\w*\s*=", typed)
        working = _LAST_UNIT.sub("", typed[is_subject.end() :] if is_subject else typed)
        letters = set(re.findall(r"[^\W\d_]", _FUNCTIONS.sub("", working)))
        has_numbers = re.search(r"[0-9]{3}|[0-9]\.[0-9]", working)
        return bool(key in working and has_numbers and letters - set(key))

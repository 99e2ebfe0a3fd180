"""What a problem's questions mean to the tutor: which variables answer them, and where each is taken."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...algebra.exact import Exact
from ...mechanics.replying.reasons import Spot
from ...model.question_text import worded
from ...model.questions import ValueAt, WholeSolution
from ...model.typed_questions import as_typed
from ...trace.body import FreeBody
from ...trace.formula import Name
from ...trace.replied import only_lists_members, solved_for
from ...trace.roles import FORCE_MAGNITUDE
from ...trace.steps import Check, Isolate, Step, Working
from ...trace.trace import Reply, Trace
from ...writers.maths.as_text import TextMath
from ...writers.maths.formulas import Printer
from .variables import Variable, key_of

_SIDES = {"left": -1, "right": 1}


@dataclass(frozen=True, eq=False)
class PlaceCut:
    """The part that is kept at a place, with its `unknowns`, and the `other` part if a check draws on it."""

    isolate: Isolate
    unknowns: Sequence[Variable]
    other: FreeBody | None


class Questions:
    """`steps` are all the working, shown or not. With no questions, everything here is empty."""

    def __init__(self, trace: Trace, steps: Sequence[Step], by_name: Mapping[Name, Variable]) -> None:
        self.trace, self._by_name = trace, by_name
        self.replies = () if only_lists_members(trace) else trace.replies
        self._steps = steps if self.replies else ()

    @cached_property
    def answers(self) -> dict[Variable, Name]:
        """Each with the name that the summary gives it."""
        results = (result for reply in self.replies for result in reply.results)
        named = ((self._by_name.get(result.found_as), result.name) for result in results)
        return {variable: name for variable, name in named if variable}

    @cached_property
    def roots(self) -> dict[Variable, str]:
        """Each value found for a symbol, with that symbol. One that is sized stays a symbol."""
        found = ((self._by_name.get(result.name), symbol) for symbol, result in solved_for(self.trace))
        return {root: symbol for root, symbol in found if root}

    @cached_property
    def solved_from_equations(self) -> list[Variable]:
        """What equations are solved for though it may be no force: a symbol, or the height of a cable."""
        places = (variable for variable in self.places if variable not in self.at_cuts)
        return [*list(self.roots)[:1], *(v for v in places if v.derivation and v.derivation.source)]

    def roots_in(self, value: Exact) -> list[Variable]:
        """The first of each symbol that the value is in terms of."""
        firsts = {symbol: root for root, symbol in reversed(self.roots.items())}
        products = (f"E{factor}" for factor in value.symbols if "E" in value.symbols)
        present = {*value.symbols, *products}
        return [root for symbol, root in firsts.items() if symbol in present]

    @cached_property
    def wordings(self) -> dict[str, list[Variable]]:
        """What each question answers to, in its own words. Several fit only across a jump."""
        found = {}
        for reply in self.replies:
            typed = as_typed(reply.question, self.trace.problem)
            results = reply.results
            if len(results) > 1 and not isinstance(reply.question, ValueAt):
                results = tuple(result for result in results if result.name.role is FORCE_MAGNITUDE)
            named = (self._by_name.get(result.found_as) for result in results)
            # A compression would be given as a positive number.
            if re.search("[- ]|[a-z]{5}", typed) and "compress" not in typed.lower():
                found[typed] = [variable for variable in named if variable]
        return {typed: variables for typed, variables in found.items() if variables}

    @cached_property
    def odd_names(self) -> dict[str, list[Variable]]:
        """Those printed with a prime, a comma, or both a subscript and a place, by how they are printed."""
        printer = Printer(self.trace.problem.notation, self.trace.problem.order)
        found: dict[str, list[Variable]] = {}
        for variable in self._by_name.values() if self.replies else ():
            name = self.answers.get(variable, variable.name)
            is_at_place = name.argument is not None and not variable.value.varies
            if "′" in name.letter or "," in name.subscript or (is_at_place and name.subscript):
                found.setdefault(TextMath().line(printer.formula(name)), []).append(variable)
        return found

    @cached_property
    def primed_twins(self) -> set[Variable]:
        """Those that only a prime tells from another, so that it may not be left off."""
        variables = self._by_name.values() if self.replies else ()
        plain = {key_of(variable.name) for variable in variables if "′" not in variable.name.letter}
        return {v for v in variables if "′" in v.name.letter and key_of(v.name) in plain}

    @cached_property
    def is_only_values(self) -> bool:
        """Whether the answers are all that is wanted, as they are not where diagrams are."""
        wants_whole = any(isinstance(reply.question, WholeSolution) and reply.steps for reply in self.replies)
        return bool(self.answers) and not wants_whole

    @cached_property
    def places(self) -> dict[Variable, Spot]:
        """The values at places, asked for or found beside those. Only one at a jump has a side."""
        found = {variable: spot for reply in self.replies for variable, spot in self._asked_at(reply)}
        for step in self._steps:
            if isinstance(spot := step.reason.facts.get("spot"), Spot):
                for variable in self._taken_at(step):
                    found[variable] = spot._replace(side=variable.name.side)
        return found

    @cached_property
    def cuts(self) -> list[PlaceCut]:
        cuts = []
        for step in self._steps:
            unknowns = self._exposed(step.body) if isinstance(step, Isolate) else []
            is_at_place = any(unknown.is_internal and unknown in self.places for unknown in unknowns)
            if isinstance(step, Isolate) and is_at_place:
                cuts.append(PlaceCut(step, unknowns, self._other_part(unknowns)))
        return cuts

    @cached_property
    def at_cuts(self) -> set[Variable]:
        return {unknown for cut in self.cuts for unknown in cut.unknowns}

    def cut_of(self, body: FreeBody) -> PlaceCut | None:
        return next((cut for cut in self.cuts if cut.isolate.body is body), None)

    @cached_property
    def place_words(self) -> dict[str, Exact]:
        """The x of each point and of each place as a question calls it, where x runs along the whole."""
        scene = self.trace.opening.body.scene
        has_one_axis = scene.is_level or bool(scene.curves)
        words = {mark.name: mark.at.x for mark in scene.marks if has_one_axis}
        for reply in self.replies:
            if isinstance(question := reply.question, ValueAt) and not question.member:
                words[worded(as_typed(question, self.trace.problem)).where] = question.x
        return words

    def _asked_at(self, reply: Reply) -> Iterator[tuple[Variable, Spot]]:
        question = reply.question
        if not isinstance(question, ValueAt):
            return
        sides = {answer: _SIDES[key] for key, answer in reply.answers.items() if key in _SIDES}
        for result in reply.results:
            variable = self._by_name.get(result.found_as)
            if variable and not variable.interval:
                side = result.name.side or sides.get(variable.name, question.side)
                yield variable, Spot(question.x, question.label, side, question.member)

    def _taken_at(self, step: Step) -> list[Variable]:
        if isinstance(step, Isolate):
            return self._exposed(step.body)
        found = (self._by_name.get(name) for name in step.found) if isinstance(step, Working) else ()
        return [variable for variable in found if variable and variable.is_internal]

    def _exposed(self, body: FreeBody) -> list[Variable]:
        sizes = (action.size for action in body.actions if action.role == "internal")
        return [self._by_name[size] for size in sizes if isinstance(size, Name) and size in self._by_name]

    def _other_part(self, unknowns: Sequence[Variable]) -> FreeBody | None:
        names = {unknown.name for unknown in unknowns}
        checks = (step for step in self._steps if isinstance(step, Check) and step.equations)
        bodies = (check.equations[0].body for check in checks)
        return next((body for body in bodies if any(a.name in names for a in body.actions)), None)

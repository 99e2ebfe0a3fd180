"""The replies to a floor's questions."""

from collections.abc import Mapping, Sequence

from ...errors import UnsupportedError
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.steps import Step
from ...trace.trace import Answer, Reply
from . import reasons
from .cases import GOVERNING_MARK, choosing, governing, renamed
from .layout import Carrier, Deck
from .questions import GOVERNING, FloorQuestion
from .tables import rivals
from .working import FloorWorking


class Replies:
    """`steps` gathers the working that only a question needs."""

    def __init__(self, working: FloorWorking) -> None:
        self.working, self.order = working, working.floor.order
        self.steps: list[Step] = []
        self._comparisons: dict[int, Step] = {}

    def to(self, question: FloorQuestion) -> Reply:
        working, subject = self.working, question.subject
        case = question.case
        if case == GOVERNING and working.worst and not isinstance(subject, str):
            case = working.worst.name
        results = self._greatest(question) if case == GOVERNING else self._under(question, case)
        wanted = reasons.WantedOfFloor(
            sought=question.sought,
            carrier=subject if isinstance(subject, Carrier) else None,
            column=subject if isinstance(subject, str) else "",
            deck=subject if isinstance(subject, Deck) and len(working.floor.decks) > 1 else None,
            joint=question.joint,
            case="" if question.case == GOVERNING else question.case,
            is_governing=question.case == GOVERNING,
        )
        return Reply(
            question, wanted, _answers(results), tuple(results.values()), self._pictures(question, case)
        )

    def _under(self, question: FloorQuestion, case: str) -> dict[str, Result]:
        """By the keys of its JSON."""
        working, subject, sought = self.working, question.subject, question.sought
        if isinstance(subject, Deck):
            return {"value": working.joists[case][subject]}
        if isinstance(subject, str):
            own = working.columns.loads[case][subject]
            return {
                "value": {"area": working.columns.areas[subject], "load": own.load, "base": own.base}[sought]
            }
        work = working.members[case].worked[subject]
        if sought == "width":
            if not working.widths[subject].results:
                raise UnsupportedError(f"no deck bears on {subject}; ask for the load on it", question.place)
            return _by_letters(list(working.widths[subject].results.values()))
        if sought in ("loading", "line_load"):
            points = list(work.point_loads.values()) if sought == "loading" else []
            has_line_load = subject.weight or working.widths[subject].results or not points
            return _by_letters([*work.line_loads.values(), *points] if has_line_load else points)
        if work.total:
            return {"value": work.total}
        assert work.beam
        if sought == "reactions":
            return {"value": work.beam.reactions[question.joint]} if question.joint else work.beam.reactions
        if sought not in work.beam.greatest:
            raise self._undecided(question, "where it is greatest")
        return {"value": work.beam.greatest[sought]}

    def _greatest(self, question: FloorQuestion) -> dict[str, Result]:
        working, subject = self.working, question.subject
        is_base = question.sought == "base" or working.floor.loading.storeys == 1
        if isinstance(subject, str) and is_base and subject in working.governing:
            return {"value": working.governing[subject]}
        by_case = {case.name: list(self._under(question, case.name).items()) for case in working.combinations}
        chosen = {}
        for index, (key, _) in enumerate(next(iter(by_case.values()))):
            best = governing({case: results[index][1] for case, results in by_case.items()}, self.order)
            if best is None:
                raise self._undecided(question, "which combination governs")
            chosen[_key_of(question, key, best[1].outcome)] = best
        if isinstance(subject, Carrier) and working.floor.has_weights:
            values = {case: [result for _, result in results] for case, results in by_case.items()}
            self._compare(question, subject, values, [taking.outcome.name for _, taking in chosen.values()])
        self.steps.append(choosing(list(chosen.values())))
        return {key: derivation.outcome for key, (_, derivation) in chosen.items()}

    def _compare(
        self, question: FloorQuestion, beam: Carrier, values: dict[str, list[Result]], names: list[Name]
    ) -> None:
        """In a table of its values under each combination."""
        table = rivals(beam, values, [renamed(name, GOVERNING_MARK, "") for name in names])
        self._comparisons[question.origin.number] = table
        self.steps.append(table)

    def _undecided(self, question: FloorQuestion, what: str) -> UnsupportedError:
        return UnsupportedError(
            f"the symbols leave it open {what}; give them values with 'given', or order them with 'assume'",
            question.place,
        )

    def _pictures(self, question: FloorQuestion, case: str) -> tuple[Step, ...]:
        working, subject = self.working, question.subject
        steps: list[Step | None] = []
        if isinstance(subject, Carrier):
            steps += (working.plan, self._comparisons.get(question.origin.number))
            if case == GOVERNING and (heaviest := working.heaviest_for(question)):
                case = heaviest.name
            work = working.members[case].worked[subject] if case in working.members else None
            if work and question.sought in ("loading", "line_load"):
                steps.append(work.picture)
            if work and work.beam and question.sought in ("M", "V"):
                steps.append(work.beam.plot)
        elif isinstance(subject, str) and working.follows_beams(question):
            steps += (working.plan, working.columns_heading)
        return tuple(filter(None, steps))


def _key_of(question: FloorQuestion, key: str, governing_value: Result) -> str:
    """A key that is a result's letters changes with them, once the combination's name is dropped."""
    return key if key == "value" or question.sought == "reactions" else _letters(governing_value)


def _letters(result: Result) -> str:
    return result.name.letter + result.name.subscript


def _by_letters(results: Sequence[Result]) -> dict[str, Result]:
    return {"value": results[0]} if len(results) == 1 else {_letters(result): result for result in results}


def _answers(results: Mapping[str, Result]) -> dict[str, Answer]:
    return {key: result.name for key, result in results.items()}

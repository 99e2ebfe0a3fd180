"""Which results of a system of forces answer its questions."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO
from ...errors import InputError
from ...mechanics.curved.replies import asks_for_everything
from ...mechanics.replying.forces import reaction_reply
from ...model.questions import Question, ReactionAt
from ...trace.equations import Result
from ...trace.formula import Name
from ...trace.reasons import Reason
from ...trace.steps import Remark, Step, Working
from ...trace.trace import Answer, Reply
from . import reasons
from .questions import OfForce, OfResultant
from .roles import OFFSET, X_INTERCEPT, Y_INTERCEPT
from .solution import Solution
from .system import System

# The keys of the resultant's answers that each question wants. The first is its value.
_KEYS = {
    "whole": ("magnitude", "angle"),
    "magnitude": ("magnitude",),
    "direction": ("angle",),
    "components": ("x", "y"),
    "x": ("x",),
    "y": ("y",),
    "moment": ("moment",),
}
_OF_THE_LINE = {OFFSET: "value", X_INTERCEPT: "x", Y_INTERCEPT: "y"}


class Replying:
    """`steps` are those of the solution, and any that its `replies` add."""

    def __init__(self, system: System, solution: Solution) -> None:
        self.system, self.solution = system, solution
        self.found = {
            name: result
            for step in solution.steps
            if isinstance(step, Working)
            for name, result in step.found.items()
        }
        self.steps = list(solution.steps)

    def replies(self) -> tuple[Reply, ...]:
        replies = [reply for question in self.system.problem.questions if (reply := self._reply(question))]
        # That a body which could move is balanced is part of every answer about it.
        balance: tuple[Step, ...] = self._steps_for(reasons.FreeToMove)
        if balance:
            balance += self._steps_for(reasons.CheckForces)
        return tuple(
            replace(reply, steps=(*reply.steps, *self._on_links(reply), *balance)) for reply in replies
        )

    def _on_links(self, reply: Reply) -> list[Step]:
        asked = {result.found_as for result in reply.results}
        return [step for step in self._steps_for(reasons.StateOfLink) if step.reason.facts["force"] in asked]

    def _reply(self, question: Question) -> Reply | None:
        if isinstance(question, ReactionAt):
            system = self.system
            actions = system.by_support[question.support]
            steps, reply = reaction_reply(question, actions, self.found, system.names, system.order)
            self.steps += steps
            return reply
        if isinstance(question, OfForce):
            return self._of_size(question) if question.part == "magnitude" else self._of_components(question)
        if isinstance(question, OfResultant):
            self._require_found(question)
            return self._of_line(question) if question.part == "line" else self._of_resultant(question)
        return None

    def _of_size(self, question: OfForce) -> Reply:
        name = self.system.name_of_any(question.name)
        result, is_unknown = self.found[name], name in self.system.unknowns
        is_reversed = is_unknown and self.system.order.sign(result.value) == -1
        remarks = (self._remark_on_sense(name),) if is_reversed else ()
        wanted = reasons.WantedOfForce(name=name, part="size" if is_unknown else "magnitude")
        return Reply(question, wanted, {"value": name}, (result,), remarks)

    def _remark_on_sense(self, name: Name) -> Step:
        """The solution's own remark may name unknowns that are not shown."""
        (of_all,) = self._steps_for(reasons.OppositeSense)
        if asks_for_everything(self.system.problem.questions):
            return of_all
        remark = Remark(reasons.OppositeSense(names=[name]))
        self.steps.insert(self.steps.index(of_all), remark)
        return remark

    def _of_components(self, question: OfForce) -> Reply:
        forces = [question.name] if question.name else list(self.solution.forces)
        if not forces:
            raise InputError("there are only couples, which have no components", question.place)
        axes = _KEYS[question.part]
        answers = {
            axis if len(forces) == 1 else f"{force}_{axis}": self.solution.forces[force][axis]
            for force in forces
            for axis in axes
        }
        results = self._results(list(answers.values()))
        if len(answers) == 1:
            answers = {"value": results[0].name}
        is_of_all = len(results) == 2 * len(self.solution.forces)
        shown = self._steps_for(reasons.SketchComponents, reasons.CheckComponents) if is_of_all else ()
        name = self.system.name_of[forces[0]] if len(forces) == 1 else None
        return Reply(question, reasons.WantedOfForce(name=name, part=question.part), answers, results, shown)

    def _of_resultant(self, question: OfResultant) -> Reply:
        resultant, part = self.solution.resultant, question.part
        keys = [key for key in _KEYS[part] if key in resultant]
        answers = {key: resultant[key] for key in keys}
        results, shown = self._results(list(answers.values())), self._steps_for()
        if part == "whole":
            answers |= {axis: resultant[axis] for axis in "xy"}
            shown = self._steps_for(reasons.SketchResultant, reasons.SketchPolygon)
        if not results:
            # Both sums are zero, and so no step finds a magnitude.
            results = (*self._results([resultant["x"], resultant["y"]]), self.solution.headlines[0])
            shown += self._steps_for(reasons.NoResultant)
        if part != "components":
            answers = {"value": answers[keys[0]]} | (answers if part == "whole" else {})
        return Reply(question, reasons.WantedOfResultant(part=part), answers, results, shown)

    def _of_line(self, question: OfResultant) -> Reply:
        results = tuple(result for name, result in self.found.items() if name.role in _OF_THE_LINE)
        answers: Mapping[str, Answer] = {_OF_THE_LINE[result.name.role]: result.name for result in results}
        if not results:
            results, answers = self._results([self.solution.resultant["moment"]]), {"value": ZERO}
        shown = self._steps_for(reasons.NoLineOfAction)
        return Reply(question, reasons.WantedOfResultant(part="line"), answers, results, shown)

    def _require_found(self, question: OfResultant) -> None:
        system, part = self.system, question.part
        forces = system.problem.forces
        if part in ("moment", "line") and not system.has_moments:
            cause = "every force passes through the origin; say where each acts, as in at: [2 m, 1 m]"
        elif part in ("direction", "line") and "angle" not in self.solution.resultant:
            cause = "these forces have no resultant force, so it has no direction or line; ask for resultant"
        elif part not in ("components", "x", "y") and _is_given_in_full(system):
            cause = f"the size and direction of {forces[0].name} are given; ask for components"
        else:
            return
        raise InputError(cause, question.place)

    def _results(self, answers: Sequence[Answer]) -> tuple[Result, ...]:
        return tuple(self.found[answer] for answer in answers if isinstance(answer, Name))

    def _steps_for(self, *kinds: type[Reason]) -> tuple[Step, ...]:
        return tuple(step for step in self.solution.steps if isinstance(step.reason, kinds))


def _is_given_in_full(system: System) -> bool:
    """One force at the origin is its own resultant."""
    forces = system.problem.forces
    return len(forces) == 1 and bool(forces[0].direction) and not system.has_moments

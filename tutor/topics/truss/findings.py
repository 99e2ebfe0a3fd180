"""The forces in a truss that have been found so far, and the equations that use them."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...mechanics.equilibrium.plan import spare_name
from ...mechanics.equilibrium.reactions import balance_check
from ...mechanics.working.elimination import Solver
from ...mechanics.working.reasons import Solved
from ...trace.body import FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name
from ...trace.steps import Check, Solve
from .model import Side, TrussModel


@dataclass
class Findings:
    """`centres` name the moment centres so far that are not joints."""

    model: TrussModel
    results: dict[Name, Result] = field(default_factory=dict)
    values: dict[Name, Exact] = field(default_factory=dict)
    centres: dict[Point, str] = field(default_factory=dict)

    def record(self, results: Iterable[Result]) -> None:
        for result in results:
            self.results[result.name] = result
            self.values[result.name] = result.value

    def equation(self, side: Side, body: FreeBody, write: Callable[[FreeBody], Equation]) -> Equation:
        """A force that was found to be zero is left off the body, but the equation still rests on it."""
        forces = self.model.unknowns(side)
        zeros = {
            name: force for name, force in forces.items() if name in self.values and not self.values[name]
        }
        if not zeros:
            return write(body)
        sizes = [term.action.size for term in write(FreeBody(tuple(zeros.values()))).terms]
        return replace(write(body), uses=tuple(name for name in zeros if name in sizes))

    def solve(self, reason: Solved, equations: Sequence[Equation], *, is_answer: bool = False) -> Solve:
        """Where only some members are asked for, a step that finds nothing else is an answer too."""
        truss = self.model.truss
        solving = Solver(truss.order).step(reason, equations)
        self.record(solving.found.values())
        is_asked_for = len(truss.wanted) < len(truss.members) and self._asked_for.issuperset(solving.found)
        return replace(solving, is_answer=is_answer or is_asked_for)

    def name_of_centre(self, at: Point) -> str:
        """That of the joint there, or else a letter of its own."""
        joints = self.model.truss.joints
        for joint, place in joints.items():
            if place == at:
                return joint
        index = str(len(self.centres) + 1) if self.centres else ""
        return self.centres.setdefault(at, spare_name(joints) + index)

    def check_whole_truss(self, used: Collection[str] = ()) -> Check:
        """About a joint that is not among the centres `used`."""
        model, joints = self.model, self.model.truss.joints
        unused = (joint for joint in reversed(list(model.rank)) if joint not in used)
        about = next(unused, next(iter(joints)))
        return balance_check(model.body(model.whole, self.values), about, joints[about], model.truss.order)

    @cached_property
    def _asked_for(self) -> set[Name]:
        return {*self.model.reactions, *(self.model.name_of[member] for member in self.model.truss.wanted)}

"""The forces in a truss that have been found so far, and the equations that use them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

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

    def solve(self, reason: Solved, equations: Sequence[Equation]) -> Solve:
        """Every force is an answer, unless the problem has questions: then its replies say which are."""
        solving = Solver(self.model.truss.order).step(reason, equations, is_answer=True)
        self.record(solving.found.values())
        return solving

    def name_of_centre(self, at: Point) -> str:
        """That of the joint there, or else a letter of its own."""
        if at in self.model.joint_at:
            return self.model.joint_at[at]
        index = str(len(self.centres) + 1) if self.centres else ""
        return self.centres.setdefault(at, spare_name(self.model.truss.joints) + index)

    def check_whole_truss(self, used: Sequence[Equation] = ()) -> Check:
        """By moments about a new centre, and by any sum of forces that is not among those `used`."""
        model, joints = self.model, self.model.truss.joints
        centres, axes = {equation.about for equation in used}, {equation.axis for equation in used}
        unused = (joint for joint in reversed(list(model.rank)) if joint not in centres)
        about = next(unused, next(iter(joints)))
        check = balance_check(model.body(model.whole, self.values), about, joints[about], model.truss.order)
        fresh = tuple(equation for equation in check.equations if equation.about or equation.axis not in axes)
        return replace(check, equations=fresh).with_facts(sums_forces=len(fresh) > 1)

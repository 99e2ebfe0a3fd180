"""A trace as the things that a student may name, and the free bodies that their equations may come from."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ...algebra.exact import ZERO, Exact
from ...algebra.lexer import GREEK
from ...algebra.plane import RIGHT, UP, Direction
from ...algebra.units import FORCE, MOMENT
from ...problem.model import Member
from ...statics.span import Span
from ...trace.body import Body, Force
from ...trace.equations import USUAL, Derivation, Equation, Interval
from ...trace.formula import Formula, Name, Quantity, value_of
from ...trace.steps import Balance, Cut, Isolate, Trace, Working


@dataclass(frozen=True, eq=False)
class Variable:
    """Something to be found. A component of an unknown force is that force's `multiple`."""

    name: Name
    value: Exact
    sense: Direction | int | None = None
    step: Working | None = None
    derivation: Derivation | None = None
    multiple: tuple["Variable", Exact] | None = None

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.value, self.name.dimension)

    @property
    def member(self) -> object:
        return self.step.facts.get("member") if self.step else None

    @property
    def interval(self) -> Interval | None:
        return self.derivation.result.interval if self.derivation and self.derivation.result else None

    @property
    def definition(self) -> Formula | None:
        """What it is first set equal to, unless it comes from an equation."""
        lines = self.derivation.lines if self.derivation and not self.derivation.source else ()
        return next((line.sides[1] for line in lines if line.sides[0] is self.name), None)


@dataclass(frozen=True, eq=False)
class Stretch:
    """One segment: its free body, and its V, M and N."""

    cut: Cut
    isolate: Isolate
    span: Span
    interval: Interval
    variables: list[Variable] = field(default_factory=list)

    @property
    def member(self) -> Member | None:
        member = self.cut.facts.get("member")
        return member if isinstance(member, Member) else None


def key_of(name: Name) -> str:
    return GREEK.get(name.letter, name.letter).replace("′", "") + name.subscript.replace("_", "")


class Lesson:
    def __init__(self, trace: Trace) -> None:
        self.trace, self.problem = trace, trace.problem
        self.steps = [step for step in trace.steps() if step.depth == USUAL]
        self.by_name: dict[Name, Variable] = {}
        self.stretches: list[Stretch] = []
        self.equations: list[Equation] = []
        cut = None
        for step in self.steps:
            if isinstance(step, Cut):
                cut = step
            elif cut and isinstance(step, Isolate) and isinstance(span := step.facts.get("span"), Span):
                interval = cut.facts["interval"]
                assert isinstance(interval, Interval)
                self.stretches.append(Stretch(cut, step, span, interval))
            elif isinstance(step, Balance) and not any(each.body.cuts for each in step.equations):
                self.equations += step.equations
            elif isinstance(step, Working):
                self._learn(step)

    def _learn(self, step: Working) -> None:
        known = {name: variable.value for name, variable in self.by_name.items()}
        for derivation in step.derivations:
            if result := derivation.result:
                variable = Variable(result.name, result.value, result.sense, step, derivation)
            elif isinstance(name := derivation.lines[0].sides[0], Name) and not derivation.source:
                variable = Variable(
                    name, value_of(derivation.lines[0].sides[-1], known), None, step, derivation
                )
            else:
                continue
            self.by_name.setdefault(variable.name, variable)
            known[variable.name] = variable.value
            if self.stretches and any(
                a.size is variable.name for a in self.stretches[-1].isolate.body.actions
            ):
                self.stretches[-1].variables.append(variable)

    @cached_property
    def bodies(self) -> list[Body]:
        """Those that are not cut from a member, the whole first."""
        drawn = (step.body for step in self.steps if isinstance(step, Isolate) and not step.body.cuts)
        found = dict.fromkeys((*drawn, *(equation.body for equation in self.equations)))
        return [body for body in found if any(isinstance(action.size, Name) for action in body.actions)]

    @cached_property
    def unknowns(self) -> list[Variable]:
        """Reactions, and forces at pins."""
        sizes = dict.fromkeys(action.size for body in self.bodies for action in body.actions)
        return [self.by_name[size] for size in sizes if isinstance(size, Name) and size in self.by_name]

    def scope(
        self, stretch: Stretch | None, member: object, asked: Sequence[Variable] = ()
    ) -> dict[str, Variable]:
        """What each spelling means here, with underscores left out. Later entries win."""
        elsewhere = {each for other in self.stretches for each in other.variables}
        named = [v for v in self.by_name.values() if v not in elsewhere and key_of(v.name) != "x"]
        named = [v for v in named if v.name.argument is None or v.value.varies]
        near = [v for v in named if v.member is None] + [v for v in named if member and v.member is member]
        scope = dict(self._spellings([*named, *near]))
        scope |= dict(self._reactions)
        return scope | dict(self._spellings([*(stretch.variables if stretch else ()), *asked]))

    def _spellings(self, variables: Iterable[Variable]) -> Iterator[tuple[str, Variable]]:
        for variable in variables:
            letter, subscript = variable.name.letter[0], variable.name.subscript
            if (
                variable in self.unknowns
                and letter == "F"
                and len(subscript) == 2
                and subscript[1] not in "xy"
            ):
                ends = (subscript, subscript[::-1])
                yield from ((start + pair, variable) for pair in ends for start in ("", "F", "T", "N"))
            elif (
                variable in self.unknowns
                and letter == "F"
                and subscript[-1:] in "xy"
                and subscript[:1].isalpha()
            ):
                yield subscript, variable
            elif variable.interval and letter in "VMN":
                yield from ((each, variable) for each in (letter, f"{letter}x"))
            elif (letter, subscript) in (("R", "x"), ("R", "y"), ("R", "")):
                yield f"FR{subscript}", variable
            elif letter in "θα" and variable.step and variable.step.is_answer:
                yield from ((each, variable) for each in ("angle", "θR", "θx"))
            yield key_of(variable.name), variable

    @cached_property
    def _reactions(self) -> list[tuple[str, Variable]]:
        """The usual ways to write each support's reactions, those that are zero among them."""
        by_key = {key_of(each.name): each for each in self.unknowns}
        found = []
        for support, answers in self.trace.answers.get("reactions", {}).items():
            plain = support.replace("_", "").replace(" ", "")
            total = by_key.get(f"R{plain}")
            x, y = (self._component(by_key, support, axis, answers[axis], total) for axis in "xy")
            couple = by_key.get(f"M{plain}") or Variable(Name("M", support, MOMENT), ZERO, 1)
            found += [(each.format(plain), x) for each in ("R{}x", "{}x", "F{}x", "H{}")]
            found += [(each.format(plain), y) for each in ("R{}y", "{}y", "F{}y", "V{}")]
            found.append((f"M{plain}", couple))
            if only := total or (y if not x.value else x if not y.value else None):
                found += [(each.format(plain), only) for each in ("R{}", "{}", "F{}", "N{}")]
        # A name that the working itself uses keeps that meaning.
        own = {key_of(v.name) for v in self.by_name.values() if v in self.unknowns}
        return [(key, variable) for key, variable in found if key not in own or key_of(variable.name) == key]

    def _component(
        self, by_key: dict[str, Variable], support: str, axis: str, value: Exact, total: Variable | None
    ) -> Variable:
        sense = RIGHT if axis == "x" else UP
        if own := by_key.get(f"R{support}{axis}"):
            return own
        component = Variable(Name("R", support + axis, FORCE), value, sense)
        if total is None:
            return component
        force = next(
            a for body in self.bodies for a in body.actions if a.size is total.name and isinstance(a, Force)
        )
        share = force.direction.dot(sense)
        return total if share == 1 else replace(component, multiple=(total, share)) if share else component

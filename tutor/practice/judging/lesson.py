"""A trace as the things that a student may name, and the free bodies that their equations may come from."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.lexer import GREEK
from ...algebra.triangles import arctangent
from ...algebra.units import GRAVITY, KILOGRAM, NUMBER, Dimension, Shown
from ...algebra.vectors import Direction
from ...mechanics.equilibrium.span import Span
from ...mechanics.internal_forces.reasons import Opening
from ...model.structure import Member
from ...topics.beam.problem import Beam
from ...topics.column.problem import Column
from ...topics.frame.problem import Frame
from ...trace.body import Couple, FreeBody
from ...trace.equations import USUAL, Derivation, Equation, Interval
from ...trace.formula import Applied, Formula, Name, Quantity, value_of
from ...trace.steps import Balance, Cut, Isolate, Working
from ...trace.trace import Trace

# Each of these is a force times such a power of length.
_UNWRITTEN_LENGTHS = {"fixed_end_moments": (1,), "load_terms": (2,), "constants": (2, 3)}


@dataclass(frozen=True, eq=False)
class Variable:
    """Something to be found. A component of an unknown force is that force's `multiple`."""

    name: Name
    value: Exact
    sense: Direction | int | str | None = None
    step: Working | None = None
    derivation: Derivation | None = None
    multiple: tuple["Variable", Exact] | None = None

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.value, self.name.dimension, self.unit)

    @property
    def unit(self) -> Shown | None:
        """What it is given in, if not the problem's own units."""
        result = self.derivation.result if self.derivation and not self.value.symbols else None
        return result.unit if result else None

    @property
    def member(self) -> object:
        return self.step.reason.facts.get("member") if self.step else None

    @property
    def interval(self) -> Interval | None:
        return self.derivation.result.interval if self.derivation and self.derivation.result else None

    @property
    def is_peak(self) -> bool:
        return self.name.subscript in ("max", "sag", "hog")

    @property
    def is_internal(self) -> bool:
        """Whether it is a V, M or N."""
        return self.name.letter[0] in "VMN" and bool(self.interval or self.name.argument or self.is_peak)

    @property
    def is_rotation(self) -> bool:
        """A slope or a turn, which is in radians."""
        return self.name.dimension == NUMBER and self.name.letter[0] in "θφψ"

    @property
    def is_push(self) -> bool:
        """Whether it is the size of a compression."""
        return self.name.letter[0] in "Pσ" and self.name.subscript in ("c", "cr", "Y")

    def may_be_in(self, unit: Dimension) -> bool:
        """Some things have units that the working does not write."""
        reason = self.step.reason.id if self.step else ""
        if self.name.dimension != NUMBER or unit == NUMBER:
            return unit == self.name.dimension
        if reason in ("gaps", "settling", "member_bending"):
            return unit.force <= 0
        is_stiffness = reason == "distribution_factors" and self.name.letter[0] == "K"
        lengths = (1,) if is_stiffness else _UNWRITTEN_LENGTHS.get(reason, ())
        return unit.force == 1 and unit.length in lengths

    @property
    def definition(self) -> Formula | None:
        """What it is first set equal to, unless it comes from an equation."""
        lines = self.derivation.lines if self.derivation and not self.derivation.source else ()
        return next((line.sides[1] for line in lines if line.sides[0] is self.name), None)


@dataclass(frozen=True, eq=False)
class Segment:
    """One segment: its free body, its V, M and N, and any slope and deflection as `curves`."""

    cut: Cut
    isolate: Isolate
    span: Span
    interval: Interval
    variables: list[Variable] = field(default_factory=list)
    curves: list[Variable] = field(default_factory=list)

    @property
    def member(self) -> Member | None:
        member = self.cut.reason.facts.get("member")
        return member if isinstance(member, Member) else None


def key_of(name: Name) -> str:
    return GREEK.get(name.letter, name.letter).replace("′", "") + re.sub("[-_ ,]", "", name.subscript)


class Lesson:
    def __init__(self, trace: Trace) -> None:
        self.trace, self.problem = trace, trace.problem
        self.steps = [step for step in trace.steps() if step.depth == USUAL]
        self.by_name: dict[Name, Variable] = {}
        self.segments: list[Segment] = []
        self.equations: list[Equation] = []
        cut = None
        for step in self.steps:
            if isinstance(step, Cut):
                cut = step
            elif (
                cut and isinstance(step, Isolate) and isinstance(span := step.reason.facts.get("span"), Span)
            ):
                interval = cut.reason.facts["interval"]
                assert isinstance(interval, Interval)
                self.segments.append(Segment(cut, step, span, interval))
            elif isinstance(step, Balance) and not any(each.body.scene.cuts for each in step.equations):
                self.equations += step.equations
            elif isinstance(step, Working):
                self._open(step.reason.facts.get("opening"))
                self._learn(step)
        self._aside = list(trace.aside())
        for step in self._aside:
            if isinstance(step, Working):
                self._learn(step)

    def _open(self, opening: object) -> None:
        """A method that makes no cuts still has segments, and a student may cut them."""
        if isinstance(opening, Opening) and not (self.segments and self.segments[-1].cut is opening.cut):
            span = opening.isolate.reason.facts["span"]
            assert isinstance(span, Span)
            self.segments.append(Segment(opening.cut, opening.isolate, span, opening.interval))

    def _learn(self, step: Working) -> None:
        known = {name: variable.value for name, variable in self.by_name.items()}
        for derivation in step.derivations:
            if result := derivation.result:
                variable = Variable(result.name, result.value, result.sense, step, derivation)
            elif isinstance(name := derivation.lines[0].sides[0], Name) and not (
                derivation.source or step.topic
            ):
                variable = Variable(
                    name, value_of(derivation.lines[0].sides[-1], known), None, step, derivation
                )
            else:
                continue
            self.by_name.setdefault(variable.name, variable)
            known[variable.name] = variable.value
            if segment := self.segment_of(variable):
                (segment.curves if step.topic == "deflection" else segment.variables).append(variable)

    def segment_of(self, variable: Variable) -> Segment | None:
        interval = variable.interval
        return next(
            (each for each in reversed(self.segments if interval else ()) if each.interval is interval), None
        )

    @cached_property
    def topics(self) -> set[str]:
        return {step.topic for step in self.steps if step.topic}

    @cached_property
    def rigidities(self) -> set[Exact]:
        problem = self.problem
        if isinstance(problem, Beam):
            return {each.value for each in problem.rigidities}
        return (
            {each.bending for each in problem.members if each.bending}
            if isinstance(problem, Frame)
            else set()
        )

    @cached_property
    def stiffnesses(self) -> dict[str, Exact]:
        """The symbols that only deformation brings in, and EI where that is one number."""
        names = self.problem.notation.stiffnesses if self.topics else ()
        found = {name.replace("_", ""): Exact.symbol(name) for name in names}
        found |= {pair: found[pair[0]] * found[pair[1]] for pair in ("EA", "AE") if set(pair) <= set(found)}
        only = next(iter(self.rigidities)) if len(self.rigidities) == 1 and self.topics else None
        return found | ({"EI": only} if only and not only.symbols else {})

    @cached_property
    def bodies(self) -> list[FreeBody]:
        """Those that are not cut from a member, the whole first."""
        drawn = (
            step.body
            for step in (*self.steps, *self._aside)
            if isinstance(step, Isolate) and not step.body.scene.cuts
        )
        found = dict.fromkeys((*drawn, *(equation.body for equation in self.equations)))
        return [body for body in found if any(isinstance(action.size, Name) for action in body.actions)]

    @cached_property
    def has_round_answers(self) -> bool:
        """Whether all that is found is whole or a half, and under 1000, so that nobody would round it."""
        terms = (term for variable in self.by_name.values() for term in variable.value.terms())
        return all(
            number.denominator <= 2 and abs(number) < 1000 and all(atom.is_Symbol for atom, _ in powers)
            for number, powers in terms
        )

    @cached_property
    def unknowns(self) -> list[Variable]:
        """Reactions, forces at pins and in members, and whatever else equations are solved for."""
        sizes = dict.fromkeys(action.size for body in self.bodies for action in body.actions)
        sizes |= dict.fromkeys(term.action.size for each in self.equations for term in each.terms)
        return [self.by_name[size] for size in sizes if isinstance(size, Name) and size in self.by_name]

    @cached_property
    def forces(self) -> list[Variable]:
        """The unknowns that are not constants of integration or movements."""
        return [each for each in self.unknowns if not (each.step and each.step.topic == "deflection")]

    @cached_property
    def figures(self) -> set[Exact]:
        """The numbers in the problem's own picture, which nobody has rounded."""
        body = self.trace.opening.body
        shown = (*(each.size for each in body.actions), *(each.label for each in body.scene.dimensions))
        return {ZERO, ONE, *(each.value for each in shown if isinstance(each, Quantity))}

    @cached_property
    def links(self) -> list[Variable]:
        """The forces in two-force members."""
        sizes = {a.size for body in self.bodies for a in body.actions if a.role == "joint"}
        pinned = [
            v
            for v in self.unknowns
            if v.name in sizes and v.name.letter[0] == "F" and v.name.subscript[-1:] not in "xy"
        ]
        cut = [
            v
            for v in self.unknowns
            if v.name.letter[0] == "F" and v.step and v.step.reason.id == "redundants"
        ]
        pinned += [v for v in cut if v.name.subscript[-1:] not in "xy"]
        return pinned + [v for v in self.by_name.values() if v.sense == "tension"]

    @cached_property
    def reach(self) -> Interval | None:
        """Where x may lie, if the structure's own shape depends on it."""
        curves = self.trace.opening.body.scene.curves
        return Interval(curves[0].start, curves[-1].end) if curves else None

    @cached_property
    def functions(self) -> dict[str, str]:
        """The letters that may be given a place, as in M(3), each with the letter that it stands for."""
        own = {v.name.letter[0] for each in self.segments for v in each.variables if not v.name.subscript}
        usual = {"V": "V", "M": "M", "N": "T" if "T" in own else "N", "v": "V", "m": "M"}
        own |= {v.name.letter[0] for each in self.segments for v in each.curves}
        if "v" in own:
            usual |= dict.fromkeys("yδΔ", "v")
        elif self.outline:
            usual["y"] = "y"
        elif "indeterminate" in self.topics:
            del usual["v"]
        return usual | {letter: letter for letter in sorted(own)}

    @cached_property
    def outline(self) -> Variable | None:
        """The height of an arch."""
        heights = (v for v in self.by_name.values() if v.name.letter == "y" and v.value.varies)
        return next((each for each in heights if not self.segment_of(each)), None)

    @cached_property
    def walls(self) -> dict[Variable, int]:
        """The couples at a beam's ends, each with the sign that it has when the beam sags there."""
        if not isinstance(self.problem, Beam):
            return {}
        signs = {ZERO: -1, self.problem.length: 1}
        couples = (a for body in self.bodies for a in body.actions if isinstance(a, Couple))
        return {
            self.by_name[each.size]: signs[each.at.x] * each.turn
            for each in couples
            if isinstance(each.size, Name) and each.size in self.by_name and each.at.x in signs
        }

    @cached_property
    def resultant(self) -> dict[str, Variable]:
        """Its x, y and moment, where a system of forces is added up."""
        keys = {"Rx": "x", "Ry": "y", "MO": "moment"} if "resultant" in self.trace.answers else {}
        return {keys[key]: v for v in self.by_name.values() if (key := key_of(v.name)) in keys}

    @cached_property
    def loads(self) -> dict[str, Exact]:
        """The sizes of those that have names."""
        actions = self.trace.opening.body.actions
        return {key_of(a.name): a.size.value for a in actions if a.name and isinstance(a.size, Quantity)}

    @cached_property
    def data(self) -> dict[str, Exact]:
        """What the problem gives, by the letters that its usual formula has."""
        problem = self.problem
        has_mass = any(each.is_mass for each in problem.conversions)
        found = {"g": problem.notation.units.size_of(KILOGRAM)} if has_mass else {}
        if isinstance(problem, Column):
            given = {"E": problem.modulus, "L": problem.length, "I": problem.second_moment, "A": problem.area}
            found |= {letter: value for letter, value in given.items() if value}
        return found

    @cached_property
    def angles(self) -> dict[str, Exact]:
        """Those that the working knows only by their sine and cosine, in degrees."""
        working = (each for step in self.steps if isinstance(step, Working) for each in step.derivations)
        sides = (line.sides[0] for each in working for line in each.lines)
        known = {
            (s.function, key_of(s.argument)): s.value
            for s in sides
            if isinstance(s, Applied) and isinstance(s.argument, Name)
        }
        return {
            key: arctangent(value / known["cos", key])
            for (function, key), value in known.items()
            if function == "sin"
        }

    @cached_property
    def conversions(self) -> list[float]:
        """The factors that a slip with this problem's units can bring in."""
        units = self.problem.notation.units
        factors = [1000.0] * bool(units.force) + [12.0] * (units.length in ("ft", "in"))
        factors += [float(GRAVITY)] * (units.force in ("N", "kN"))
        return [each**power for each in factors for power in (1, -1)]

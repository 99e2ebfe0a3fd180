"""A trace as the things that a student may name, and the free bodies that their equations may come from."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.triangles import arctangent
from ...algebra.units import GRAVITY, KILOGRAM
from ...errors import ProblemError
from ...mechanics.equilibrium.reasons import DerivedData
from ...mechanics.internal_forces.reasons import RootInSegment, WithoutCut
from ...model.problem import Goal
from ...skills import DEFLECTIONS, INDETERMINATE, SIZING, Skill
from ...solving import trace_of
from ...topic_table import topic_named
from ...trace.body import FreeBody
from ...trace.equations import USUAL, Equation, Interval
from ...trace.formula import Applied, Name, Quantity
from ...trace.replied import only_lists_members
from ...trace.roles import AXIAL_FORCE, BENDING_MOMENT, DEFLECTION, HEIGHT, NORMAL_FORCE, SHEAR_FORCE, Role
from ...trace.steps import Balance, Isolate, Step, Working
from ...trace.trace import Trace
from ..sizing.values import SizingValues, letters_of_limits, sizing_values
from ..tutoring import Tutoring
from .contents import contents_of, segment_holding
from .questions import Questions
from .variables import Segment, Variable, key_of

if TYPE_CHECKING:
    from ..naming.catalogue import Catalogue


class Lesson:
    """`steps` are those that are shown. A student may also name what a problem's questions left out."""

    def __init__(self, trace: Trace) -> None:
        self.trace, self.problem = trace, trace.problem
        whole = trace.whole or trace
        shown = whole if only_lists_members(trace) else trace
        self.steps = list(filter(_is_taught, shown.steps()))
        self._worked = [step for step in filter(_is_taught, whole.steps()) if not _is_derived_data(step)]
        self._aside = [*whole.aside(), *filter(_is_derived_data, trace.steps())]
        self._shown_in = {
            derivation: step
            for step in self.steps
            if isinstance(step, Working)
            for derivation in step.derivations
        }
        self.by_name, self.segments = contents_of(self._worked, self._aside, self._shown_in)
        self.questions = Questions(trace, self._worked, self.by_name)

    @cached_property
    def shown(self) -> set[Variable]:
        return {variable for variable in self.variables if variable.derivation in self._shown_in}

    @cached_property
    def tutoring(self) -> Tutoring:
        topic = topic_named(self.problem.kind)
        hook: type[Tutoring] = topic.load(topic.tutoring) if topic.tutoring else Tutoring
        return hook(self)

    @cached_property
    def sizing(self) -> SizingValues | None:
        return sizing_values(self)

    @cached_property
    def in_full(self) -> "Lesson | None":
        """The same problem with nothing left out, if `find` left out anything that can be worked."""
        problem = self.problem
        is_pruned = bool(problem.questions) or problem.goal < Goal.EXTREMES
        if not is_pruned or self.questions.roots or SIZING in self.methods:
            return None
        for goal in (Goal.EXTREMES, Goal.DIAGRAMS):
            with suppress(ProblemError):
                return Lesson(trace_of(replace(problem, questions=(), goal=goal)))
        return None

    @property
    def every_segment(self) -> list[Segment]:
        """Even if the questions need none."""
        return self.segments or (self.in_full or self).segments

    @cached_property
    def catalogue(self) -> "Catalogue":
        from ..naming.catalogue import Catalogue

        return Catalogue(self)

    @property
    def variables(self) -> list[Variable]:
        return list(self.by_name.values())

    @cached_property
    def values(self) -> dict[Name, Exact]:
        return {name: variable.value for name, variable in self.by_name.items()}

    def with_role(self, *roles: Role) -> list[Variable]:
        return [variable for variable in self.variables if variable.role in roles]

    def segment_of(self, variable: Variable) -> Segment | None:
        return segment_holding(variable, self.segments)

    @cached_property
    def equations(self) -> list[Equation]:
        """Those that are not of a part cut from a member."""
        found: list[Equation] = []
        for step in self._worked:
            if isinstance(step, Balance) and not any(equation.body.scene.cuts for equation in step.equations):
                found += step.equations
        return found

    @cached_property
    def methods(self) -> set[Skill]:
        """The skills beyond statics that the working uses."""
        return {step.method for step in self._worked if step.method}

    @property
    def is_indeterminate(self) -> bool:
        return INDETERMINATE in self.methods

    @cached_property
    def stiffnesses(self) -> dict[str, Exact]:
        """The symbols that only deformation brings in, and EI where that is one number."""
        if not self.methods:
            return {}
        found = {name.replace("_", ""): Exact.symbol(name) for name in self.problem.notation.stiffnesses}
        if "E" in found and "A" in found:
            found["EA"] = found["AE"] = found["E"] * found["A"]
        rigidities = list(self.tutoring.rigidities())
        if len(rigidities) == 1 and not rigidities[0].symbols:
            found["EI"] = rigidities[0]
        return found

    @cached_property
    def bodies(self) -> list[FreeBody]:
        """Those that are not cut from a member, the whole first."""
        drawn = (
            step.body
            for step in (*self._worked, *self._aside)
            if isinstance(step, Isolate) and not step.body.scene.cuts
        )
        found = dict.fromkeys((*drawn, *(equation.body for equation in self.equations)))
        return [body for body in found if any(isinstance(action.size, Name) for action in body.actions)]

    @cached_property
    def has_round_answers(self) -> bool:
        """Whether all that is found is whole or a half, and under 1000, so that nobody would round it."""
        terms = (term for variable in self.variables for term in variable.value.terms())
        return all(
            number.denominator <= 2 and abs(number) < 1000 and all(atom.is_Symbol for atom, _ in powers)
            for number, powers in terms
        )

    @cached_property
    def unknowns(self) -> list[Variable]:
        """Reactions, forces at pins and in members, and whatever else equations are solved for."""
        sizes = dict.fromkeys(action.size for body in self.bodies for action in body.actions)
        sizes |= dict.fromkeys(term.action.size for equation in self.equations for term in equation.terms)
        found = (self.by_name[size] for size in sizes if isinstance(size, Name) and size in self.by_name)
        return [unknown for unknown in found if unknown not in self.questions.at_cuts]

    @cached_property
    def to_be_found(self) -> list[Variable]:
        """The unknowns, and whatever else the questions have equations solved for."""
        others = (*self.questions.roots, *self.questions.solved_from_equations)
        return list(dict.fromkeys((*self.unknowns, *others)))

    @cached_property
    def forces(self) -> list[Variable]:
        """The unknowns that are not constants of integration or movements."""
        return [unknown for unknown in self.unknowns if unknown.method != DEFLECTIONS]

    @cached_property
    def given_numbers(self) -> set[Exact]:
        """The numbers in the problem's own picture, which nobody has rounded."""
        body = self.trace.opening.body
        sizes = [action.size for action in body.actions]
        lengths = [dimension.label for dimension in body.scene.dimensions]
        return {ZERO, ONE, *(shown.value for shown in (*sizes, *lengths) if isinstance(shown, Quantity))}

    @cached_property
    def links(self) -> list[Variable]:
        """The forces in two-force members, with those that are redundants first."""
        redundants = [v for v in self.unknowns if v.role is AXIAL_FORCE and v.sense != "tension"]
        return redundants + [variable for variable in self.variables if variable.sense == "tension"]

    @cached_property
    def x_range(self) -> Interval | None:
        """Where x may lie, if the structure's own shape depends on it."""
        curves = self.trace.opening.body.scene.curves
        return Interval(curves[0].start, curves[-1].end) if curves else None

    @cached_property
    def functions(self) -> dict[str, Role]:
        """The letters that may be given a place, as in M(3), each with what it stands for."""
        own = {
            variable.name.letter[0]: variable.role
            for segment in self.segments
            for variable in (*segment.variables, *segment.curves)
            if variable.goes_by_its_letter
        }
        own = {variable.role.letter: variable.role for variable in self.questions.places} | own
        normal = next((role for role in own.values() if "N" in role.other_names), NORMAL_FORCE)
        usual = {"V": SHEAR_FORCE, "M": BENDING_MOMENT, "N": normal, "v": SHEAR_FORCE, "m": BENDING_MOMENT}
        if "Q" not in self.problem.notation.symbols and not self.problem.extras.get("stress"):
            usual["Q"] = SHEAR_FORCE
        if DEFLECTION in own.values():
            usual |= dict.fromkeys("yδΔ", DEFLECTION)
        elif self.axis_height:
            usual["y"] = HEIGHT
        elif self.is_indeterminate:
            del usual["v"]
        return usual | own

    @cached_property
    def axis_height(self) -> Variable | None:
        """That of a curved member, where one function gives it for the whole span."""
        heights = (height for height in self.with_role(HEIGHT) if height.value.varies)
        return next((height for height in heights if not self.segment_of(height)), None)

    @cached_property
    def wall_couples(self) -> Mapping[Variable, int]:
        return self.tutoring.wall_couples()

    @cached_property
    def resultant(self) -> Mapping[str, Variable]:
        return self.tutoring.resultant()

    @cached_property
    def loads(self) -> dict[str, Exact]:
        """The sizes of those that have names."""
        actions = self.trace.opening.body.actions
        return {key_of(a.name): a.size.value for a in actions if a.name and isinstance(a.size, Quantity)}

    @cached_property
    def data(self) -> dict[str, Exact]:
        """What the problem gives, by the letters that its usual formula has."""
        has_mass = any(conversion.is_mass for conversion in self.problem.conversions)
        gravity = {"g": self.problem.notation.units.size_of(KILOGRAM)} if has_mass else {}
        return {**gravity, **letters_of_limits(self), **self.tutoring.data()}

    @cached_property
    def angles(self) -> dict[str, Exact]:
        """Those that the working knows only by their sine and cosine, in degrees."""
        workings = (step for step in self._worked if isinstance(step, Working))
        lines = (line for step in workings for derivation in step.derivations for line in derivation.lines)
        known = {
            (side.function, key_of(side.argument)): side.value
            for side in (line.sides[0] for line in lines)
            if isinstance(side, Applied) and isinstance(side.argument, Name)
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
        factors = []
        if units.force:
            factors.append(1000.0)
        if units.length in ("ft", "in"):
            factors.append(12.0)
        if units.force in ("N", "kN"):
            factors.append(float(GRAVITY))
        return [factor**power for factor in factors for power in (1, -1)]


def _is_taught(step: Step) -> bool:
    """Diagrams by areas print no function of x, but a student may still work with those."""
    is_wanted_anyway = step.reason.is_always_asked or isinstance(step.reason, WithoutCut | RootInSegment)
    return step.depth == USUAL or is_wanted_anyway


def _is_derived_data(step: Step) -> bool:
    """Such as the angle of a slope. Its results come last, so as not to move a saved place."""
    return isinstance(step.reason, DerivedData)

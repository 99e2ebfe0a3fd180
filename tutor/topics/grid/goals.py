"""What a student is asked about a grid: each beam's flexibility, the conditions, and then each beam."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...mechanics.internal_forces.ordinate_reasons import MomentOrdinates
from ...mechanics.internal_forces.reasons import PeaksOfMoment
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.teaching.tasks import Choose, Equate, Find, Goal, Option, Task
from ...skills import GREATEST_VALUES, SOLVING
from ...trace.body import FreeBody
from ...trace.equations import FINEST
from ...trace.formula import Quantity
from ...trace.roles import GREATEST_MOMENT, REACTION, REACTION_COUPLE
from ...trace.steps import Isolate, Step
from . import reasons
from .exercises import GRIDS
from .flexibilities import LONGER_TAKES_MORE, SHARED_EQUALLY, Spring, TwoSprings
from .model import GridModel
from .roles import DEFLECTION_ALONG, GREATEST_SINKING, JOINT_DEFLECTION, SHARE

_CONDITIONS = {
    reasons.BalanceCrossings: "joint_balance",
    reasons.BalanceResting: "resting_beam",
    reasons.EquateDeflections: "equal_deflections",
}
_WORKED_FOR_THEM = reasons.MultiplesOfRigidity, reasons.BeamDeflections


class GridGoals:
    def __init__(self, lesson: Lesson, model: GridModel, springs: TwoSprings | None) -> None:
        self.lesson, self.model, self.springs = lesson, model, springs
        self.whole = lesson.trace.opening.body
        self.parting = [step for step in lesson.steps if isinstance(step.reason, reasons.PartBeams)]
        self.parted = next((step.body for step in self.parting if isinstance(step, Isolate)), self.whole)

    def instead_of(self, usual: Sequence[Goal]) -> list[Goal]:
        conditions = self._conditions_in(usual)
        found = {variable for task in conditions for variable in task.serves}
        shown = [variable for variable in self.lesson.variables if variable in self.lesson.shown]
        sharing = [self._find(variable) for variable in shown if variable in found]
        goals = []
        if conditions:
            goals = [*self._on_the_springs(), Goal([*map(self._condition, conditions), *sharing])]
        later = [variable for variable in shown if variable not in found and self._is_asked(variable)]
        return goals + [Goal([self._find(variable)]) for variable in later]

    def _conditions_in(self, goals: Sequence[Goal]) -> list[Equate]:
        tasks = (task for goal in goals for task in goal.tasks)
        return [task for task in tasks if isinstance(task, Equate) and self._question_of(task)]

    def _question_of(self, task: Task) -> str:
        return _CONDITIONS.get(type(task.step.reason), "") if task.step else ""

    def _on_the_springs(self) -> Iterator[Goal]:
        if not self.springs:
            return
        shares = frozenset(spring.share for spring in self.springs.both)
        if choice := self._choice(self.springs, shares):
            yield Goal([choice])
        for spring in self.springs.both:
            asked = ((spring.unaided, "unaided_deflection"), (spring.flexibility, "flexibility"))
            yield Goal(
                [self._alone(spring, variable, reason, shares) for variable, reason in asked if variable]
            )

    def _choice(self, springs: TwoSprings, shares: frozenset[Variable]) -> Choose | None:
        """Only where one load stands on the one crossing."""
        grid, (first, second) = self.model.grid, springs.both
        is_only_load = not any((*grid.forces.values(), *grid.lines.values()))
        sign = grid.order.sign(second.flexibility.value - first.flexibility.value)
        if not is_only_load or sign is None or len(grid.crossings) > 1:
            return None
        options = []
        for spring, other, is_right in ((first, second, sign > 0), (second, first, sign < 0)):
            beam, is_longer = spring.contact.beam, grid.order.sign(spring.span - other.span) == 1
            words = (beam.name, beam.letters, f"{beam.end}-{beam.start}", beam.end + beam.start)
            slip = LONGER_TAKES_MORE.id if is_longer else ""
            options.append(Option("one_beam", is_right, {"bar": beam.member}, words, if_added=slip))
        same = ("equal", "equally", "same", "neither", "both", "half")
        options.append(Option("neither_beam", not sign, words=same, if_added=SHARED_EQUALLY.id))
        facts = {"verdicts": "stiffer_beam", "at": first.contact.joint}
        return Choose(
            reason="stiffer_beam", skill=GRIDS, body=self.whole, serves=shares, facts=facts, options=options
        )

    def _alone(self, spring: Spring, variable: Variable, reason: str, shares: frozenset[Variable]) -> Find:
        joint, beam = spring.contact
        places = self.model.grid.crossings_of(beam)
        facts = {
            "name": variable.name,
            "unit": variable.unit,
            "bar": beam.member,
            "at": joint,
            "places": places,
            "rigidity": self.model.rigidity(beam),
            "case": self.model.seatings[beam].case,
        }
        return Find(
            reason=reason,
            skill=GRIDS,
            body=self.parted,
            step=variable.step,
            serves=shares,
            facts=facts,
            variable=variable,
            recalls=(),
        )

    def _condition(self, task: Equate) -> Task:
        question = self._question_of(task)
        is_matching = question == "equal_deflections"
        given: list[Step] = []
        if is_matching and not self.springs:
            given = [step for step in self.lesson.steps if isinstance(step.reason, _WORKED_FOR_THEM)]
        springs = self.springs.both if self.springs and is_matching else ()
        values = [
            (variable.name, variable.quantity)
            for spring in springs
            for variable in (spring.unaided, spring.flexibility)
            if variable
        ]
        shares = list(dict.fromkeys(self.model.shares.values()))
        facts = {**task.facts, "shares": shares, "values": values}
        return replace(task, reason=question, body=self.parted, given=given, facts=facts)

    def _is_asked(self, variable: Variable) -> bool:
        """Of two reactions that symmetry makes equal, one is enough."""
        if variable in self.lesson.questions.answers:
            return True
        if variable.role in (REACTION, REACTION_COUPLE):
            alike = (other for other in self.lesson.with_role(variable.role) if other.step is variable.step)
            return (
                next(other for other in alike if other.value in (variable.value, -variable.value)) is variable
            )
        return variable.role in (SHARE, GREATEST_MOMENT, JOINT_DEFLECTION, GREATEST_SINKING)

    def _find(self, variable: Variable) -> Find:
        questions = {
            SHARE: ("share_taken", GRIDS),
            JOINT_DEFLECTION: ("joint_deflection", GRIDS),
            DEFLECTION_ALONG: ("grid_value", GRIDS),
            GREATEST_SINKING: ("grid_value", GRIDS),
            REACTION: ("grid_reaction", SOLVING),
            REACTION_COUPLE: ("grid_couple", SOLVING),
        }
        reason, skill = questions.get(variable.role, ("grid_value", GREATEST_VALUES))
        contact = next(
            (contact for contact, name in self.model.shares.items() if name is variable.name), None
        )
        facts = {
            "name": variable.name,
            "unit": variable.unit,
            "bar": contact.beam.member if contact else variable.member,
            "is_greatest": variable.is_peak,
            "rigidity": self._one_rigidity(),
        }
        return Find(
            reason=reason,
            skill=skill,
            body=self._figure_for(variable),
            step=variable.step,
            serves=frozenset([variable]),
            facts=facts,
            variable=variable,
            working=self._way_to(variable),
            is_hinted_in_words=variable.role is SHARE
            and not (variable.derivation and variable.derivation.lines),
            recalls=self._shares() if variable.role is JOINT_DEFLECTION else None,
        )

    def _way_to(self, variable: Variable) -> list[Step]:
        """A greatest value that no formula gives comes from the working along its beam."""
        if not (variable.is_peak and variable.step):
            return []
        if variable.definition and variable.role is not GREATEST_SINKING:
            return []
        on_the_way = (
            reasons.OfElasticLine if variable.role is GREATEST_SINKING else (MomentOrdinates, PeaksOfMoment)
        )
        own = (step for step in self.lesson.steps if step.member is variable.member)
        return [
            *(step for step in own if isinstance(step.reason, on_the_way) and step.depth < FINEST),
            variable.step,
        ]

    def _one_rigidity(self) -> Quantity | None:
        model = self.model
        is_one_number = model.has_rigidity_in_numbers and len(set(model.grid.rigidities.values())) == 1
        return model.rigidity(model.grid.beams[0]) if is_one_number else None

    def _shares(self) -> list[Variable]:
        return self.lesson.with_role(SHARE)[:4]

    def _figure_for(self, variable: Variable) -> FreeBody:
        """A beam's free body is drawn only once its walls' couples are known."""
        if not variable.member or isinstance(variable.reason, reasons.WallCouples):
            return self.parted
        drawn = (
            step for step in self.lesson.steps if isinstance(step, Isolate) and step.member is variable.member
        )
        return next((step.body for step in drawn), self.parted)

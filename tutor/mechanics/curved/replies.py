"""Answers about the supports of a cable or arch: its thrust, and the force at an end."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...algebra.exact import ZERO
from ...algebra.vectors import RIGHT, UP
from ...model.curved import Curved
from ...model.curved_questions import Thrust
from ...model.questions import Question, ReactionAt, ValueAt, WholeSolution
from ...trace.body import Force
from ...trace.equations import Derivation, Result
from ...trace.roles import REACTION
from ...trace.steps import Evaluate, Step
from ...trace.trace import Reply
from ..replying.forces import reaction_reply
from ..replying.reasons import WantedValue
from ..working.defining import defined
from ..working.names import Names
from .reasons import NoVerticalReaction, ThrustAtEnd, WantedThrust
from .supports import Reactions


@dataclass
class Answering:
    """The `steps` that questions add to a solution, and the `replies` that rest on them."""

    steps: list[Step] = field(default_factory=list)
    replies: list[Reply] = field(default_factory=list)

    def add(self, other: "Answering") -> None:
        self.steps += other.steps
        self.replies += other.replies


def asks_for_everything(questions: Sequence[Question]) -> bool:
    return any(isinstance(question, WholeSolution) and question.word != "reactions" for question in questions)


def reply_at_place(
    question: ValueAt, results: Mapping[tuple[str, int], Result], checking: Sequence[Step]
) -> Reply:
    """`results` are by quantity and side: -1 or 1 on each side of a jump, and otherwise 0."""
    quantity, wanted, steps = question.quantity, WantedValue(question=question), tuple(checking)
    if single := results.get((quantity, 0)) or results.get((quantity, question.side)):
        return Reply(question, wanted, {"value": single.name}, (single,), steps)
    left, right = results[quantity, -1], results[quantity, 1]
    if left.value == right.value:
        return Reply(question, wanted, {"value": left.name}, (left, right), steps)
    return Reply(question, wanted, {"left": left.name, "right": right.name}, (left, right), steps)


def support_replies(problem: Curved, reactions: Reactions, names: Names) -> Answering:
    checks = reactions.checks
    answering, thrust = Answering(), reactions.thrust
    for question in problem.questions:
        if isinstance(question, Thrust):
            answer = {"value": reactions.answers()["thrust"]}
            checking = checks if thrust.name in reactions.found else ()
            answering.replies.append(
                Reply(question, WantedThrust(thrust=thrust.name), answer, (thrust,), checking)
            )
    for end in problem.ends:
        asked = [
            question
            for question in problem.questions
            if isinstance(question, ReactionAt) and question.support == end.name
        ]
        if not asked:
            continue
        steps = list(_components_at(end.name, reactions, names))
        found = {name: result for step in steps for name, result in step.found.items()}
        found |= reactions.found
        parts = [
            Force(name, RIGHT if name.axis == "x" else UP, end.at, "reaction")
            for name in found
            if name.place == (end.name,)
        ]
        answering.steps += steps
        for question in asked:
            new, reply = reaction_reply(question, parts, found, names, problem.order)
            answering.add(Answering(new, [replace(reply, steps=(*reply.steps, *checks))]))
    return answering


def _components_at(end: str, reactions: Reactions, names: Names) -> Iterator[Evaluate]:
    """Those, to the right and upward, that the equations did not give."""
    horizontal, *vertical = reactions.by_support[end]
    is_rightward = horizontal.direction.x == RIGHT.x
    thrust = reactions.thrust.quantity
    R_x = defined(names.of(REACTION, end, axis="x"), thrust if is_rightward else -thrust, sense=RIGHT)
    yield Evaluate(ThrustAtEnd(name=end, thrust=reactions.thrust.name, is_rightward=is_rightward), (R_x,))
    if not vertical:
        R_y = names.of(REACTION, end, axis="y")
        yield Evaluate(NoVerticalReaction(name=end), (Derivation((), Result(R_y, ZERO)),))

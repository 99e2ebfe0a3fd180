"""Trusses: by joints or by sections, or by the force method where equilibrium is not enough."""

from collections.abc import Iterator, Mapping
from functools import partial

from ...errors import Doubt, InputError
from ...mechanics.equilibrium.reactions import reaction_answers
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.problem import Goal, Method
from ...solving.plausibility import absurd_movements
from ...trace.steps import Isolate, Remark, Summarise
from ...trace.trace import Trace
from .determinacy import count_of_unknowns, require_stable
from .determinate import by_equilibrium, every_joint, method_of, reactions_at_last
from .findings import Findings
from .force_method import by_force_method, in_decimals
from .model import model_of
from .presenting import deflected_shape, table_and_picture
from .problem import Truss
from .replies import truss_replies
from .statement import statement_of


def solve_truss(truss: Truss) -> Trace:
    model = model_of(truss)
    require_stable(model)
    _require_method_applies(truss.method, model.degree)
    is_indeterminate = model.degree > 0
    if is_indeterminate:
        truss = in_decimals(truss)
        model = model_of(truss)
    wanted = [] if truss.goal == Goal.REACTIONS else [model.name_of[member] for member in truss.wanted]

    findings = Findings(model)
    first, *rest = by_force_method(findings) if is_indeterminate else by_equilibrium(findings, wanted)
    pages = [[*preliminaries(truss), count_of_unknowns(model), Remark(SignsOfReactions()), *first], *rest]
    if unneeded := reactions_at_last(findings):
        pages.append(unneeded)
    answers: dict[str, object] = {"reactions": reaction_answers(model.reactions_at)}
    if wanted:
        answers["members"] = {model.member_of[name].name: {"N": name} for name in wanted}
        pages.append(table_and_picture(model, [findings.results[name] for name in wanted]))
        if is_indeterminate:
            pages[-1] += deflected_shape(findings)
    closing, replies = truss_replies(findings, [page for page in pages if page is not unneeded])
    pages[-1] += closing
    pages[-1].append(Summarise(Summary(), tuple(findings.results[name] for name in model.reactions + wanted)))

    statement = statement_of(truss, "force" if is_indeterminate else method_of(truss))
    return Trace(
        truss,
        Isolate(statement, model.structure),
        tuple(map(tuple, pages)),
        answers,
        aside=tuple if is_indeterminate else partial(every_joint, model),
        doubts=partial(_absurd_settlements, truss),
        replies=tuple(replies),
    )


def _require_method_applies(asked: Method, degree: int) -> None:
    if degree and asked.name in ("joints", "sections"):
        state, usable = f"indeterminate to degree {degree}", "force"
    elif not degree and asked.name == "force":
        state, usable = "determinate", "joints or sections"
    else:
        return
    raise InputError(
        f"the truss is {state}, so 'method: {asked.name}' does not apply; use {usable}", asked.place
    )


def _absurd_settlements(truss: Truss, _answers: Mapping[str, object]) -> Iterator[Doubt]:
    """A truss's answers hold no deflections, so only its supports can move absurdly far."""
    lengths = [member.length for member in truss.members]
    return absurd_movements(truss, lengths, truss.supports.values())

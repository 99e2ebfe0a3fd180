"""Trusses: by joints or by sections, or by the force method where equilibrium is not enough."""

from functools import partial
from typing import Any

from ...errors import InputError
from ...mechanics.equilibrium.reactions import reaction_answers
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.problem import Goal
from ...solving.plausibility import absurd_movements
from ...trace.steps import Isolate, Remark, Summarise
from ...trace.trace import Trace
from . import reasons
from .determinacy import counted
from .determinate import every_joint, gathered, method_of, worked
from .force_method import by_force, deflected, in_decimals
from .model import TrussModel
from .problem import Truss
from .working import Working


def solve_truss(truss: Truss) -> Trace:
    web = TrussModel(truss)
    count = counted(web)
    degree = len(web.member_of) + len(web.reactions) - 2 * len(truss.joints)
    if truss.method.name and (truss.method.name == "force") != bool(degree):
        state, usable = (
            (f"indeterminate to degree {degree}", "force")
            if degree
            else ("determinate", "joints or sections")
        )
        raise InputError(
            f"the truss is {state}, so 'method: {truss.method.name}' does not apply; use {usable}",
            truss.method.place,
        )
    web = TrussModel(truss := in_decimals(truss)) if degree else web
    wanted = [] if truss.goal == Goal.REACTIONS else [web.name_of[member] for member in truss.wanted]
    working = Working(web)
    pages = by_force(working, degree) if degree else worked(working, wanted)
    pages[0][:0] = [*preliminaries(truss), count, Remark(SignsOfReactions())]
    results = working.results
    answers: dict[str, Any] = {"reactions": reaction_answers(web.held)}
    if wanted:
        answers["members"] = {web.member_of[name].name: {"N": name} for name in wanted}
        pages.append(
            [*gathered(web, [results[name] for name in wanted]), *(deflected(working) if degree else ())]
        )
    pages[-1].append(Summarise(Summary(), tuple(results[name] for name in (*web.reactions, *wanted))))
    statement = Isolate(reasons.TrussStatement(method="force" if degree else method_of(truss)), web.structure)
    sections = tuple(tuple(page) for page in pages if page)
    return Trace(
        truss,
        statement,
        sections,
        answers,
        aside=tuple if degree else partial(every_joint, web),
        doubts=lambda _: absurd_movements(
            truss, [member.length for member in truss.members], truss.supports.values()
        ),
    )

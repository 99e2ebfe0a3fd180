"""From a shell to its trace: the forces by its shape, and then their stresses."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...mechanics.surfaces.reasons import ArcTriangle, Drawn, Stresses
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import data_restated, preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.formula import Name, Quantity
from ...trace.steps import Isolate, Remark, Step, Summarise, Working, marked_as_answer
from ...trace.trace import Trace
from . import reasons, roles
from .exercises import SHELLS
from .greatest import greatest_steps
from .problem import Barrel, Dome, Hypar, Shell, Tank
from .replies import shell_replies
from .working import ShellWorking, name_of


def solve_shell(shell: Shell) -> Trace:
    sheet = SurfaceSheet(shell, Names(shell))
    working = _working_of(shell, sheet)
    data, answers, steps = dict(working.data), dict(working.answers), list(working.steps)
    if shell.thickness:
        data["thickness"] = sheet.thickness(shell.thickness)
        stresses = _stresses(sheet, working.answers, data["thickness"])
        steps.append(sheet.step(Stresses(), *{name_of(one): one for one in stresses.values()}.values()))
        answers |= stresses
    names = {path: name_of(answer) for path, answer in answers.items()}
    steps += greatest_steps(shell, sheet, answers)
    steps = [_as_shown(step, set(names.values())) for step in (*steps, *working.closing)]
    found = (result for step in steps if isinstance(step, Working) for result in step.found.values())
    summary = Summarise(Summary(), tuple(result for result in found if result.name in names.values()))
    restated = data_restated(shell, reasons.ShellData())
    return Trace(
        shell,
        opening=Isolate(reasons.ShellStatement(data=data), working.figure),
        pages=((*restated, *preliminaries(shell), Remark(reasons.SignsOfShell()), *steps, summary),),
        asked=_nested(working.unmarked | names),
        replies=tuple(shell_replies(shell, steps)),
    )


def _working_of(shell: Shell, sheet: SurfaceSheet) -> ShellWorking:
    """Only the shape in hand is imported."""
    if isinstance(shell, Dome):
        from .dome import work_dome

        return work_dome(shell, sheet)
    if isinstance(shell, Barrel):
        from .barrel import work_barrel

        return work_barrel(shell, sheet)
    if isinstance(shell, Tank):
        from .tank import work_tank

        return work_tank(shell, sheet)
    from .hypar import work_hypar

    assert isinstance(shell, Hypar)
    return work_hypar(shell, sheet)


def _stresses(sheet: SurfaceSheet, answers: Mapping[str, Quantity], t: Quantity) -> dict[str, Quantity]:
    by_force: dict[Name, Quantity] = {}
    by_path = {}
    for path, force in answers.items():
        name = name_of(force)
        if name.role not in roles.STRESS_OF:
            continue
        if name not in by_force:
            by_force[name] = sheet.stress(sheet.names.of(roles.STRESS_OF[name.role], *name.place), force, t)
            if name.role.sense:
                sheet.mark_state(by_force[name])
        by_path[f"stress.{path}"] = by_force[name]
    return by_path


def _as_shown(step: Step, answers: set[Name]) -> Step:
    """A free body and its equations are plain statics, which a handout may show."""
    if isinstance(step.reason, Drawn | ArcTriangle):
        return step
    return replace(marked_as_answer(step, answers), serves=SHELLS)


def _nested(by_path: Mapping[str, Any]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for path, answer in by_path.items():
        *branches, leaf = path.split(".")
        level = tree
        for branch in branches:
            level = level.setdefault(branch, {})
        level[leaf] = answer
    return tree

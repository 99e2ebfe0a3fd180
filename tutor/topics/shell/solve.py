"""From a shell to its trace: the forces by its shape, and then their stresses."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...mechanics.surfaces.reasons import Stresses
from ...mechanics.surfaces.roles import HOOP_FORCE, HOOP_STRESS, MERIDIONAL_FORCE, MERIDIONAL_STRESS
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...model.questions import NamedResult
from ...trace.formula import Name, Quantity
from ...trace.steps import Isolate, Remark, Step, Summarise, Working, under
from ...trace.trace import Reply, Trace
from . import reasons, roles
from .exercises import SHELLS
from .problem import Barrel, Dome, Hypar, Shell, Tank
from .working import ShellWorking, name_of

_STRESS_OF = {
    MERIDIONAL_FORCE: MERIDIONAL_STRESS,
    HOOP_FORCE: HOOP_STRESS,
    roles.LONGITUDINAL_FORCE: roles.LONGITUDINAL_STRESS,
    roles.SHEAR: roles.SHEAR_STRESS,
}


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
    steps = under(SHELLS, [_marked(step, set(names.values())) for step in (*steps, *working.closing)])
    found = (result for step in steps if isinstance(step, Working) for result in step.found.values())
    summary = Summarise(Summary(), tuple(result for result in found if result.name in names.values()))
    # A teacher's own statement may leave the data out.
    restated = [] if shell.is_described else [Remark(reasons.ShellData())]
    return Trace(
        shell,
        opening=Isolate(reasons.ShellStatement(data=data), working.figure),
        pages=((*restated, *preliminaries(shell), Remark(reasons.SignsOfShell()), *steps, summary),),
        asked=_nested(working.unmarked | names),
        replies=tuple(_replies_on_hoop_zero(shell, steps)),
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
        if name.role not in _STRESS_OF:
            continue
        if name not in by_force:
            by_force[name] = sheet.stress(sheet.names.of(_STRESS_OF[name.role], *name.place), force, t)
            if name.role.sense:
                sheet.mark_state(by_force[name])
        by_path[f"stress.{path}"] = by_force[name]
    return by_path


def _marked(step: Step, answers: set[Name]) -> Step:
    return replace(step, is_answer=not answers.isdisjoint(step.found)) if isinstance(step, Working) else step


def _nested(by_path: Mapping[str, Any]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for path, answer in by_path.items():
        *branches, leaf = path.split(".")
        level = tree
        for branch in branches:
            level = level.setdefault(branch, {})
        level[leaf] = answer
    return tree


def _replies_on_hoop_zero(shell: Shell, steps: list[Step]) -> Iterator[Reply]:
    """The question is worded alike whether there are two such angles, or one, or none."""
    for question in shell.questions:
        if not (isinstance(question, NamedResult) and question.name == roles.HOOP_ZERO.meaning):
            continue
        for step in steps:
            if isinstance(step.reason, reasons.NoHoopZero):
                verdict = reasons.KeepsItsSign(sign=step.reason.sign)
                yield Reply(question, reasons.WantedHoopZero(), {}, steps=(step,), verdict=verdict)
            elif isinstance(step.reason, reasons.HoopZero) and isinstance(step, Working):
                results = tuple(step.found.values())
                yield Reply(question, reasons.WantedHoopZero(), {"value": results[-1].name}, results)

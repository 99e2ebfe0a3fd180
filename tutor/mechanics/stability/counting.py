"""The unknown forces and the equations of equilibrium, counted as books count them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...algebra.units import NUMBER
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, added, bare, number, value_of
from ...trace.rewriting import in_symbols
from ...trace.steps import Check, Evaluate, Step
from ..working.defining import defined
from ..working.names import Names
from . import reasons, roles
from .assembly import Assembly

# A longer sum is written with its equal terms gathered.
_LONGEST_SUM = 6


class Count(NamedTuple):
    unknowns: Result
    equations: Result
    steps: Sequence[Step]


def count_chain(assembly: Assembly, names: Names) -> Count:
    """A beam or an arch, which has two parts at each hinge and no rings."""
    count = count_parts(assembly, dict.fromkeys(assembly.hinges, 2), 0, names)
    if not assembly.hinges:
        return count
    by_conditions = number(len(assembly.restraints)) - (number(3) + len(assembly.hinges))
    return checked(count, reasons.CheckByConditions(hinges=len(assembly.hinges)), by_conditions)


def count_parts(assembly: Assembly, pins: Mapping[str, int], rings: int, names: Names) -> Count:
    """`pins` gives the number of ends that turn freely on each hinge."""
    r = _reactions(assembly, names)
    p = defined(names.of(roles.PIN_FORCE_COUNT), _tally([2 * (ends - 1) for ends in pins.values()]))
    c = defined(names.of(roles.RING_COUNT), number(rings))
    terms: list[tuple[Derivation, Formula]] = [(r, r.outcome.bare)]
    if pins:
        terms.append((p, p.outcome.bare))
    if rings:
        terms.append((c, 3 * c.outcome.bare))
    u = _worked(names.of(roles.UNKNOWN_COUNT), added((1, term) for _, term in terms))
    n = defined(names.of(roles.PART_COUNT), number(len(assembly.parts)))
    e = _worked(names.of(roles.EQUATION_COUNT), 3 * n.outcome.bare)

    of_unknowns = reasons.UnknownsOfParts(
        u=u.outcome.name,
        r=r.outcome.name,
        p=p.outcome.name,
        c=c.outcome.name if rings else None,
        plain_hinges=[joint for joint, ends in pins.items() if ends == 2],
        crowded_hinges=[(joint, ends) for joint, ends in pins.items() if ends > 2],
    )
    labels = [assembly.label(part.joints) for part in assembly.parts]
    of_equations = reasons.EquationsOfParts(e=e.outcome.name, n=n.outcome.name, parts=labels)
    steps = Evaluate(of_unknowns, (*(counted for counted, _ in terms), u)), Evaluate(of_equations, (n, e))
    return Count(u.outcome, e.outcome, steps)


def count_joints(assembly: Assembly, names: Names) -> Count:
    """A truss, whose parts are its members."""
    m = defined(names.of(roles.MEMBER_COUNT), number(len(assembly.parts)))
    r = _reactions(assembly, names)
    u = _worked(names.of(roles.UNKNOWN_COUNT), m.outcome.bare + r.outcome.bare)
    j = defined(names.of(roles.JOINT_COUNT), number(len(assembly.joints)))
    e = _worked(names.of(roles.EQUATION_COUNT), 2 * j.outcome.bare)
    steps = (
        Evaluate(reasons.UnknownsOfTruss(u=u.outcome.name, m=m.outcome.name, r=r.outcome.name), (m, r, u)),
        Evaluate(reasons.EquationsOfTruss(e=e.outcome.name, j=j.outcome.name), (j, e)),
    )
    return Count(u.outcome, e.outcome, steps)


def checked(count: Count, reason: reasons.CheckCount, excess: Formula) -> Count:
    """`excess` is the unknowns less the equations, by another way of counting both."""
    difference = count.unknowns.name - count.equations.name
    value = bare(value_of(excess, {}), NUMBER)
    in_letters = Alias(_excess_in_letters(reason), value.value)
    check = Check(
        reason, derivations=(Derivation((Line((in_letters, excess, value, difference), "check"),)),)
    )
    return count._replace(steps=(*count.steps, check))


def _excess_in_letters(reason: reasons.CheckCount) -> Formula:
    m, r, j, k = map(Name, "mrjk")
    if not isinstance(reason, reasons.CheckByMembers):
        return r - (number(3) + k)
    return 3 * m + r - (3 * j + k if reason.conditions else 3 * j)


def _reactions(assembly: Assembly, names: Names) -> Derivation:
    given = [len(reactions) for reactions in assembly.reactions.values()]
    return defined(names.of(roles.REACTION_COUNT), _tally(given))


def _tally(counts: Sequence[int]) -> Formula:
    if len(counts) <= _LONGEST_SUM:
        return added((1, number(count)) for count in counts)
    gathered = Counter(counts).items()
    return added((1, times * number(count) if times > 1 else number(count)) for count, times in gathered)


def _worked(name: Name, formula: Formula) -> Derivation:
    return defined(name, in_symbols(formula), formula)

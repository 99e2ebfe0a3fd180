"""Which of several places is lowest, from the thrust that each would need to hang at the given level."""

from collections.abc import Iterator, Mapping

from ...algebra.calculus import integral
from ...algebra.exact import ZERO, Exact, X
from ...algebra.units import FORCE, INTENSITY, LENGTH
from ...mechanics.curved.span import length
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...model.structure import LineLoad, PointLoad
from ...trace.equations import Derivation
from ...trace.formula import Alias, Formula, Integral, Quantity, added, bare
from ...trace.steps import Evaluate, Listing, Step
from . import reasons
from .problem import Cable
from .roles import BEAM_MOMENT, BEAM_REACTION, TRIAL_SAG


def trial_steps(
    cable: Cable, level: Exact, thrusts: Mapping[Exact, Exact], lowest: Exact, names: Names
) -> list[Step]:
    """`thrusts` has the thrust that each place needs."""
    left, right = (end.at.x for end in cable.ends)
    places = sorted(thrusts, key=cable.order.size)
    about_right_end = added(_moments_of_loads(cable, right))
    reaction = defined(names.of(BEAM_REACTION), about_right_end / length(right - left))
    R, M, f = reaction.outcome.quantity, names.of(BEAM_MOMENT), names.of(TRIAL_SAG)

    def moment_at(x: Exact) -> Derivation:
        of_loads = ((-sign, moment) for sign, moment in _moments_of_loads(cable, x))
        return defined(M.at(x), added([(1, R * length(x - left)), *of_loads]))

    moments = [moment_at(x) for x in places]
    sags = [defined(f.at(x), _sag(cable, x, level)) for x in places]
    header = reasons.PositionLabel(), reasons.BeamMomentLabel(), reasons.SagLabel(), reasons.ThrustLabel()
    rows = tuple(
        (length(x), moment.outcome.quantity, sag.outcome.quantity, Quantity(thrusts[x], FORCE))
        for x, moment, sag in zip(places, moments, sags, strict=True)
    )
    theorem = reasons.TrialMoments(reaction=reaction.outcome.name, moment=M, sag=f, needed=M / f)
    return [
        Evaluate(theorem, (reaction, *moments)),
        Evaluate(reasons.TrialSags(), tuple(sags)),
        Listing(reasons.TableOfLowestTrials(at=lowest), header, rows),
    ]


def _moments_of_loads(cable: Cable, x: Exact) -> Iterator[Signed]:
    """About x, of all that is left of it. That of a downward load is positive."""
    order = cable.order
    for load in cable.loads:
        if isinstance(load, PointLoad) and order.size(load.root) < order.size(x):
            sign, size = order.magnitude(-load.size * load.direction.y)
            yield sign, Quantity(size, FORCE) * length(x - load.root)
        elif isinstance(load, LineLoad) and order.size(load.start) < order.size(x):
            yield _moment_of_line_load(cable, load, x)


def _moment_of_line_load(cable: Cable, load: LineLoad, x: Exact) -> Signed:
    start, end = load.start, min(load.end, x, key=cable.order.size)
    w = -load.intensity * load.direction.y
    if w.varies:
        written = Integral(bare(w, INTENSITY) * bare(x - X, LENGTH), ZERO, start, end)
        moment = integral(w * (x - X), start, end)
        return 1, Alias(written, moment)
    sign, size = cable.order.magnitude(w)
    return sign, Quantity(size, INTENSITY) * length(end - start) * length(x - (start + end) / 2)


def _sag(cable: Cable, x: Exact, level: Exact) -> Formula:
    """The depth of that level below the left end, and the rise of the line between the ends."""
    left, right = (end.at for end in cable.ends)
    terms: list[Signed] = [(1, length(left.y - level))]
    sign, step = cable.order.magnitude(right.y - left.y)
    if step:
        terms.append((sign, length(step) * length(x - left.x) / length(right.x - left.x)))
    return added(terms)

"""Choosing how to find the reactions that equilibrium cannot give."""

from collections.abc import Sequence

from ...errors import InputError, UnsupportedError
from ...mechanics.deformation.flexibility import HIGHEST_DEGREE
from ...mechanics.deformation.reasons import Indeterminate
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.span import Span
from ...mechanics.working.names import Names
from ...skills import INDETERMINATE
from ...trace.body import Action, FreeBody
from ...trace.equations import Result
from ...trace.steps import Remark, Step, under
from .continuous import Continuous, why_not_continuous
from .distribution import distributed, why_not_in_numbers
from .force_method import by_force
from .problem import Beam
from .reactions import remarks
from .restraints import Restraints
from .three_moment import by_three_moments

_FOR_INDETERMINATE = ("force", "three-moment", "moment-distribution")


def beyond_equilibrium(
    beam: Beam,
    span: Span,
    structure: FreeBody,
    restraints: Restraints,
    spare: Sequence[Action],
    resultants: Resultants,
    names: Names,
    stiffness: Sequence[Step],
) -> tuple[list[list[Step]], list[Result]]:
    """The pages of the method, and the reactions that it finds."""
    asked = beam.method.name if beam.method.name in _FOR_INDETERMINATE else ""
    if not spare:
        if asked:
            raise InputError(
                f"the beam is determinate, so the {asked} method does not apply; use sections, areas "
                "or singularity",
                beam.method.place,
            )
        return [], []
    obstacles = dict.fromkeys(_FOR_INDETERMINATE[1:], why_not_continuous(beam, restraints))
    obstacles = {"force": f"its degree is above {HIGHEST_DEGREE}" * (len(spare) > HIGHEST_DEGREE)} | obstacles
    continuous = None if obstacles["three-moment"] else Continuous(beam, span, restraints, names)
    if continuous and asked and asked != "three-moment" and (asked != "force" or obstacles["force"]):
        obstacles["moment-distribution"] = why_not_in_numbers(continuous)
    usable = [name for name, obstacle in obstacles.items() if not obstacle]
    if not usable:
        raise UnsupportedError(
            f"the beam is indeterminate to degree {len(spare)}. The force method is limited to degree "
            f"{HIGHEST_DEGREE}, "
            f"and the others do not apply, since {obstacles['three-moment']}",
            beam.place,
        )
    if asked and obstacles[asked]:
        raise InputError(
            f"the {asked} method does not apply to this beam, since {obstacles[asked]}; use "
            f"{' or '.join(usable)}",
            beam.method.place,
        )
    method = asked or ("three-moment" if continuous and len(beam.supports) > 2 else "force")
    if method == "force" or continuous is None:
        pages, known = by_force(beam, span, structure, restraints, spare, names)
    else:
        steps, moments = by_three_moments(continuous)
        steps = distributed(continuous, steps, moments) if method == "moment-distribution" else steps
        shears, known = continuous.reactions(moments, resultants)
        pages = [steps, shears]
    facts = {"degree": len(spare), "method": method}
    pages[0][:0] = [
        *remarks(beam, span, restraints, False),
        Remark(Indeterminate(**facts)),
        *stiffness,
    ]
    return [under(INDETERMINATE, page) for page in pages], known

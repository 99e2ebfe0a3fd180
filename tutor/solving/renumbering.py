"""The resultants of a pruned walkthrough, numbered again so that none seems to be missing."""

from collections.abc import Collection, Iterable, Sequence

from ..trace.dependencies import concerned
from ..trace.formula import Name
from ..trace.roles import LOAD_MOMENT, LOAD_POSITION, LOAD_RESULTANT, MOMENT_ARM
from ..trace.steps import Step, Working

_OF_ONE_RESULTANT = (LOAD_RESULTANT, LOAD_MOMENT, LOAD_POSITION, MOMENT_ARM)


def number_shown_first(every: Sequence[Step], shown: Collection[Step]) -> None:
    """Those that are left out take the later numbers, so that no two come to share one."""
    names = _numbered_names([*sorted(shown, key=lambda step: step.depth), *every])
    indices = dict.fromkeys(name.subscript for name in names)
    numbers = {index: str(number) for number, index in enumerate(indices, 1)}
    for name in names:
        # A name is known by its identity in every formula and figure. Only its printing changes.
        object.__setattr__(name, "subscript", numbers[name.subscript])


def _numbered_names(steps: Iterable[Step]) -> list[Name]:
    derivations = (
        derivation for step in steps if isinstance(step, Working) for derivation in step.derivations
    )
    names = dict.fromkeys(filter(None, map(concerned, derivations)))
    # x₀ is where a load is zero.
    return [
        name
        for name in names
        if name.role in _OF_ONE_RESULTANT and name.subscript.isdecimal() and name.subscript != "0"
    ]

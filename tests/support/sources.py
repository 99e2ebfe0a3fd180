"""What results came from, by the letters that they are printed with."""

from tutor.trace.dependencies import Dependencies
from tutor.trace.steps import Working


def spelt(name):
    return name.letter + name.subscript


def results_named(trace, spelling, member=None):
    """In the order in which they are found, and in the working of one member if that is given."""
    steps = [step for step in trace.steps() if isinstance(step, Working)]
    if member:
        steps = [step for step in steps if step.member and step.member.name == member]
    return [
        name for step in steps for name in step.found if spelt(name) == spelling and name.argument is None
    ]


def sources(trace, spelling, member=None, index=-1):
    """Those of the last result that is spelt so, unless another `index` is given."""
    name = results_named(trace, spelling, member)[index]
    return {spelt(source) for source in Dependencies(trace).sources(name)}

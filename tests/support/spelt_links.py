"""What results came from, by their printed names."""

from tutor.trace.dependencies import Dependencies


def spelt(name):
    return name.letter + name.subscript


def sources(trace, result):
    """Of the first result that is spelt so."""
    name = next(name for name in trace.results if spelt(name) == result)
    return {spelt(source) for source in Dependencies(trace).sources(name)}


def reasons_behind(trace, answer):
    return [step.reason.id for step in Dependencies(trace).steps_behind([answer])]

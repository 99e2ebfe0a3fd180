"""Short ways to write a beam, solve it, and state an expected value."""

import re

import sympy

from tutor.algebra.exact import Exact
from tutor.files.source import from_bytes
from tutor.model.read import problem_of, read_problem
from tutor.solving import trace_of
from tutor.trace.equations import USUAL

_KNOWN = {"sqrt", "sin", "cos", "tan", "exp", "log", "atan", "pi"}


def expression(text):
    """From Python syntax, with every name a positive symbol."""
    names = set(re.findall(r"(?<![\w.])[A-Za-z]\w*", str(text))) - _KNOWN
    return sympy.sympify(
        str(text), {name: sympy.Symbol(name, positive=True) for name in names}, rational=True
    )


def exact(text):
    return Exact.from_sympy(expression(text))


def beam(length, supports, *loads, **keys):
    """`supports` are dicts, or (type, at) pairs."""
    supports = [each if isinstance(each, dict) else {"type": each[0], "at": each[1]} for each in supports]
    return {"kind": "beam", "length": length, "supports": supports, "loads": list(loads), **keys}


def simple(length, *loads, **keys):
    return beam(length, [("pin", 0), ("roller", length)], *loads, **keys)


def cantilever(length, *loads, **keys):
    return beam(length, [("fixed", 0)], *loads, **keys)


def frame(joints, members, supports, *loads, **keys):
    """`members` are parted by spaces, and `supports` gives each joint's type."""
    held = [{"at": joint, "type": kind} for joint, kind in supports.items()]
    shape = {"joints": joints, "members": members.split(), "supports": held}
    return {"kind": "frame", **shape, "loads": list(loads), **keys}


def read_bytes(content, name="beam.yaml"):
    return problem_of(from_bytes(content.encode() if isinstance(content, str) else content, name))


def solved(problem):
    return trace_of(read_problem(problem))


def reasons(steps):
    return [step.reason.id for step in steps]


def route(trace):
    """The reasons of the usual steps, page by page."""
    return [" ".join(step.reason.id for step in page if step.depth == USUAL) for page in trace.pages]


def assert_answers(answers, expected):
    """Keys are dotted paths. One that ends in V, M, N, from or to gives its list over the segments.

    None stands for an answer that must be absent. Values are compared by SymPy, not by the solver's algebra.
    """
    for path, wanted in expected.items():
        found = answers
        for key in path.split("."):
            is_listed = "segments" in found and key in ("V", "M", "N", "from", "to")
            found = [segment[key] for segment in found["segments"]] if is_listed else found.get(key)
        if wanted is None:
            assert found is None, path
            continue
        pairs = zip(found, wanted, strict=True) if isinstance(wanted, list) else [(found, wanted)]
        for value, text in pairs:
            assert sympy.simplify(value.to_sympy() - expression(text)) == 0, f"{path}: {value} is not {text}"

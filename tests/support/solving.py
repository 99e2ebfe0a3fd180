"""Short ways to write a beam, solve it, and state an expected value."""

import re

import sympy

from tutor.algebra.exact import Exact
from tutor.problem.read import read_problem
from tutor.topics import trace_of

_KNOWN = {"sqrt", "sin", "cos", "tan", "exp", "log", "pi"}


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


def solved(problem):
    return trace_of(read_problem(problem))


def reasons(steps):
    return [step.reason for step in steps]


def assert_answers(answers, expected):
    """Keys are dotted paths, or one of V, M, N, from and to for its list over the segments.

    None stands for an answer that must be absent. Values are compared by SymPy, not by the solver's algebra.
    """
    for path, wanted in expected.items():
        if path in ("V", "M", "N", "from", "to"):
            found = [segment[path] for segment in answers["segments"]]
        else:
            found = answers
            for key in path.split("."):
                found = found.get(key)
        if wanted is None:
            assert found is None, path
            continue
        pairs = zip(found, wanted, strict=True) if isinstance(wanted, list) else [(found, wanted)]
        for value, text in pairs:
            assert sympy.simplify(value.to_sympy() - expression(text)) == 0, f"{path}: {value} is not {text}"

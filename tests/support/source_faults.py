"""Planting a slip in the solver's own code, to see that its checks catch it."""

import inspect
import textwrap


def plant(monkeypatch, function, right, wrong):
    """Until the test ends, the function runs as if its source said `wrong` where it says `right`."""
    source = textwrap.dedent(inspect.getsource(function))
    assert source.count(right) == 1, f"{function.__qualname__} does not say '{right}' just once"
    # Within a class, a method that calls super() compiles as the original did.
    namespace = dict(function.__globals__)
    exec("class Faulty:\n" + textwrap.indent(source.replace(right, wrong), "    "), namespace)
    faulty = getattr(namespace["Faulty"], function.__name__)
    monkeypatch.setattr(function, "__code__", faulty.__code__)

"""Beams, in one process."""

from math import isclose

import sympy
from peers import PEERS, by_tutor, loading
from timing import report, require, warm

import tutor


def determinate():
    for sets, rounds in ((1, 21), (7, 7)):
        _beside_peers(sets, rounds)


def _beside_peers(sets, rounds):
    def compare(found):
        for x in range(10 * sets):
            wanted = found["tutor"](x + 0.5)
            for name, read in found.items():
                pairs = zip(read(x + 0.5), wanted, strict=True)
                require(all(isclose(*pair, rel_tol=1e-6, abs_tol=5e-3) for pair in pairs), name)

    ways = {"tutor": by_tutor, "tutor to LaTeX": lambda beam: by_tutor(beam, "latex"), **PEERS}
    times = warm(
        {name: lambda n, way=way: way(loading(sets, n)) for name, way in ways.items()}, rounds, compare
    )
    best = min(times[name] for name in PEERS)
    for name, seconds in times.items():
        target = {"tutor": "5×, aiming at 10×", "tutor to LaTeX": "2×"}.get(name, "")
        ratio = f"{best / seconds:.1f}× as fast" if target else ""
        report(f"{3 * sets} loads: {name}", f"{seconds * 1000:.1f} ms  {ratio}", target)


def _continuous(spans, load):
    supports = [{"type": "roller" if n else "pin", "at": 4 * n} for n in range(spans + 1)]
    keys = {"length": 4 * spans, "supports": supports, "loads": [{"distributed": load}], "EI": 5000}
    return tutor.solve(tutor.load({"kind": "beam", **keys, "find": "deflection"}))


def _continuous_by_sympy(load):
    from sympy.physics.continuum_mechanics.beam import Beam

    model = Beam(20, 5000, 1)
    reactions = [model.apply_support(4 * n, "roller" if n else "pin") for n in range(6)]
    model.apply_load(-load, 0, 0, end=20)
    model.solve_for_reaction_loads(*reactions)
    return model.deflection()


def continuous():
    def compare(found):
        for segment in found["five"].answers["segments"]:
            x = segment["from"] + 1
            ours, theirs = (
                each.subs(dict.fromkeys(each.free_symbols, x))
                for each in (segment["deflection"], found["peer"])
            )
            require(sympy.simplify(ours - theirs) == 0, "a deflection")

    ways = {"five": lambda n: _continuous(5, n), "fifty": lambda n: _continuous(50, n)}
    times = warm(ways | {"peer": _continuous_by_sympy}, 3, compare)
    five, fifty, peer = times.values()
    report(
        "5 spans with deflections, beside SymPy Beam",
        f"{five * 1000:.0f} ms  {peer / five:.1f}× as fast",
        "1×",
    )
    report("50 spans, beside 5", f"{fifty / five:.1f}× the time", "at most 30×")

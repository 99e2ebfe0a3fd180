"""Reading and tracing a three-load beam, against SymPy's `Beam` finding bare reactions, V and M.

Run by hand: python tests/benchmarks/beam_speed.py
"""

import sys
from statistics import median
from time import process_time

import sympy
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.beam import Beam

from tutor.problem.read import read_problem
from tutor.topics import trace_of

ROUNDS = 25
TARGET = 0.2


def ours(force):
    loads = [
        {"force": f"{force} kN", "at": "3 m"},
        {"couple": "12 kN*m", "at": "5 m", "direction": "cw"},
        {"distributed": "2 kN/m", "from": "6 m", "to": "10 m"},
    ]
    supports = [{"type": "pin", "at": 0}, {"type": "roller", "at": "10 m"}]
    return trace_of(read_problem({"kind": "beam", "length": "10 m", "supports": supports, "loads": loads}))


def theirs(force):
    beam = Beam(10, *sympy.symbols("E I"))
    reactions = beam.apply_support(0, "pin"), beam.apply_support(10, "roller")
    beam.apply_load(-force, 3, -1)
    beam.apply_load(12, 5, -2)
    beam.apply_load(-2, 6, 0, end=10)
    beam.solve_for_reaction_loads(*reactions)
    return [beam.reaction_loads[each] for each in reactions], beam.shear_force(), beam.bending_moment()


def agree(answers, reactions, shear, moment):
    found, wanted = [each["y"].to_sympy() for each in answers["reactions"].values()], list(reactions)
    for segment in answers["segments"]:
        x = (segment["from"] + segment["to"] * 2) / 3
        found += [segment[letter].at(x).to_sympy() for letter in "VM"]
        # With upward loads positive, SymPy's V and M are the opposite of ours.
        wanted += [-each.subs("x", x.to_sympy()) for each in (shear, moment)]
    return found == wanted


def timed(solve, force):
    clear_cache()
    start = process_time()
    result = solve(force)
    return process_time() - start, result


def main():
    times = []
    # The force changes each round, so that neither side can recall an answer.
    for force in range(1, ROUNDS + 2):
        (our_time, trace), (their_time, solution) = timed(ours, force), timed(theirs, force)
        if not agree(trace.answers, *solution):
            sys.exit(f"the answers differ for a force of {force} kN")
        times.append((our_time, their_time))
    # The first round pays for lazy imports.
    our_time, their_time = map(median, zip(*times[1:], strict=True))
    print(f"tutor {our_time * 1000:.1f} ms, SymPy's Beam {their_time * 1000:.1f} ms (medians of {ROUNDS})")
    print(f"ratio {our_time / their_time:.3f}; the target is at most {TARGET}")


if __name__ == "__main__":
    main()

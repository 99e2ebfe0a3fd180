"""Whole commands, from start to exit."""

import json
import tempfile
from pathlib import Path

from peers import keys_of, loading
from timing import cold, report

TUTOR = ("-m", "tutor")
SCRIPT = """
from sympy import symbols
from sympy.physics.continuum_mechanics.beam import Beam
beam = Beam(10, *symbols("E I"))
reactions = beam.apply_support(0, "pin"), beam.apply_support(10, "roller")
beam.apply_load(-4, 3, -1)
beam.apply_load(12, 5, -2)
beam.apply_load(-2, 6, 0, end=10)
beam.solve_for_reaction_loads(*reactions)
print(beam.reaction_loads, beam.shear_force(), beam.bending_moment())
"""


def _compare(costs, name, other, target):
    own = costs[name]
    figure = f"{own.seconds:.2f} s  {own.seconds / costs[other].seconds:.2f}×  {own.megabytes:.0f} MB"
    report(f"{name}, beside {other}", figure, target)


def commands():
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "beam.json")
        file.write_text(json.dumps(keys_of(loading(1, 1))))
        runs = {
            "solve": (*TUTOR, "solve", file),
            "a SymPy script": ("-c", SCRIPT),
            "--help": (*TUTOR, "--help"),
            "examples": (*TUTOR, "examples"),
            "import sympy": ("-c", "import sympy"),
            "a gable in symbols": (*TUTOR, "solve", "three-hinged-gable"),
        }
        costs = cold(runs, 9)
    _compare(costs, "solve", "a SymPy script", "at most 1×, 150 MB")
    _compare(costs, "--help", "import sympy", "at most 0.33×")
    _compare(costs, "examples", "import sympy", "at most 0.33×")
    _compare(costs, "a gable in symbols", "solve", "at most 2×, 150 MB")


def variants():
    with tempfile.TemporaryDirectory() as folder:
        handout = (*TUTOR, "handout", "quiz-on-an-overhang", "-o", Path(folder, "quiz.tex"), "--variants")
        costs = cold({"100": (*handout, 100), "1,000 variants": (*handout, 1000)}, 1)
    _compare(costs, "1,000 variants", "100", "at most 12×")
    report("cores busy with them", f"{costs['1,000 variants'].cores:.1f}")

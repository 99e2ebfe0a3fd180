"""A 39-member Warren truss with its whole trace, against SymPy's `Truss.solve`, and against ten times the
size.
"""

import resource
import sys

from sympy import Rational
from sympy.physics.continuum_mechanics.truss import Truss
from timing import medians

from tutor.problem.read import read_problem
from tutor.topics import trace_of


def warren(panels, force):
    keys = {"shape": "warren", "span": 4 * panels, "height": 3, "panels": panels}
    return read_problem({"kind": "truss", **keys, "loads": [{"force": force, "at": "bottom"}]})


def ours(force, panels=10):
    members = trace_of(warren(panels, force)).answers["members"]
    return [each["N"] for each in members.values()]


def theirs(force, model=warren(10, 1)):  # noqa: B008
    truss = Truss()
    truss.add_node(*((name, *(Rational(each.rational) for each in at)) for name, at in model.joints.items()))
    truss.add_member(*((each.name, each.start, each.end) for each in model.members))
    truss.apply_support(("L0", "pinned"), ("L10", "roller"))
    truss.apply_load(*((f"L{n}", force, 270) for n in range(1, 10)))
    truss.solve()
    return [truss.internal_forces[each.name] for each in model.members]


def main():
    (small, large, peer), found = medians((ours, lambda force: ours(force, 100), theirs), 3)
    if any(abs(a.to_sympy().evalf() - b) > 1e-9 for a, b in zip(found[0], found[2], strict=True)):
        sys.exit("the answers differ")
    print(f"39 members: {small * 1000:.0f} ms, {peer / small:.0f} times as fast as SymPy (target 30)")
    print(f"399 members: {large / small:.1f} times the cost (target at most 20)")
    print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024} MB on Linux")


if __name__ == "__main__":
    main()

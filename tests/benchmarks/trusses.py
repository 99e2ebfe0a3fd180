"""A Warren truss with its whole trace, beside SymPy's `Truss.solve` and beside ten times its size."""

from sympy import Rational
from timing import report, require, warm

import tutor


def _warren(panels, force):
    keys = {"shape": "warren", "span": 4 * panels, "height": 3, "panels": panels}
    return tutor.load({"kind": "truss", **keys, "loads": [{"force": force, "at": "bottom"}]})


def _by_sympy(model, force):
    from sympy.physics.continuum_mechanics.truss import Truss

    truss = Truss()
    truss.add_node(*((name, *(Rational(each.rational) for each in at)) for name, at in model.joints.items()))
    truss.add_member(*((each.name, each.start, each.end) for each in model.members))
    truss.apply_support(("L0", "pinned"), ("L10", "roller"))
    truss.apply_load(*((f"L{n}", force, 270) for n in range(1, 10)))
    truss.solve()
    return truss.internal_forces


def trusses():
    def compare(found):
        for name, member in found["small"].answers["members"].items():
            require(abs(member["N"] - found["peer"][name]) < 1e-9, f"member {name}")

    model = _warren(10, 1)
    ways = {
        "small": lambda force: tutor.solve(_warren(10, force)),
        "large": lambda force: tutor.solve(_warren(100, force)),
        "peer": lambda force: _by_sympy(model, force),
    }
    small, large, peer = warm(ways, 3, compare).values()
    report("39 members, beside SymPy Truss", f"{small * 1000:.0f} ms  {peer / small:.0f}× as fast", "30×")
    report("399 members, beside 39", f"{large / small:.1f}× the time", "at most 20×")

import random
from fractions import Fraction

import pytest

import tutor
from tests.support.seeds import seeds
from tutor.algebra.exact import Exact
from tutor.algebra.units import FORCE, INTENSITY
from tutor.files.source import from_bytes
from tutor.mechanics.plan_beams.brief import in_brief
from tutor.mechanics.plan_beams.loaded import LinePiece, LoadedBeam, PointForce, bearing
from tutor.mechanics.plan_beams.working import worked
from tutor.mechanics.working.names import Names
from tutor.model.common import open_values
from tutor.model.fields import Fields
from tutor.model.plan import Plan
from tutor.solving import trace_of
from tutor.solving.audit import audit
from tutor.trace.formula import Quantity
from tutor.trace.trace import Trace


def plan_of(joints, beams):
    keys = Fields(from_bytes(f"{{joints: {{{joints}}}, beams: [{beams}]}}".encode(), "plan"), "a plan")
    plan = Plan(open_values(keys), "plan")
    plan.read_joints(keys)
    for node in keys.items("beams"):
        plan.add_beam(node)
    return plan


def test_a_beam_knows_every_joint_on_it_in_order():
    plan = plan_of("A: [0, 0], B: [6, 8], C: [3, 4], D: [1.5, 2], E: [9, 12], F: [3, 0]", "B-A")
    assert list(plan.beams[0].joints.items()) == [("B", 0), ("C", 5), ("D", Exact.of(15) / 2), ("A", 10)]


@pytest.mark.parametrize(
    ("joints", "beams", "cause"),
    [
        ("A: [0, 0], B: [4, 0]", "A-B, B-A", "repeated"),
        ("A: [0, 0], B: [4, 0], C: [6, 0]", "A-B, A-C", "overlap"),
        ("A: [0, 0], B: [4, 1], C: [6, 0]", "A-B-C", "not on the straight line"),
        ("A: [0, 0], B: [a, 0], C: [L, 0]", "A-C", "assume"),
        ("A: [0, 0], B: [4, 0]", "A-A", "zero length"),
    ],
)
def test_a_plan_is_refused(joints, beams, cause):
    with pytest.raises(tutor.ProblemError, match=cause):
        plan_of(joints, beams)


@pytest.mark.parametrize("work", [worked, in_brief])
@pytest.mark.parametrize("seed", seeds(12, quick=1))
def test_a_beam_in_plan_answers_as_a_beam_does(seed, work):
    chance = random.Random(seed)
    left, right = chance.choice((0, 1)), chance.choice((7, 9))
    forces = [(chance.randint(0, 9), chance.choice((-7, 5, 12))) for _ in range(chance.randint(0, 2))]
    lines = [
        (*sorted(chance.sample(range(10), 2)), chance.choice((2, 3)), chance.choice((-1, 0, 2, 3)))
        for _ in range(chance.randint(1, 2))
    ]
    problem = tutor.load(
        {
            "kind": "beam",
            "length": 9,
            "supports": [
                {"name": "B", "type": "pin", "at": left},
                {"name": "C", "type": "roller", "at": right},
            ],
            "loads": [{"force": size, "at": at} for at, size in forces]
            + [{"distributed": [first, last], "from": start, "to": end} for start, end, first, last in lines],
        }
    )
    joints = {"A": 0, "D": 9} | {"B": left, "C": right}
    by_place = {y: name for name, y in joints.items()}
    listed = ", ".join(f"{name}: [2, {y}]" for y, name in by_place.items())
    (beam,) = plan_of(listed, f"{by_place[0]}-{by_place[9]}").beams
    names, exact = Names(problem), lambda number: Exact.of(Fraction(number))
    loaded = LoadedBeam(
        beam,
        [bearing(names, beam, joint) for joint in "BC"],
        [PointForce(exact(at), Quantity(exact(size), FORCE)) for at, size in forces],
        [
            LinePiece(exact(start), exact(end), *(Quantity(exact(height), INTENSITY) for height in heights))
            for start, end, *heights in lines
        ],
    )
    working = work(loaded, names, problem)
    as_a_beam = trace_of(problem)
    trace = Trace(problem, as_a_beam.opening, (tuple(working.steps),), working.answers)
    audit(trace)
    assert trace.answers == {key: as_a_beam.answers[key] for key in ("reactions", "segments", "extremes")}
    assert working.greatest["M"].name.subscript == f"max,{beam.letters}"

"""Random structures, and their degree and freedoms from the rank of a matrix of equilibrium in floats."""

import random
from itertools import combinations, pairwise
from math import cos, hypot, radians, sin

import numpy as np

from tutor.errors import InputError
from tutor.model.read import read_problem
from tutor.solving import trace_of
from tutor.trace.steps import Depict
from tutor.writers.formats import Options, written

_SURFACES = (0, 0, 0, 90, 45, -45, 30, 20)


def asking_stability(keys):
    return read_problem(keys | {"find": ["stability"]})


def classified(keys):
    return trace_of(asking_stability(keys))


def degree_and_freedoms(trace, number=1):
    answers = trace.answers["asked"][str(number)]
    return answers["degree"], answers["freedoms"]


def words_of(trace, **options):
    return " ".join(str(written(trace, "terminal", Options(width=400, **options))).split())


def random_beam(seed):
    draw = random.Random(seed)
    hinges = draw.sample(range(1, 12), draw.choice((0, 1, 1, 2, 3)))
    places = draw.sample(range(13), draw.randint(0, len(hinges) + 3))
    supports = [_random_support(draw, x, may_clamp=x not in hinges) for x in places]
    return {"kind": "beam", "length": 12, "supports": supports, "hinges": hinges}


def random_frame(seed):
    return _random_in_plane(random.Random(seed), "frame")


def random_truss(seed):
    return _random_in_plane(random.Random(seed), "truss")


def _random_in_plane(draw, kind):
    """On a coarse grid, where hinges in line and concurrent reactions are common."""
    while True:
        count = draw.randint(3, 7)
        places = draw.sample([[x, y] for x in range(4) for y in range(3)], count)
        joints = dict(zip("ABCDEFG", places, strict=False))
        pairs = [pair for pair in combinations(joints, 2) if _is_clear(pair, joints)]
        wanted = 2 * count - draw.randint(2, 4) if kind == "truss" else count + draw.randint(-1, 1)
        members = ["-".join(pair) for pair in draw.sample(pairs, min(wanted, len(pairs)))]
        supported = draw.sample(list(joints), draw.choice((1, 2, 2, 2, 3)))
        supports = [_random_support(draw, joint, may_clamp=kind == "frame") for joint in supported]
        keys = {"kind": kind, "joints": joints, "members": members, "supports": supports}
        if kind == "frame":
            keys["hinges"] = draw.sample(list(joints), draw.randint(0, count))
        try:
            asking_stability(keys)
        except InputError:
            continue
        return keys


def _is_clear(pair, joints):
    start, end = (complex(*joints[joint]) for joint in pair)
    shares = ((complex(*at) - start) / (end - start) for at in joints.values())
    return not any(abs(share.imag) < 1e-9 and 1e-9 < share.real < 1 - 1e-9 for share in shares)


def _random_support(draw, at, *, may_clamp):
    kind = draw.choice(
        ["pin", "pin", "roller", "roller", "spring", *(["fixed", "slider"] if may_clamp else [])]
    )
    own = {"roller": {"surface": draw.choice(_SURFACES)}, "spring": {"stiffness": 5}}
    return {"type": kind, "at": at, **own.get(kind, {})}


def by_rank(keys):
    """Each member has an axial force, and a moment at each end that is not hinged."""
    joints, members, hinges = _layout(keys)
    equations = [(joint, axis) for joint in joints for axis in ("xy" if joint in hinges else "xym")]
    columns = [column for ends in members for column in _member_columns(ends, joints, hinges)]
    for support in keys["supports"]:
        columns += _support_columns(support, hinges)
    matrix = np.array([[column.get(equation, 0.0) for column in columns] for equation in equations])
    rank = int(np.linalg.matrix_rank(matrix, tol=1e-9))
    return len(columns) - rank, len(equations) - rank


def _layout(keys):
    if keys["kind"] != "beam":
        hinges = keys["joints"] if keys["kind"] == "truss" else keys["hinges"]
        return keys["joints"], [member.split("-") for member in keys["members"]], set(hinges)
    stations = sorted({0, keys["length"], *keys["hinges"], *(support["at"] for support in keys["supports"])})
    return {x: [x, 0] for x in stations}, list(pairwise(stations)), set(keys["hinges"])


def _member_columns(ends, joints, hinges):
    start, end = ends
    run, rise = np.subtract(joints[end], joints[start])

    def opposed(x, y):
        return {(start, "x"): x, (start, "y"): y, (end, "x"): -x, (end, "y"): -y}

    yield opposed(run, rise)
    for joint in set(ends) - hinges:
        yield opposed(-rise, run) | {(joint, "m"): hypot(run, rise) ** 2}


def _support_columns(support, hinges):
    at, surface = support["at"], radians(support.get("surface", 0))
    horizontal, across_surface = {(at, "x"): 1.0}, {(at, "x"): -sin(surface), (at, "y"): cos(surface)}
    couple = [] if at in hinges else [{(at, "m"): 1.0}]
    several = {
        "pin": [horizontal, across_surface],
        "fixed": [horizontal, across_surface, *couple],
        "slider": [horizontal, *couple],
    }
    return several.get(support["type"], [across_surface])


def assert_classified_by_rank(keys):
    trace = classified(keys)
    degree, freedoms = by_rank(keys)
    assert degree_and_freedoms(trace) == (degree, freedoms)
    assert ("is unstable." in words_of(trace).partition("Verdict")[2]) == bool(freedoms)
    scenes = [step.body.scene for step in trace.steps() if isinstance(step, Depict)]
    moving = [scene for scene in scenes if scene.deflected_shape]
    assert min(freedoms, 3) <= len(moving) <= freedoms
    for scene in moving:
        _assert_no_bar_stretches(scene, trace.problem.order)
    for step in trace.steps():
        if step.reason.id == "hinges_in_line":
            marks = {mark.name: mark.at for mark in trace.opening.body.scene.marks}
            first, second, third = (_place(marks[name], trace.problem.order) for name in step.reason.hinges)
            assert abs(((second - first) / (third - first)).imag) < 1e-9


def _assert_no_bar_stretches(scene, order):
    """To the first order: each bar's ends move apart only at right angles to it."""
    for (start, end), (new_start, new_end) in zip(scene.bars, scene.deflected_shape, strict=False):
        before, after = _place(end, order) - _place(start, order), complex(*new_end) - complex(*new_start)
        assert abs((after / before).real - 1) < 1e-9


def _place(point, order):
    return complex(order.size(point.x), order.size(point.y))

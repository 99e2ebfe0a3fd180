"""Random elastic structures, and their solution by the direct stiffness method in 50 digits."""

import math
import random
from itertools import pairwise

import mpmath
from pytest import approx

from tests.support import laws
from tests.support.beams import random_beam, restraints, unit_vector
from tests.support.frames import random_frame, runs_of
from tests.support.plain_statics import intensity_of, point_action
from tests.support.trusses import random_truss

mp = mpmath.mp.clone()
mp.dps = 50
# A member that does not stretch, and a support that does not give way.
_STIFF, _RIGID = mp.mpf(10) ** 17, mp.mpf(10) ** 30
_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 4 / 9), (0.5 + math.sqrt(0.15), 5 / 18))


def elastic_beam(seed):
    chance = random.Random(seed)
    beam = random_beam(chance, decimals=seed % 4 == 1, inclined=seed % 5 == 0, most_hinges=2 * (seed % 2))
    length = beam["length"]
    places = {0, length, *(round(length * n / 4, 2) for n in range(1, 4))} - {
        *beam["hinges"],
        *(s["at"] for s in beam["supports"]),
    }
    for at in chance.sample(sorted(places), min(chance.randint(0, 3), len(places))):
        kind = chance.choice(("roller", "roller", "roller", "fixed", "spring"))
        beam["supports"].append({"type": kind, "at": at, **({"stiffness": 40} if kind == "spring" else {})})
    beam["supports"].sort(key=lambda each: each["at"])
    _settle(chance, beam)
    step = chance.choice([each["at"] for each in beam["supports"]] + [round(length * 0.3, 2)])
    stepped = [{"from": 0, "to": step, "value": 1500}, {"from": step, "to": length, "value": 500}]
    return beam | {"EI": stepped if 0 < step < length and seed % 3 == 0 else 800, "find": ["deflection"]}


def elastic_frame(seed):
    chance = random.Random(seed)
    frame = random_frame(chance)
    frame["hinges"] = [each for each in frame["hinges"] if chance.random() < 0.5]
    knots = {knot for run in runs_of(frame) for bar in run for knot in bar.knots}
    for support in frame["supports"]:
        if chance.random() < 0.6:
            is_fixed = support["type"] in ("fixed", "slider") or (
                support["at"] in knots and chance.random() < 0.5
            )
            frame["supports"][frame["supports"].index(support)] = {
                "at": support["at"],
                "type": "fixed" if is_fixed else "pin",
            }
    free = sorted(set(frame["joints"]) - {each["at"] for each in frame["supports"]})
    if free and chance.random() < 0.3:
        frame["supports"].append(
            {
                "at": chance.choice(free),
                **chance.choice(({"type": "roller"}, {"type": "spring", "stiffness": 60})),
            }
        )
    members = [each if isinstance(each, dict) else {"name": each, "pinned": []} for each in frame["members"]]
    for member in members:
        member |= {"EI": chance.choice((400, 400, 1200))} | (
            {"EA": 900} if seed % 4 == 0 and chance.random() < 0.6 else {}
        )
    if all("EA" in each for each in members) or len(frame["supports"]) == 2:
        _settle(chance, frame)
    return frame | {"members": members, "find": ["deflection"]}


def elastic_truss(seed):
    chance, truss = random.Random(seed), random_truss(seed)
    joints, pairs = truss["joints"], {frozenset(each.split("-")) for each in truss["members"]}

    def is_clear(a, b):
        return not any(
            math.isclose(math.dist(joints[a], at) + math.dist(at, joints[b]), math.dist(joints[a], joints[b]))
            for name, at in joints.items()
            if name not in (a, b)
        )

    spare = [f"{a}-{b}" for a in joints for b in joints if a < b and {a, b} not in pairs and is_clear(a, b)]
    truss["members"] += [
        {"name": each, "EA": 300} for each in chance.sample(spare, min(len(spare), 1 + seed % 2))
    ]
    if seed % 3 == 0 or not spare:
        truss["supports"].append(
            {
                "at": next(each for each in joints if each not in [s["at"] for s in truss["supports"]]),
                "type": "roller",
            }
        )
    _settle(chance, truss)
    return truss | {"EA": 900}


def _settle(chance, problem):
    if chance.random() < 0.3:
        chance.choice(problem["supports"])["settlement"] = 0.05


class Bar:
    """`freedoms` name the movements of its ends: across, up and turning at each."""

    def __init__(self, freedoms, start, end, bending, axial):
        run, rise = (mp.mpf(str(b)) - mp.mpf(str(a)) for a, b in zip(start, end, strict=True))
        self.freedoms, self.length, self.loads = freedoms, mp.hypot(run, rise), mp.zeros(6, 1)
        size, (c, s) = self.length, (run / self.length, rise / self.length)
        self.turned, self.stiffness = mp.zeros(6), mp.zeros(6)
        for n in (0, 3):
            self.turned[n : n + 3, n : n + 3] = mp.matrix([[c, s, 0], [-s, c, 0], [0, 0, 1]])
        strains = mp.matrix(
            [[-1, 0, 0, 1, 0, 0], [0, 1 / size, 1, 0, -1 / size, 0], [0, 1 / size, 0, 0, -1 / size, 1]]
        )
        law = (
            mp.matrix([[axial or _STIFF, 0, 0], [0, 4 * bending, 2 * bending], [0, 2 * bending, 4 * bending]])
            / size
        )
        self.stiffness = strains.T * law * strains

    def load(self, at, fx, fy, couple=0):
        (along, across, _), size = self.turned[:3, :3] * mp.matrix([fx, fy, 0]), self.length
        s = at / size
        shapes = (
            1 - 3 * s**2 + 2 * s**3,
            size * s * (1 - s) ** 2,
            3 * s**2 - 2 * s**3,
            size * s**2 * (s - 1),
        )
        slopes = (6 * s * (s - 1) / size, 1 - 4 * s + 3 * s**2, 6 * s * (1 - s) / size, 3 * s**2 - 2 * s)
        deflected_shape = [
            across * shape + couple * slope for shape, slope in zip(shapes, slopes, strict=True)
        ]
        self.loads += mp.matrix([along * (1 - s), *deflected_shape[:2], along * s, *deflected_shape[2:]])

    def spread(self, start, end, intensity, way):
        for share, weight in _GAUSS if end > start else ():
            at = start + (end - start) * share
            self.load(at, *(intensity(at) * weight * (end - start) * part for part in way))


class Structure:
    def __init__(self, bars, supports, loads):
        """`supports` pair an entry with its three freedoms, and `loads` a freedom with a size."""
        index = {name: n for n, name in enumerate(dict.fromkeys(f for bar in bars for f in bar.freedoms))}
        matrix, sizes = mp.eye(len(index)) * mp.mpf(10) ** -12, mp.zeros(len(index), 1)
        for bar in bars:
            whole, forces = bar.turned.T * bar.stiffness * bar.turned, bar.turned.T * bar.loads
            for i, row in enumerate(bar.freedoms):
                sizes[index[row]] += forces[i]
                for j, column in enumerate(bar.freedoms):
                    matrix[index[row], index[column]] += whole[i, j]
        for freedom, size in loads:
            sizes[index[freedom]] += size
        holds = []
        for number, (support, freedoms) in enumerate(supports):
            for line in restraints(support):
                parts = {
                    index[name]: mp.mpf(part)
                    for name, part in zip(freedoms, line, strict=True)
                    if name in index
                }
                hold = (
                    number,
                    line,
                    parts,
                    mp.mpf(support.get("stiffness", _RIGID)),
                    -mp.mpf(support.get("settlement", 0)) * line[1],
                )
                holds.append(hold)
                for i, first in parts.items():
                    sizes[i] += hold[3] * hold[4] * first
                    for j, second in parts.items():
                        matrix[i, j] += hold[3] * first * second
        moves = mp.lu_solve(matrix, sizes)
        self.reactions = [0] * (3 * len(supports))
        for number, line, parts, stiffness, target in holds:
            force = stiffness * (target - sum(moves[i] * part for i, part in parts.items()))
            for axis, part in enumerate(line):
                self.reactions[3 * number + axis] += float(force * part)
        self.ends = {
            bar: bar.turned * mp.matrix([moves[index[name]] for name in bar.freedoms]) for bar in bars
        }

    def at_start(self, bar):
        forces = bar.stiffness * self.ends[bar] - bar.loads
        found = -forces[0], forces[1], -forces[2], self.ends[bar][2], self.ends[bar][1]
        return dict(zip(("N", "V", "M", "slope", "deflection"), map(float, found), strict=True))


def _assert_same(structure, answers, starts):
    assert laws.reactions_of(answers) == approx(structure.reactions, rel=1e-6, abs=1e-6)
    for bar, segment in starts:
        theirs = {key: value for key, value in structure.at_start(bar).items() if key in segment}
        at = laws.as_float(segment["from"]) if "from" in segment else 0
        assert {key: laws.as_function(segment[key])(at) for key in theirs} == approx(
            theirs, rel=1e-6, abs=1e-6
        )


def assert_beam_agrees(beam, answers):
    stations = [0, *(round(laws.as_float(each["to"]), 9) for each in answers["segments"])]
    stretches = beam["EI"] if isinstance(beam["EI"], list) else [{"to": beam["length"], "value": beam["EI"]}]

    def freedoms(x, side="left"):
        return [(x, 0), (x, 1), (x, 2, side if x in beam["hinges"] else "")]

    bars = [
        Bar(
            freedoms(a, "right") + freedoms(b),
            (a, 0),
            (b, 0),
            next(s["value"] for s in stretches if b <= s["to"]),
            None,
        )
        for a, b in pairwise(stations)
    ]
    loads = []
    for load in beam["loads"]:
        if "distributed" not in load:
            root, parts = point_action(load)
            loads += zip(freedoms(root, load.get("side", "left")), parts, strict=True)
            continue
        for bar, (a, b) in zip(bars, pairwise(stations), strict=True):
            if load["from"] <= a < load["to"]:
                bar.spread(
                    0,
                    b - a,
                    lambda x, a=a, load=load: intensity_of(load)(a + x),
                    unit_vector(load.get("direction", "down")),
                )
    structure = Structure(bars, [(each, freedoms(each["at"])) for each in beam["supports"]], loads)
    _assert_same(structure, answers, zip(bars, answers["segments"], strict=True))


def assert_frame_agrees(frame, answers):
    bars, plain, loads = {}, {}, []
    for entry, run in zip(frame["members"], runs_of(frame), strict=True):
        for each in run:
            freedoms = [
                name
                for joint, knot in zip(each[:2], each.knots, strict=True)
                for name in ((joint, "x"), (joint, "y"), knot)
            ]
            bars[each.name] = Bar(
                freedoms, *(frame["joints"][joint] for joint in each[:2]), entry["EI"], entry.get("EA")
            )
            plain[each.name] = each
    for load in frame["loads"]:
        if "member" in load:
            loads += _load_members(
                load,
                [(plain[name], bars[name]) for name in map("-".join, pairwise(load["member"].split("-")))],
            )
        else:
            loads += zip(((load["at"], "x"), (load["at"], "y"), load["at"]), _parts(load, None), strict=True)
    supports = [(each, ((each["at"], "x"), (each["at"], "y"), each["at"])) for each in frame["supports"]]
    structure = Structure(list(bars.values()), supports, [each for each in loads if each[1]])
    _assert_same(
        structure, answers, ((bar, answers["members"][name]["segments"][0]) for name, bar in bars.items())
    )


def assert_truss_agrees(truss, answers):
    bars = {}
    for entry in truss["members"]:
        name, axial = (entry, truss["EA"]) if isinstance(entry, str) else (entry["name"], entry["EA"])
        ends = name.split("-")
        bars[name] = Bar(
            [(joint, axis) for joint in ends for axis in "xyz"],
            *(truss["joints"][joint] for joint in ends),
            0,
            axial,
        )
    loads = [
        pair
        for load in truss["loads"]
        for pair in zip(((load["at"], axis) for axis in "xyz"), _parts(load, None), strict=True)
    ]
    structure = Structure(
        list(bars.values()),
        [(each, [(each["at"], axis) for axis in "xyz"]) for each in truss["supports"]],
        loads,
    )
    _assert_same(structure, answers, ((bar, answers["members"][name]) for name, bar in bars.items()))


def _parts(load, bar):
    if "couple" in load:
        return 0, 0, load["couple"] * (1 if load["direction"] == "ccw" else -1)
    way = load.get("direction", "down")
    way = (bar.direction[1], -bar.direction[0]) if way == "normal" else unit_vector(way)
    return (*(load.get("force", 1) * part for part in way), 0)


def _load_members(load, row):
    """Gives what falls on a joint."""
    before, whole = 0, sum(plain.length for plain, _ in row)
    for plain, bar in row:
        parts = _parts(load, plain)
        if "distributed" in load:
            start, end = load.get("from", 0), load.get("to", whole)
            share = abs(parts[0] * plain.direction[1] - parts[1] * plain.direction[0]) if "per" in load else 1
            intensity = intensity_of(load | {"from": start - before, "to": end - before})
            bar.spread(
                max(start - before, 0),
                min(end - before, plain.length),
                intensity,
                [part * share for part in parts[:2]],
            )
        elif load["at"] == 0:
            return zip(bar.freedoms[:3], parts, strict=True)
        elif load["at"] <= before + plain.length + 1e-9:
            bar.load(load["at"] - before, *parts)
            break
        before += plain.length
    return ()

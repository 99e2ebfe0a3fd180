import random
from itertools import product

import pytest

from tests.support.seeds import seeds
from tests.support.solving import solved
from tutor.topics.plate import series

MOMENTS = ("Mx", "My", "Mx_edge", "My_edge")
EDGES = [{"x": x, "y": y} for x, y in product(("simple", "fixed"), repeat=2)]
# With these, and no Poisson's ratio, the rigidity is 1.
UNIT = {"kind": "plate", "load": 1, "E": 12, "thickness": 1}


def sizes(keys):
    answers = solved(keys).answers
    return {key: float(value.evaluate({})) for key, value in answers.items() if key != "share"}


def untidy_plate(chance):
    keys = {
        "kind": "plate",
        "plan": [f"{chance.uniform(2, 9):.2f} m", f"{chance.uniform(5, 40):.1f} ft"],
        "edges": chance.choice(EDGES),
        "load": f"{chance.uniform(1, 20):.2f} kPa",
        "E": f"{chance.uniform(20, 35):.1f} GPa",
        "thickness": f"{chance.randint(110, 190)} mm",
    }
    return keys | chance.choice(({}, {"method": "elastic", "poisson": f"{chance.uniform(0, 0.5):.2f}"}))


@pytest.mark.parametrize("seed", seeds(24, quick=1))
def test_swapping_the_axes_swaps_the_answers(seed):
    keys = untidy_plate(random.Random(seed)) | {"units": {"force": "kN", "length": "m"}}
    edges = {"x": keys["edges"]["y"], "y": keys["edges"]["x"]}
    turned = sizes(keys | {"plan": keys["plan"][::-1], "edges": edges})
    swap = str.maketrans("xy", "yx")
    assert {key.translate(swap): value for key, value in turned.items()} == pytest.approx(sizes(keys))


@pytest.mark.sweep
@pytest.mark.parametrize("length", [12, 1000])
@pytest.mark.parametrize("edges", EDGES)
def test_a_long_plate_tends_to_its_strip(edges, length):
    found = sizes(UNIT | {"plan": [1, length], "edges": edges, "method": "elastic", "poisson": 0})
    strip = (1 / 24, -1 / 12, -1 / 384) if edges["x"] == "fixed" else (1 / 8, 0, -5 / 384)
    assert (found["Mx"], found["Mx_edge"], found["deflection"]) == pytest.approx(strip, rel=1e-6)


@pytest.mark.sweep
@pytest.mark.parametrize("fixed", ["", "x", "y", "xy"])
@pytest.mark.parametrize("length", [1, 1.37, 3.1])
def test_twice_as_many_terms_change_nothing(fixed, length, monkeypatch):
    def coefficients():
        surface = series.summed({"x": 1, "y": length}, fixed)
        centre = surface.at(0, 0)
        return [centre.deflection, *centre.curvatures.values(), *map(surface.edge_moment, fixed)]

    usual = coefficients()
    monkeypatch.setattr(series, "_TERMS", 2 * series._TERMS)
    assert usual == pytest.approx(coefficients(), rel=1e-7, abs=1e-10)


def by_differences(plan, edges, poisson, count):
    """The thirteen-point stencil on a quarter plate, with `count` steps from the centre to each edge."""
    steps = [side / 2 / count for side in plan]
    mirrors = [1 if edges[axis] == "fixed" else -1 for axis in "xy"]
    second, fourth = {-1: 1, 0: -2, 1: 1}, {-2: 1, -1: -4, 0: 6, 1: -4, 2: 1}
    stencil = [((i, 0), weight / steps[0] ** 4) for i, weight in fourth.items()]
    stencil += [((0, j), weight / steps[1] ** 4) for j, weight in fourth.items()]
    for (i, first), (j, other) in product(second.items(), repeat=2):
        stencil.append(((i, j), 2 * first * other / (steps[0] * steps[1]) ** 2))

    def unknown(*place):
        """Its index, and its sign: beyond an edge the plate is mirrored."""
        sign, within = 1, []
        for index, mirror in zip(map(abs, place), mirrors, strict=True):
            if index >= count:
                sign *= mirror if index > count else 0
            within.append(min(index, count - 1))
        return within[0] * count + within[1], sign

    total = count**2
    rows = [[0.0] * total + [1.0] for _ in range(total)]
    for (i, j), ((across, up), weight) in product(product(range(count), repeat=2), stencil):
        column, sign = unknown(i + across, j + up)
        rows[i * count + j][column] += sign * weight
    for pivot, row in enumerate(rows):
        for below in rows[pivot + 1 : pivot + 2 * count + 1]:
            factor = below[pivot] / row[pivot]
            below[pivot:] = [
                own - factor * part for own, part in zip(below[pivot:], row[pivot:], strict=True)
            ]
    sags = [0.0] * total
    for pivot, row in reversed(list(enumerate(rows))):
        sags[pivot] = (row[-1] - sum(part * sag for part, sag in zip(row, sags, strict=False))) / row[pivot]

    def curvature(axis, at):
        places = [(at + shift, 0) if axis == 0 else (0, at + shift) for shift in second]
        values = [sags[column] * sign for column, sign in (unknown(*place) for place in places)]
        return -(values[0] - 2 * values[1] + values[2]) / steps[axis] ** 2

    along_x, along_y = curvature(0, 0), curvature(1, 0)
    centre = [along_x + poisson * along_y, along_y + poisson * along_x]
    return [*centre, curvature(0, count), curvature(1, count), -sags[0] * (1 - poisson**2)]


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(12))
def test_finite_differences_agree(seed):
    chance = random.Random(seed)
    plan = [round(chance.uniform(1, 2.2), 3) for _ in "xy"]
    edges, poisson = EDGES[seed % 4], round(chance.uniform(0, 0.5), 2)
    found = sizes(UNIT | {"plan": plan, "edges": edges, "method": "elastic", "poisson": poisson})
    coarse, fine = (by_differences(plan, edges, poisson, count) for count in (8, 16))
    extrapolated = [(4 * near - far) / 3 for near, far in zip(fine, coarse, strict=True)]
    assert [found[key] for key in (*MOMENTS, "deflection")] == pytest.approx(extrapolated, rel=2e-3)


@pytest.mark.parametrize("seed", seeds(6, quick=0))
def test_symbols_agree_with_numbers(seed):
    chance = random.Random(seed)
    ratio, edges = round(chance.uniform(0.4, 2.5), 2), chance.choice(EDGES)
    values = {"a": 3.7, "q": 4.15, "ν": 0.27, "t": 0.21, "E": 31000}
    keys = {"kind": "plate", "edges": edges, "method": "elastic"}
    letters = {"load": "q", "poisson": "ν", "thickness": "t", "E": "E"}
    in_symbols = solved(keys | letters | {"plan": ["a", f"{ratio}a"]}).answers
    numbers = {key: values[letter] for key, letter in letters.items()}
    in_numbers = sizes(keys | numbers | {"plan": [3.7, f"{ratio}*3.7"]})
    assert {key: float(in_symbols[key].evaluate(values)) for key in in_numbers} == pytest.approx(in_numbers)

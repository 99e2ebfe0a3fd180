import pytest
import yaml

from tests.support.solving import beam, cantilever, exact, read_bytes, simple
from tutor.algebra.units import UnitSystem
from tutor.algebra.vectors import DOWN, UP
from tutor.model.read import read_problem

KEYS = simple("6 m", {"force": "9 kN", "at": "2.5 m"}, title="Träger")
TEXT = yaml.safe_dump(KEYS, allow_unicode=True)


@pytest.mark.parametrize("label", ["2.10", "010", "3:4", "no"])
def test_yaml_does_not_reinterpret_text(label):
    assert read_bytes(f"{TEXT}label: {label}".encode(), "beam.yaml").label == label


@pytest.mark.parametrize(
    ("problem", "units"),
    [
        (simple("15 ft", {"force": "9 kip", "at": "1 m"}, {"force": "1 kN", "at": 2}), ("kip", "ft")),
        (simple("15 ft", {"force": "9 kip", "at": 1}, units={"length": "in"}), ("kip", "in")),
        (simple(4, {"distributed": "2 kN/m"}), ("kN", "m")),
        (simple("4 m", {"force": "50 kg", "at": 1}), ("N", "m")),
        (simple("L", {"force": "P", "at": "L/2"}, title="5 kN"), (None, None)),
    ],
)
def test_units_are_those_stated_or_else_first_met(problem, units):
    assert read_problem(problem).notation.units == UnitSystem(*units)


def test_supports_are_named_from_left_to_right_around_the_names_given():
    supports = [("roller", 8), {"name": "A", "type": "roller", "at": 4}, ("pin", 0)]
    assert [support.name for support in read_problem(beam(8, supports)).supports] == ["B", "A", "C"]


@pytest.mark.parametrize(("size", "direction"), [("2P", DOWN), ("-2P", UP)])
def test_a_negative_magnitude_reverses_the_direction(size, direction):
    (load,) = read_problem(cantilever(4, {"force": size, "at": 4})).loads
    assert (load.size, load.direction) == (exact("2*P"), direction)


def test_a_linear_load_runs_between_its_own_ends():
    (load,) = read_problem(simple(9, {"distributed": [2, 8], "from": 3, "to": 6})).loads
    assert load.intensity == exact("2*x - 4")


def test_a_chain_of_assumptions_orders_the_stations():
    loads = ({"force": 1, "at": at} for at in "cab")
    problem = read_problem(simple("L", *loads, assume=["c > b > a"]))
    assert problem.stations == tuple(map(exact, "0abcL"))


def test_one_place_written_two_ways_is_one_station():
    loads = ({"force": 1, "at": at} for at in ("50%", "a_1", "(L + L)/4"))
    assert len(read_problem(simple("L", *loads, given={"a1": "L/2"})).stations) == 3


@pytest.mark.parametrize(("at", "has_decimals"), [("2.5", True), ("5/2", False), ("2.0", False)])
def test_decimals_are_noticed(at, has_decimals):
    assert read_problem(simple(4, {"force": 1, "at": at})).notation.has_decimals is has_decimals

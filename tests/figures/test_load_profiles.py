"""Distributed loads that meet end to end."""

from tutor.algebra.exact import ONE, ZERO, Exact, X
from tutor.algebra.vectors import DOWN, Point
from tutor.figures.load_profiles import Profile, peaks_of_outlines
from tutor.trace.scene import DistributedLoad


def piece(start, first, last):
    reach = Exact.of(start), Exact.of(start) + ONE
    intensity = Exact.of(first) + (X - reach[0]) * (last - first)
    load = DistributedLoad(intensity, DOWN, Point(reach[0], ZERO), Point(reach[1], ZERO), (), reach)
    return load, Profile([first, last], max(first, last))


def test_the_pieces_of_one_outline_share_a_scale():
    profiles = dict([piece(0, 0, 2), piece(1, 2, 2), piece(2, 2, 3), piece(3, 1, 1)])
    peaks = peaks_of_outlines(profiles)
    assert [peaks.get(load) for load in profiles] == [3, 3, 3, None]

"""Parameters for wide tests. A few run every time, and the rest with `pytest -m sweep`."""

import pytest


def seeds(count, quick=3):
    return [seed if seed < quick else _in_sweep(seed) for seed in range(count)]


def few_of(names, every=6):
    return [_in_sweep(name) if index % every else name for index, name in enumerate(names)]


def _in_sweep(value):
    return pytest.param(value, marks=pytest.mark.sweep)

"""Seeds for tests on random problems."""

import pytest


def seeds(count, quick=3):
    """The first few run every time, and the rest with `pytest -m sweep`."""
    return [seed if seed < quick else pytest.param(seed, marks=pytest.mark.sweep) for seed in range(count)]

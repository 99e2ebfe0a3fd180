"""Timing several ways of doing one job, in turn and in one process."""

from statistics import median
from time import process_time

from sympy.core.cache import clear_cache


def medians(ways, rounds):
    """Seconds for each way, and what each last returned.

    A way takes a number, so that none can recall an answer.
    """
    times, found = [[] for _ in ways], []
    for number in range(1, rounds + 2):
        found = []
        for way, own in zip(ways, times, strict=True):
            clear_cache()
            start = process_time()
            found.append(way(number))
            own.append(process_time() - start)
    # The first round pays for lazy imports.
    return [median(each[1:]) for each in times], found

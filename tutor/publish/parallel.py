"""Work shared among the cores, with a progress bar."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Self, TypeVar

from ..errors import OutputError

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")

# Fewer jobs than this are done sooner than workers could start.
_FEWEST_TO_SHARE = 6
_INTERRUPTS = {signal.SIGINT, signal.SIGTERM}


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return min(len(affinity(0)) if affinity else os.cpu_count() or 1, 60)


def _mask_interrupts(*, are_held: bool) -> None:
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_BLOCK if are_held else signal.SIG_UNBLOCK, _INTERRUPTS)


def _start_worker() -> None:
    """Interrupts are left to the parent, and a worker ends when its parent does, however that ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _mask_interrupts(are_held=False)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class Workers:
    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def map(self, work: Callable[[Job], Outcome], jobs: Sequence[Job], doing: str) -> list[Outcome]:
        """In the order given."""
        outcomes: Iterator[Outcome] = map(work, jobs)
        if len(jobs) >= _FEWEST_TO_SHARE and _cores() > 1:
            self._pool = self._pool or ProcessPoolExecutor(_cores(), initializer=_start_worker)
            # Python drops an exception that is raised while it forks, and the interrupt with it.
            _mask_interrupts(are_held=True)
            try:
                outcomes = self._pool.map(work, jobs)
            finally:
                _mask_interrupts(are_held=False)
        try:
            if not sys.stderr.isatty():
                return list(outcomes)
            from rich.console import Console
            from rich.progress import track

            return list(
                track(
                    outcomes,
                    doing,
                    len(jobs),
                    auto_refresh=False,
                    console=Console(stderr=True),
                    transient=True,
                )
            )
        except BrokenProcessPool:
            raise OutputError(
                "a worker was stopped from outside, perhaps for want of memory; try fewer problems"
            ) from None

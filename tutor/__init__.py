"""Step-by-step worked solutions for statics and structures.

Only the names in `__all__` are public.
"""

from typing import TYPE_CHECKING

from .errors import ProblemError
from .version import VERSION

if TYPE_CHECKING:
    from .api import check, load, render, solve

__version__ = VERSION
__all__ = ["ProblemError", "check", "load", "render", "solve"]


def __getattr__(name: str) -> object:
    # SymPy is slow to import, and `tutor --help` has no use for it.
    if name in __all__:
        from . import api

        return getattr(api, name)
    raise AttributeError(f"module 'tutor' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]

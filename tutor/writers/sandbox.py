"""What a teacher's template may reach: our data, macros, and the few functions that are handed to it."""

from collections.abc import Callable, Mapping
from types import BuiltinMethodType
from typing import Any, TypeVar

from jinja2.exceptions import SecurityError
from jinja2.runtime import BlockReference, LoopContext, Macro, Undefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.utils import Cycler, Joiner
from markupsafe import Markup

from .released_templates import by_released_name

Function = TypeVar("Function", bound=Callable[..., object])

_JINJAS_OWN = (Macro, BlockReference, LoopContext, Joiner, Undefined)
_PLAIN_DATA = (str, int, float, list, tuple, dict, set, frozenset)
# SymPy evaluates any text that its methods are given.
_CLOSED_PACKAGES = ("sympy", "mpmath")


def for_templates(function: Function) -> Function:
    """Lets any template call it."""
    function.is_for_templates = True  # type: ignore[attr-defined]
    return function


class Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's own sandbox lets a template call any public method."""

    def getattr(self, obj: Any, attribute: str) -> Any:
        return super().getattr(*by_released_name(obj, attribute))

    def getitem(self, obj: Any, argument: Any) -> Any:
        if isinstance(argument, str):
            obj, argument = by_released_name(obj, argument)
        return super().getitem(obj, argument)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        # A method that cannot be fetched cannot be slipped to a filter to call, either.
        is_closed = _is_of_a_closed_package(value) or (callable(value) and not self.is_safe_callable(value))
        return not is_closed and super().is_safe_attribute(obj, attr, value)

    def is_safe_callable(self, obj: Any) -> bool:
        owner = getattr(obj, "__self__", None) if not isinstance(obj, Undefined) else None
        return (
            isinstance(obj, _JINJAS_OWN)
            or any(obj is allowed for allowed in self.globals.values())
            or isinstance(owner, LoopContext | Cycler | Markup)
            or (isinstance(obj, BuiltinMethodType) and isinstance(owner, _PLAIN_DATA))
            or isinstance(getattr(getattr(obj, "__wrapped__", None), "__self__", None), str)
            or getattr(obj, "is_for_templates", False) is True
        )

    def unsafe_undefined(self, obj: Any, attribute: str) -> Undefined:
        advice = f"a template may use data and macros, but not {type(obj).__name__}.{attribute}"
        return self.undefined(advice, name=attribute, obj=obj, exc=SecurityError)


def _is_of_a_closed_package(value: object) -> bool:
    if isinstance(value, Mapping):
        return any(map(_is_of_a_closed_package, (*value, *value.values())))
    if isinstance(value, list | tuple | set | frozenset):
        return any(map(_is_of_a_closed_package, value))
    return type(value).__module__.partition(".")[0] in _CLOSED_PACKAGES

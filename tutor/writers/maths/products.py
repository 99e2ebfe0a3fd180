"""Products and quotients, bracketed only where a reader needs it."""

from .layout import (
    INTEGRAL,
    NEGATIVE,
    NOUGHT,
    ONE,
    SIGMA,
    Fence,
    Math,
    Script,
    Stack,
    Token,
    base_of,
    has,
    has_anywhere,
    is_token,
    remembered,
    summed,
)

# Beside other letters, it would read as F times S.
_SAFETY_FACTOR = Token("letter", "FS")


@remembered
def product(factors: tuple[Math, ...]) -> Math:
    if factors[0] == (NEGATIVE, ONE) and not starts_with_number(factors[1]):
        return summed([(-1, product(factors[1:]) if len(factors) > 2 else factors[1])])
    if factors[0] == (ONE,) and not starts_with_number(factors[1]):
        factors = factors[1:]
    if len(factors) == 1 and not has(factors[0], "binary"):
        return factors[0]
    math: Math = ()
    for index, factor in enumerate(factors):
        needs_brackets = _needs_brackets(math, factor, is_last=index == len(factors) - 1)
        math += (Fence(factor),) if needs_brackets else factor
    return math


def quotient(top: Math, bottom: Math) -> Math:
    """Among symbols the minus goes in front, as it will in the result."""
    if top[0] == NEGATIVE and has(top, "letter") and not has(top, "binary"):
        return NEGATIVE, Stack(top[1:], bottom)
    return (Stack(top, bottom),)


def starts_with_number(math: Math) -> bool:
    first = base_of(math[0])
    return isinstance(first, Stack) or is_token(first, "number", "rounded", "sign")


def _needs_brackets(before: Math, factor: Math, *, is_last: bool) -> bool:
    if not before and factor[0] == NEGATIVE and not has(factor, "unit"):
        factor = factor[1:]
    first = base_of(factor[0])
    if first == INTEGRAL or (first == SIGMA and is_last):
        return False
    if factor == (_SAFETY_FACTOR,):
        return True
    is_function = is_token(first, "function")
    is_compound = has(factor, "sign", "binary", "unit", "text", "mark") and not is_function
    if is_compound or has(factor, "binary") or factor == (NOUGHT,):
        return True
    if isinstance(first, Fence) and first.pair:
        return False
    if has_anywhere(factor, "function"):
        return not (is_last and is_function)
    return _could_be_misread(before, factor)


def _could_be_misread(before: Math, factor: Math) -> bool:
    """Whether a factor of plain numbers and letters would seem to be part of its neighbour."""
    if not before:
        return isinstance(factor[0], Stack) and has_anywhere(factor, "letter", "unit")
    is_at_a_place = len(factor) == 2 and isinstance(factor[1], Fence) and factor[1].pair == "()"
    if is_at_a_place and is_token(base_of(factor[0]), "letter"):
        return False
    if len(factor) > 1 or starts_with_number(factor):
        return True
    # wL times L is wL(L), never wLL.
    *earlier, last = (
        node.base if isinstance(node, Script) and not node.below else node for node in (*before, *factor)
    )
    return is_token(last, "letter") and last in earlier

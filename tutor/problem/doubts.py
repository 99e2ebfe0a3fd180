"""Values that can be read, but perhaps not as their writer meant."""

import re
from collections.abc import Collection, Sequence

from ..algebra.lexer import Token
from ..algebra.typography import ValueTextError
from ..algebra.units import Dimension

_DOUBTS = [
    (re.compile(pattern), cause)
    for pattern, cause in (
        (
            r"[×x] ?(10[1-9])(?![0-9.^])",
            "may be a power of ten that lost its raised digit; write it like 10^6",
        ),
        (r"[0-9] ?(x(?!10 ?(?:\^|\*\*|[⁰¹²³⁴-⁹⁻]))[0-9]+)", "may mean times; write * for that"),
        (
            r"^([0-9]+-[0-9]+/[0-9]+)(?![0-9]| ?(?:['\"’”]|in|ft|f[eo]{2}t))",
            "may be a mixed number or a difference; put spaces in it",
        ),
        (
            r"(?i)[0-9] ?((?:ft|feet|foot)\.?-[0-9])",
            "may add inches or take them away; write 3 ft 6 in, or 3 ft - 6 in",
        ),
    )
]


def require_one_meaning(
    typed: str, names: Collection[str], wanted: Dimension | None, has_decimal_commas: bool
) -> None:
    for pattern, cause in _DOUBTS:
        if (doubt := pattern.search(typed)) and doubt[1] not in names:
            raise ValueTextError(f"'{doubt[1]}' {cause}")
    tonnes = re.match(r"[-+]?[0-9.,]+(?:(t)| ([tT]))\b", typed)
    if tonnes and (tonnes[1] or tonnes[2]) not in names and (wanted.force if wanted else tonnes[2]):
        raise ValueTextError("write tonne for the unit, or put * before a symbol")
    if has_decimal_commas and (
        dotted := re.search(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])", typed)
    ):
        raise ValueTextError(
            f"'{dotted[0]}' may be {dotted[0].replace('.', '')} or a decimal, since this file has "
            "decimal commas; "
            "write it with no point, or use points throughout"
        )


def has_loose_divisor(found: Sequence[Token]) -> bool:
    """As in PL/2h, where a calculator would divide by the 2 alone."""
    if not any(each.kind in ("symbol", "function") or each.text == "(" for each in found):
        return False
    shape = "".join(" " * each.spaced + each.shape for each in found)
    return bool(re.search(r"/ ?[ns](?:\^\(n\)|\^n)? ?[sf(]", shape))

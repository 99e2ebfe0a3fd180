"""Lines in the notation of other books: primes, sums over the bolts, and letters that have two meanings."""

import re
from collections.abc import Iterator

# F′ and τ″, for the primary and the secondary shear.
_PRIMED = re.compile(
    r"(?<![A-Za-z])(?P<letter>[FRVfqτ]|tau)(?P<primes>''|′′|[″\"]|['′])(?:_?(?P<rest>[0-9xy]+|[A-H](?![A-Za-z])))?"
)
_SUM = r"(?:[Σ∑]|\\?[Ss]um(?: of)?|Sigma) ?"
_SQUARED = r"(?:_?i)?(?:\^2|²|\*\*2)"
_SUMS = {
    rf"{_SUM}\(x{_SQUARED} ?\+ ?y{_SQUARED}\)": "J",
    rf"{_SUM}(\()?[rd]{_SQUARED}(?(1)\))": "J",
    rf"{_SUM}(\()?(?:r_?)?x{_SQUARED}(?(1)\))": "I_y",
    rf"{_SUM}(\()?(?:r_?)?y{_SQUARED}(?(1)\))": "I_x",
}
_NAME = re.compile(r"[A-Za-zστ][A-Za-z0-9_]*")
# F_A, r_B and F_mAx, where the figure numbers the places.
_LETTERED = re.compile(
    r"(?<![A-Za-z_])(?P<stem>(?:[FRVPfqrτ]|tau)_?[dmt]?)(?P<place>[A-H])(?P<axis>[xy]?)(?!\w)"
)
_ENDS_IN_NUMBERS = re.compile(r"=[^=]*(?<![A-Za-z_^])\d[^=]*$")


def in_our_letters(typed: str, *, is_bolted: bool) -> str:
    """For a group under an eccentric load."""
    typed = _PRIMED.sub(_without_primes, typed)
    for pattern, name in _SUMS.items() if is_bolted else ():
        typed = re.sub(pattern, f" {name}", typed)
    return typed


def _without_primes(match: re.Match[str]) -> str:
    part = "d" if match["primes"] in ("'", "′") else "m"
    return f"{match['letter']}_{part}{match['rest'] or ''}"


def lettered_names(typed: str, label: str) -> dict[str, str]:
    """Each with its name at the place of that label. There are none if the line is about several places."""
    names = list(_LETTERED.finditer(typed))
    if len({name["place"] for name in names}) > 1:
        return {}
    return {
        name[0].replace("_", ""): name["stem"].replace("_", "").replace("tau", "τ") + label + name["axis"]
        for name in names
    }


def names_settled_by_numbers(typed: str) -> Iterator[str]:
    """Those in a line whose numbers show what they mean. Elsewhere a name has its likeliest meaning."""
    last_side = typed.rpartition("=")[2]
    if _ENDS_IN_NUMBERS.search(typed) and not re.search(r"(?<![A-Za-z])[AVF](?![A-Za-z])", last_side):
        yield from names_in(typed)


def names_in(typed: str) -> list[str]:
    return list(dict.fromkeys(name.replace("_", "") for name in _NAME.findall(typed)))


def without_counted_noun(typed: str) -> str:
    """As in n = 5 bolts."""
    return re.sub(r"(?<=\d) ?(?:bolt|rivet|pin)s?\.?\s*$", "", typed)

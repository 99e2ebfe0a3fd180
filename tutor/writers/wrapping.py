"""Text broken into lines of a terminal's width."""

import re
from collections.abc import Iterator, Sequence

from rich.cells import cell_len, chop_cells

# The best first: before an operator, between brackets, and at a space.
_BREAKS = (r"(?= [-+−=≈~] )", r"(?<=[)\]])(?=[(\[/])", "(?= )")


def filled(chunks: Sequence[str], width: int, hang: int) -> list[str]:
    """Lines of at most `width`, all but the first indented by `hang`."""
    if cell_len(whole := "".join(chunks)) <= width:
        return [whole]
    lines = [""]
    for chunk in chunks:
        for part in _short_enough(chunk, max(width - hang, 1), _BREAKS):
            if lines[-1] and cell_len(lines[-1] + part) > width:
                lines[-1] = lines[-1].rstrip()
                lines.append(spaces(hang) + part.lstrip())
            else:
                lines[-1] += part
    return lines


def _short_enough(chunk: str, width: int, breaks: Sequence[str]) -> Iterator[str]:
    if cell_len(chunk.strip()) <= width:
        yield chunk
    elif not breaks:
        yield from chop_cells(chunk, width)
    else:
        for part in filter(None, re.split(breaks[0], chunk)):
            yield from _short_enough(part, width, breaks[1:])


def spaces(count: int) -> str:
    return " " * count

"""A diagram's title, and short names for values too long to stand on it, spelt out underneath."""

from collections.abc import Sequence

from ..algebra.exact import Exact
from ..algebra.units import Shown
from ..model.problem import Notation
from ..trace.drawing import Caption, Spot
from ..trace.formula import Name, Quantity
from ..trace.steps import Diagram
from .sheet import Sheet

_LONGEST_VALUE = 22


def title_of(diagrams: Sequence[Diagram], notation: Notation, *, is_blank: bool = False) -> Caption:
    """For diagrams of one quantity. It has a unit, unless there are symbols, which carry their own."""
    first = diagrams[0]
    has_symbols = any(piece.function.symbols - {"x"} for diagram in diagrams for piece in diagram.pieces)
    if has_symbols or (is_blank and notation.symbols):
        return Caption((first.name,))
    unit = first.unit.name if first.unit else notation.units.name(first.name.dimension)
    return Caption((first.name,), unit=unit)


class Legend:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._names: dict[tuple[str, Exact], Name] = {}

    def caption(self, name: Name, value: Exact, unit: Shown | None = None) -> Caption:
        value = value / unit.size if unit else value
        caption, medium = Caption((Quantity(value),), is_result=True), self.sheet.medium
        if medium.measure(caption)[0] <= min(_LONGEST_VALUE, medium.width / 3.5):
            return caption
        # Numbered by the letter printed, so that no two entries look alike.
        count = sum(letter == name.letter for letter, _ in self._names)
        numbered = self._names.setdefault((name.letter, value), Name(name.letter, str(count + 1)))
        return Caption((numbered,))

    def write(self) -> None:
        """One that is wider than the page is left out: its value stands in the working."""
        sheet = self.sheet
        gap = 2.0
        for (_, value), name in self._names.items():
            caption = Caption((name, Quantity(value)), is_result=True)
            size = sheet.medium.measure(caption)
            low, high = sheet.medium.limits
            if size[0] <= high - low - 1:
                centre = Spot(sheet.medium.width / 2 - 0.5, sheet.bounds.bottom - gap - size[1] / 2)
                sheet.put(caption, sheet.box_at(centre, size), "diagram")
                gap = 0.0 if sheet.medium.is_grid else 0.7

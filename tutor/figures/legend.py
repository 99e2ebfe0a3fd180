"""Short names on a diagram for values too long to stand on it, spelt out underneath."""

from ..algebra.exact import Exact
from ..algebra.units import Shown
from ..trace.drawing import Caption, Spot
from ..trace.formula import Name, Quantity
from .sheet import Sheet

_LONGEST_VALUE = 22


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

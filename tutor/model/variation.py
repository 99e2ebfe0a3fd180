"""The versions of a problem that its `vary` allows."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from math import floor, prod

from ..files import respelling
from ..files.forms import text_of
from ..files.node import Node
from ..files.spelling import folded
from .faults import conformed
from .fields import Fields, peek
from .keys.common import COMMON
from .parts import stated_units
from .symbols import as_printed, symbol_table
from .unit_choice import unit_system
from .values import Values

_NUMBER_AND_UNIT = re.compile(r"([-+]?[0-9]+\.?[0-9]*)(\s*[A-Za-z][A-Za-z/*·]*|°|%|)")


@dataclass(frozen=True)
class _Range:
    first: str
    step: str
    count: int

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> str:
        first, step = _NUMBER_AND_UNIT.fullmatch(self.first), _NUMBER_AND_UNIT.fullmatch(self.step)
        if first and step and first[2].strip() == step[2].strip():
            return f"{(Decimal(first[1]) + index * Decimal(step[1])).normalize():f}{first[2]}"
        return f"({self.first}) + {index}*({self.step})" if index else self.first


class Variation:
    """Versions are numbered from 0. A problem with no `vary` has one."""

    def __init__(self, root: Node) -> None:
        self.root = respelling.problem(root)
        self._keys = Fields(self.root, "a problem")
        for part in self._keys.items("parts"):
            if inner := part.pairs and peek(part, "vary"):
                raise inner.fault("'vary' holds for all the parts; give it once, outside 'parts'")
        vary, given = self._checked("vary"), self._checked("given")
        self._checked("units")
        self._nodes = symbol_table(vary, "vary")
        values = Values(unit_system(self._keys), given, length=self._keys.get("length"))
        self.choices = {name: _choices(name, node, values) for name, node in self._nodes.items()}
        self.count = prod(map(len, self.choices.values()))

    def _checked(self, key: str) -> Node | None:
        node = self._keys.get(key)
        return conformed(node, COMMON[key].form, key) if node else None

    def values(self, index: int) -> dict[str, str]:
        found = {}
        for name, choices in sorted(self.choices.items()):
            index, own = divmod(index, len(choices))
            found[name] = choices[own]
        return {name: found[name] for name in self.choices}

    def version(self, index: int) -> Node:
        """The problem with those values given. Its units stay those of the file as written."""
        if not self.choices:
            return self.root
        drawn = {as_printed(name): (name, text) for name, text in self.values(index).items()}
        given = [
            (Node(node.place, name), node)
            for name, node in symbol_table(self._keys.get("given"), "given").items()
            if as_printed(name) not in drawn
        ]
        given += [
            (Node(self._nodes[name].place, name), Node(self._nodes[name].place, text))
            for name, text in drawn.values()
        ]
        kept = [
            pair
            for pair in self.root.pairs or ()
            if folded(pair[0].text or "") not in ("given", "vary", "units")
        ]
        place = self.root.place
        return replace(
            self.root,
            pairs=(*kept, (Node(place, "given"), Node(place, pairs=tuple(given))), stated_units(self._keys)),
        )


def _choices(name: str, node: Node, values: Values) -> list[str] | _Range:
    if node.items is not None:
        if not node.items:
            raise node.fault(f"'vary' lists no values for {name}")
        return list(dict.fromkeys(text_of(item, name) for item in node.items))
    keys = Fields(node, f"the range of {name}")
    start, end = keys["from"], keys["to"]
    plain = re.fullmatch(r"([-+]?[0-9]+[.,]?[0-9]*)(\s*[^\W\d][^+]*|°|%|)", start.text or "")
    step = keys.get("step") or (Node(node.place, f"1{plain[2]}") if plain else keys.need("step", "1 kN"))
    first, last, stride = (values.unused(value, name, None) for value in (start, end, step))
    steps = (last - first) / stride if stride else None
    if steps is None or steps.symbols or not 0 <= steps.evaluate({}) <= 10**9:
        raise node.fault(
            f"steps of {step.text} do not lead from {start.text} to {end.text}; check the range of {name}"
        )
    return _Range(start.text or "", step.text or "", floor(steps.rational or steps.evaluate({})) + 1)

"""Looking up the keys of one mapping."""

from ..files.forms import pairs_of
from ..files.node import Node
from ..files.spelling import folded


class Fields:
    """`what` is what messages call the mapping."""

    def __init__(self, node: Node, what: str) -> None:
        self.node, self.what = node, what
        self._values: dict[str, Node] = {}
        for key, value in pairs_of(node, what):
            if self._values.setdefault(folded(key.text or ""), value) is not value:
                raise key.fault(f"'{key.text}' is given twice in {what}; keep one")

    def __getitem__(self, key: str) -> Node:
        """One that the file format requires, or that is known to be there."""
        return self._values[folded(key)]

    def get(self, key: str) -> Node | None:
        return self._values.get(folded(key))

    def need(self, key: str, example: str) -> Node:
        """One that only some problems require."""
        if not self.get(key):
            raise self.node.fault(f"{self.what} needs '{key}', such as {key}: {example}")
        return self[key]

    def text(self, key: str) -> str:
        return (self[key].text or "") if self.get(key) else ""

    def items(self, key: str) -> tuple[Node, ...]:
        return (self[key].items or ()) if self.get(key) else ()


def peek(node: Node, key: str) -> Node | None:
    """One value of a mapping that has not been checked yet."""
    return next((value for name, value in node.pairs or () if folded(name.text or "") == key), None)

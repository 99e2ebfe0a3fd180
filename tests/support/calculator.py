"""Printed lines keyed into a calculator, by rules that share nothing with the writer's own check."""

import math
import re
import unicodedata
from decimal import Decimal
from itertools import pairwise

from tutor.writers.document import Display
from tutor.writers.maths.as_text import TextMath
from tutor.writers.maths.layout import Fence, Radical, Script, Stack, Token

_SI = {"N": 1, "kN": 1e3, "MN": 1e6, "lb": 4.4482216152605, "kip": 4448.2216152605}
_SI |= {"m": 1, "mm": 1e-3, "cm": 1e-2, "ft": 0.3048, "in": 0.0254}
_FORCES = ("N", "kN", "MN", "lb", "kip")
_STRESSES = {"Pa": "N/m²", "kPa": "kN/m²", "MPa": "N/mm²", "GPa": "kN/mm²", "psi": "lb/in²", "ksi": "kip/in²"}
_FUNCTIONS = {
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
_TEXT = TextMath()
# Any nearer, and a number rounds to the one that is printed or to its neighbour.
_ONE_OFF = 1.5


class UnreadableError(Exception):
    """It holds something, such as an integral, that no calculator takes."""


class Side:
    """One side of a line. A letter may have a value, and one of its numbers may be nudged."""

    def __init__(self, math_, units):
        self.math, self.units = _without_sense(math_), units
        self.letters, self.numbers, self._values, self._nudged = set(), [], {}, None
        self.value()

    def value(self, values=None, nudged=None):
        self._values, self._nudged, self.numbers = values or {}, nudged, []
        return self._sum(self.math)

    def tolerance(self, values=None):
        """How far it moves if each of its rounded numbers is one off."""
        value = self.value(values)
        rounded = [index for index, token in enumerate(self.numbers) if token.kind == "rounded"]
        return _ONE_OFF * sum(abs(self.value(values, index) - value) for index in rounded)

    def _sum(self, nodes):
        terms, sign, factors = [], 1, []
        for node in (*nodes, Token("binary", "+")):
            if isinstance(node, Token) and node.kind in ("binary", "sign"):
                terms += [sign * self._product(factors)] if factors else []
                sign, factors = (-1 if node.text == "−" else 1), []
            else:
                factors.append(node)
        return sum(terms)

    def _product(self, nodes):
        product = 1
        while nodes:
            node, *nodes = nodes
            base = node.base if isinstance(node, Script) else node
            if isinstance(base, Token) and base.kind == "function":
                end = 1 if isinstance(nodes[0], Fence) else len(nodes)
                product *= self._applied(node, nodes[:end])
                nodes = nodes[end:]
            elif nodes and isinstance(nodes[0], Fence) and self._is_at_a_place(node, nodes[0]):
                product *= self._letter((node, nodes.pop(0)))
            else:
                product *= self._node(node)
        return product

    def _is_at_a_place(self, node, fence):
        """V(3 m) is a name, and R_B(3 m) a product."""
        return isinstance(node, Token) and node.text in ("V", "M", "N", "y", "v", "θ", "T", "w")

    def _applied(self, function, argument):
        name = _TEXT.line((function,))
        if name == "tan⁻¹":
            return math.degrees(math.atan(self._sum(argument)))
        if name not in _FUNCTIONS or "°" not in _TEXT.line(argument):
            raise UnreadableError
        return _FUNCTIONS[name](self._sum(argument))

    def _letter(self, nodes):
        name = _TEXT.line(nodes)
        if name == "π":
            return math.pi
        self.letters.add(name)
        return self._values.get(name, 1.0)

    def _node(self, node):
        match node:
            case Token(kind="number" | "rounded"):
                self.numbers.append(node)
                nudge = _last_place(node.text)
                return float(node.text) + (nudge if self._nudged == len(self.numbers) - 1 else 0)
            case Token(kind="unit"):
                return self._unit(node.text)
            case Token(kind="letter"):
                return self._letter((node,))
            case Token(text="°" | "×" | " "):
                return 1
            case Script(base=Token(kind="letter")) if node.below:
                return self._letter((node._replace(above=()),)) ** self._exponent(node)
            case Script() if not node.below:
                return self._node(node.base) ** self._exponent(node)
            case Stack():
                return self._sum(node.top) / self._sum(node.bottom)
            case Radical():
                return self._sum(node.body) ** (1 / node.order)
            case Fence(pair="" | "()"):
                return self._sum(node.body)
            case Fence(pair="||"):
                return abs(self._sum(node.body))
        raise UnreadableError

    def _exponent(self, script):
        text = _TEXT.line(script.above).replace("−", "-") or "1"
        if not re.fullmatch(r"-?\d+", text):
            raise UnreadableError
        return int(text)

    def _unit(self, text):
        """In the problem's own units, which a line with no units is in."""
        size = 1
        for stress, meaning in _STRESSES.items():
            text = re.sub(rf"\b{stress}\b", meaning, text)
        for divides, name, power in re.findall(r"(/?)([A-Za-z]+)([²³⁴]?)", text):
            if name == "rad":
                continue
            if name not in _SI:
                raise UnreadableError
            own = self.units[0 if name in _FORCES else 1]
            ratio = (_SI[name] / _SI[own]) ** int(unicodedata.normalize("NFKC", power) or 1)
            size *= 1 / ratio if divides else ratio
        return size


def _last_place(figures):
    """The zeros that end 1160 are not among its three digits."""
    if "." in figures:
        return 10.0 ** Decimal(figures).as_tuple().exponent
    return 10.0 ** max(len(figures) - max(len(figures.rstrip("0")), 3), 0)


def _without_sense(nodes):
    """An arrow, or a magnitude given again after a comma."""
    for index, node in enumerate(nodes):
        is_arrow = isinstance(node, Token) and re.fullmatch(r"[,↑↓→←↺↻↗↖↘↙]|\([TC]\)", node.text)
        if is_arrow and node.kind == "mark":
            return nodes[:index]
    return nodes


def _sides(nodes):
    sides = [()]
    for node in nodes:
        if isinstance(node, Token) and node.kind == "relation":
            sides.append(())
        else:
            sides[-1] += (node,)
    return sides


def lines_of(document):
    """Each printed line as its sides, with any row that goes on from it, and whether it opens a group."""
    blocks = (block for page in document.pages for block in page.blocks if isinstance(block, Display))
    lines = []
    for row in (row for block in blocks for row in block.rows):
        maths = list(row.body.maths())
        if len(maths) != 1 or len(row.body.spans) != 1:
            continue
        first, *rest = _sides(maths[0])
        is_stacked = lines and first == lines[-1][0] and not row.opens_group
        if (not first and lines) or is_stacked:
            lines[-1] += rest
        else:
            lines.append([first, *rest])
    return lines


def slips_in(document, units):
    """The lines that a calculator does not reproduce, and how many comparisons were made."""
    slips, count = [], 0
    lines = [[_read(side, units) for side in line] for line in lines_of(document)]
    for index, line in enumerate(lines):
        errors = [_link_error(*pair) for pair in pairwise(line) if all(pair)]
        errors += [_root_error(earlier, line) for earlier in lines[max(index - 1, 0) : index]]
        errors = [error for error in errors if error is not None]
        count += len(errors)
        if any(error > 1 for error in errors):
            slips.append(
                [_TEXT.line(side.math) for row in lines[index - 1 : index + 1] for side in row if side]
            )
    return slips, count


def _read(nodes, units):
    try:
        return Side(nodes, units) if nodes else None
    except (UnreadableError, ZeroDivisionError):
        return None


def _largest_term(side, values):
    if len(side.math) == 1 and isinstance(side.math[0], Stack):
        top, bottom = (Side(part, side.units) for part in side.math[0])
        return _largest_term(top, values) / abs(bottom.value(values))
    terms, term = [], ()
    for node in (*side.math, Token("binary", "+")):
        if isinstance(node, Token) and node.kind == "binary":
            terms, term = [*terms, term], ()
        else:
            term += (node,)
    return max(abs(Side(term, side.units).value(values)) for term in terms)


def _link_error(before, after):
    """As a share of what is allowed. None unless one side can be worked out from the other."""
    if before.letters - {"x", "E", "I", "A"} or before.letters - after.letters - {"E", "I", "A"}:
        return None
    if after.letters - before.letters or not (before.numbers and after.numbers):
        return None
    values = {"x": 1.7}
    allowed = after.tolerance(values)
    if not allowed:
        # An exact number has no last digit of its own.
        largest = max(_largest_term(before, values), abs(after.value(values)))
        allowed = _ONE_OFF * 10.0 ** (math.floor(math.log10(largest)) - 2) if largest else 1
        allowed = allowed if before.tolerance(values) else 1e-9 * (largest or 1)
    return abs(before.value(values) - after.value(values)) / allowed


def _root_error(equation, line):
    """Where the line before is an equation in just the name that this one gives a number for."""
    if len(equation) != 2 or len(line) != 2 or not all((*equation, *line)):
        return None
    (left, right), (name, result) = equation, line
    is_a_result = len(name.math) <= 2 and len(name.letters) == 1 and not (name.numbers or result.letters)
    is_a_result = is_a_result and not getattr(name.math[0], "above", None)
    is_restated = left.math == name.math
    if (
        not is_a_result
        or is_restated
        or left.letters | right.letters != name.letters
        or not result.tolerance()
    ):
        return None
    (letter,) = name.letters
    root, step = result.value(), result.tolerance()
    low, high = (left.value({letter: x}) - right.value({letter: x}) for x in (root - step, root + step))
    return abs((high + low) / (high - low)) if high != low else None

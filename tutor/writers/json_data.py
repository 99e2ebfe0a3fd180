"""The answers and the whole trace as JSON."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from functools import lru_cache
from typing import Any, assert_never

import sympy

from ..algebra.exact import Exact
from ..algebra.vectors import Point
from ..trace.body import Action, Couple, FreeBody
from ..trace.equations import Amount, Derivation, Equation, Interval, Result
from ..trace.formula import Alias, Formula, Name, Quantity, value_of
from ..trace.reasons import Word
from ..trace.scene import Vector
from ..trace.steps import (
    Balance,
    Cell,
    Check,
    Collect,
    Compare,
    Cut,
    Depict,
    Diagram,
    Evaluate,
    FrameDiagram,
    Gap,
    Heading,
    Isolate,
    Listing,
    Plot,
    Remark,
    Replace,
    Sketch,
    Solve,
    Step,
    StressDiagram,
    Stresses,
    Summarise,
    Tabulate,
)
from .document import Document, Entry, Page
from .maths.as_text import TextMath, plain
from .maths.formulas import Printer
from .maths.layout import equated

FORMAT = 1
_DIGITS = 15
_TEXT = TextMath()

Json = dict[str, Any]


def write_json(document: Document, pages: Sequence[Page]) -> str:
    content = {
        "format": FORMAT,
        "units": {key: unit for key, unit in asdict(document.trace.problem.notation.units).items() if unit},
        "answers": document.trace.answers,
        "pages": [_page(document, page) for page in pages],
    }
    return json.dumps(content, indent=1, default=_exact_text) + "\n"


def page_data(document: Document, page: Page) -> Json:
    data: Json = json.loads(json.dumps(_page(document, page), default=_exact_text))
    return data


def as_sympy(value: Exact) -> sympy.Expr:
    return value.to_sympy().evalf(_DIGITS) if value.approximate else value.to_sympy()


class _PythonPrinter(sympy.StrPrinter):  # type: ignore[misc]
    def _print_Exp1(self, _: object) -> str:
        # E may be one of the problem's symbols.
        return "exp(1)"


def _exact_text(value: Exact) -> str:
    return _text_of(as_sympy(value))


@lru_cache(maxsize=4096, typed=True)
def _text_of(expression: sympy.Expr) -> str:
    return str(_PythonPrinter({"full_prec": True}).doprint(expression))


def _point(point: Point) -> list[Exact]:
    return [point.x, point.y]


def _interval(interval: Interval | None) -> Json:
    return {"from": interval.start, "to": interval.end} if interval else {}


def _present(fields: Mapping[str, Any]) -> Json:
    return {key: value for key, value in fields.items() if value is not None}


def _page(document: Document, page: Page) -> Json:
    """A step that runs over two pages is listed on the first."""
    entries = (entry for entry in page.entries if not entry.is_continued)
    return {
        "number": page.number,
        "steps": [_Writer(document, entry.printer).step(entry) for entry in entries],
    }


class _Writer:
    def __init__(self, document: Document, printer: Printer) -> None:
        self.printer, self.numbers = printer, document.numbers

    def step(self, entry: Entry) -> Json:
        step = entry.step
        text = plain(entry.text.spans)
        head = {"kind": step.kind, "reason": step.reason.id, "number": entry.number}
        return _present(head) | {"shown": entry.is_shown, "text": text} | self._content(step)

    def _content(self, step: Step) -> Json:
        match step:
            case Remark() | Heading() | Gap():
                return {}
            case Cut():
                return {"at": list(map(_point, step.structure.scene.cuts))}
            case Isolate() | Depict():
                return {"body": self._body(step.body)}
            case Balance():
                return {"equations": list(map(self._equation, step.equations))}
            case Replace() | Solve() | Evaluate():
                return {"derivations": list(map(self._derivation, step.derivations))}
            case Check():
                return {
                    "equations": list(map(self._equation, step.equations)),
                    "derivations": list(map(self._derivation, step.derivations)),
                }
            case Collect() | Summarise():
                return {"results": list(map(self._result, step.results))}
            case Tabulate():
                return {"rows": self._key_values(step)}
            case Listing():
                return {"header": self._cells(step.header), "rows": list(map(self._cells, step.rows))}
            case Compare():
                return {"rows": [{"name": self._text(name), "values": values} for name, values in step.rows]}
            case Plot():
                return {"diagrams": list(map(self._diagram, step.diagrams))}
            case FrameDiagram():
                return {"diagrams": [self._diagram_on(bar, diagram) for bar, diagram in step.diagrams]}
            case StressDiagram():
                return {"stresses": list(map(self._stresses, step.stresses))}
            case Sketch():
                return {"vectors": list(map(self._vector, step.vectors))}
            case _:
                assert_never(step)

    def _cells(self, row: Sequence[Cell]) -> list[object]:
        return [self._cell(cell) for cell in row]

    def _cell(self, cell: Cell) -> object:
        if isinstance(cell, Word):
            return " ".join((cell.id, *(fact for fact in cell.facts.values() if isinstance(fact, str))))
        if isinstance(cell, Quantity | Alias):
            return cell.value
        return self._text(cell) if cell else None

    def _key_values(self, step: Tabulate) -> list[Json]:
        names = [self._text(name) for name in step.columns]
        return [
            {"at": row.at, "side": row.side, "values": dict(zip(names, row.values, strict=True))}
            for row in step.rows
        ]

    def _stresses(self, stresses: Stresses) -> Json:
        values = [{"y": y, "value": stress.value} for y, stress in stresses.keys]
        return {"name": self._text(stresses.name), "values": values}

    def _vector(self, vector: Vector) -> Json:
        return {"name": self._text(vector.name), "from": _point(vector.tail), "to": _point(vector.tip)}

    def _diagram_on(self, bar: tuple[Point, Point], diagram: Diagram) -> Json:
        return {"bar": list(map(_point, bar))} | self._diagram(diagram)

    def _diagram(self, diagram: Diagram) -> Json:
        pieces = [_interval(piece.interval) | {"value": piece.function} for piece in diagram.pieces]
        return {"name": self._text(diagram.name), "pieces": pieces}

    def _text(self, formula: Formula) -> str:
        return _TEXT.line(self.printer.formula(formula))

    def _body(self, body: FreeBody) -> Json:
        return {
            "bars": [[_point(start), _point(end)] for start, end in body.scene.bars],
            "curves": [
                {"y": curve.height, "from": curve.start, "to": curve.end} for curve in body.scene.curves
            ],
            "supports": [
                {"name": support.name, "type": support.kind, "at": _point(support.at)}
                for support in body.scene.supports
            ],
            "regions": [
                {
                    "shape": region.kind,
                    "points": list(map(_point, region.points)),
                    "radius": region.radius,
                    "hole": region.is_hole,
                }
                for region in body.scene.regions
            ],
            "hinges": [_point(hinge) for hinge in body.scene.hinges],
            "actions": [self._action(action) for action in body.actions],
            "distributed": [
                {
                    "intensity": load.intensity,
                    "direction": [load.direction.x, load.direction.y],
                    "from": _point(load.start),
                    "to": _point(load.end),
                }
                for load in body.scene.distributed_loads
            ],
        }

    def _size(self, action: Action | Amount) -> Json:
        if isinstance(action.size, Name):
            return {"name": self._text(action.size)}
        return _present(
            {
                "name": self._text(action.name) if action.name and not action.is_reversed else None,
                "size": value_of(action.size, {}),
            }
        )

    def _action(self, action: Action) -> Json:
        common = {"role": action.role, **self._size(action), "at": _point(action.at)}
        if isinstance(action, Couple):
            return {"kind": "couple", **common, "direction": "ccw" if action.turn > 0 else "cw"}
        return {"kind": "force", **common, "direction": [action.direction.x, action.direction.y]}

    def _equation(self, equation: Equation) -> Json:
        terms = [
            {"sign": term.sign, **self._size(term.action)}
            | {
                key: value_of(part, {})
                for key, part in (("component", term.component), ("arm", term.arm))
                if part
            }
            for term in equation.terms
        ]
        head = {"axis": equation.axis, "about": equation.about or None, "number": self.numbers.get(equation)}
        return _present(head) | {"text": " = ".join(map(self._text, equation.sides)), "terms": terms}

    def _derivation(self, derivation: Derivation) -> Json:
        lines = [
            {
                "reason": line.reason,
                "depth": line.depth,
                "text": _TEXT.line(equated(map(self.printer.formula, line.sides))),
            }
            for line in derivation.lines
        ]
        return _present({"lines": lines, "result": derivation.result and self._result(derivation.result)})

    def _result(self, result: Result) -> Json:
        fields = {"name": self._text(result.name), "value": result.value, "number": self.numbers.get(result)}
        return _present(fields) | _interval(result.interval)

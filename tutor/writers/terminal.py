"""Pages as Rich text. The template arranges them; `Screen` wraps, aligns and draws."""

import errno
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path

import jinja2
from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from ..figures.sheet import Medium
from ..trace.drawing import Caption, Label
from .cells import rasterised
from .document import Band, Display, Document, Entry, Figure, Page, Paragraph, Prose, Row, Table
from .maths.as_text import TextMath, in_ascii
from .maths.formulas import Printer
from .maths.layout import Math, is_token
from .sandbox import for_templates
from .templating import environment, slot, with_fallback, with_slots
from .wrapping import filled, spaces

_PUNCTUATION = str.maketrans(
    {"’": "'", "‘": "'", "“": '"', "”": '"', "–": "-", "—": "-", "≤": "<=", "≥": ">="}
)


class StandardOutput(Console):
    def show(self, text: Text) -> None:
        if self.color_system is None:
            # With no colour to work out, Rich would only take time.
            self.file.write(text.plain)
            self.file.flush()
        else:
            self.print(text, end="", soft_wrap=True)

    def on_broken_pipe(self) -> None:
        """Rich would exit with 1, which means a wrong answer."""
        raise BrokenPipeError(errno.EPIPE, "Broken pipe")


def write_terminal(
    document: Document, pages: Sequence[Page], width: int, encoding: str, templates: Path | None
) -> Text:
    """Only characters of `encoding` are used; where it lacks our symbols, they are spelt in ASCII."""
    screen = Screen(document.answer_mark, width, encoding)
    noted = _with_incline_note(pages, document.incline_note, screen)
    return laid_out("pages", screen, templates, document=document, pages=noted)


def _with_incline_note(pages: Sequence[Page], note: Prose, screen: "Screen") -> list[Page]:
    """Under the first figure that has ∠ in a label."""
    figures = (block for page in pages for block in page.blocks if isinstance(block, Figure))
    first = next((figure for figure in figures if screen.labels_an_incline(figure)), None)

    def noted(entry: Entry) -> Entry:
        if first is None or first not in entry.blocks:
            return entry
        after = entry.blocks.index(first) + 1
        return replace(entry, blocks=(*entry.blocks[:after], Paragraph(note), *entry.blocks[after:]))

    return [replace(page, bands=(Band(tuple(map(noted, page.entries))),)) for page in pages]


def laid_out(name: str, screen: "Screen", templates: Path | None, **content: object) -> Text:
    def rendered(overrides: Path | None) -> Text:
        template = _environment(overrides).get_template(f"terminal/{name}.txt.j2")
        parts = with_slots(lambda: template.generate(screen=screen, **content))
        return Text("").join(screen.shown(part) for part in parts)

    return with_fallback(rendered, templates)


@lru_cache(maxsize=4)
def _environment(overrides: Path | None) -> jinja2.Environment:
    return environment(overrides, slot)


def _can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


class Screen:
    """`rows` is the height that a figure should keep to, where it can."""

    def __init__(self, answer_mark: Prose, width: int, encoding: str, rows: int | None = None) -> None:
        # The last column is left empty, since some terminals wrap on reaching it.
        self.answer_mark, self.width, self.encoding, self.rows = answer_mark, width - 1, encoding, rows
        self.is_ascii = not _can_encode("━↺①−₁┊", encoding)
        self._math = TextMath(ascii_only=self.is_ascii)
        self._media: dict[Printer, tuple[Medium, Callable[[Caption], str]]] = {}

    def shown(self, part: object) -> Text:
        if isinstance(part, Text):
            return part
        if isinstance(part, str | Prose):
            return Text(self._plain(part))
        raise TypeError(f"the terminal cannot show a {type(part).__name__}")

    @for_templates
    def across(self, left: Prose, right: Prose, styles: tuple[str, str]) -> Text:
        """At the two ends of one line, if they fit."""
        first, second = self._plain(left), self._plain(right)
        gap = self.width - 1 - cell_len(first + second)
        if gap >= 2:
            return Text.assemble(" ", (first, styles[0]), spaces(gap), (second, styles[1]))
        return Text("\n").join(
            self.wrapped(prose, 1, style) for prose, style in zip((left, right), styles, strict=True)
        )

    @for_templates
    def rule(self, character: str, style: str) -> Text:
        return Text.assemble(" ", (character * (self.width - 1), style))

    @for_templates
    def wrapped(
        self, prose: Prose, indent: int, style: str = "", marker: str = "", marker_style: str = ""
    ) -> Text:
        """A paragraph, with `marker` in the margin of its first line."""
        indent = max(indent, cell_len(marker) + 2) if marker else indent
        lines = filled(self._words(prose), self.width - indent, 0)
        first = Text.assemble(" ", (marker, marker_style), spaces(indent - 1 - cell_len(marker)))
        return first + Text("\n" + spaces(indent)).join(Text(line, style) for line in lines)

    @for_templates
    def run_in(self, lead: Prose, joint: str, prose: Prose, indent: int, style: str) -> Text:
        """A paragraph that opens with `lead`."""
        text = self.wrapped(Prose((*lead.spans, joint, *prose.spans)), indent)
        text.stylize(style, indent, indent + len(self._plain(lead) + joint))
        return text

    @for_templates
    def display(
        self, display: Display, indent: int, numbering: str, pointer: str, styles: Mapping[str, str]
    ) -> Text:
        """Each row has its lead to the left; its number and answer mark stand at the right margin."""
        leads = [self._plain(row.lead) for row in display.rows]
        lead_width = max(map(cell_len, leads)) + 2 if any(leads) else 0
        leads_fit_beside = lead_width < (self.width - indent) / 2.5
        start = indent + (lead_width if leads_fit_beside else 2)
        lines = []
        for index, (row, lead) in enumerate(zip(display.rows, leads, strict=True)):
            if index and lead and not display.rows[index - 1].lead:
                lines.append(Text())
            body = self._indented_body(row, start, styles["result"])
            if lead and leads_fit_beside:
                body[0] = (
                    Text(spaces(indent)).append(lead, styles["lead"]) + body[0][indent + cell_len(lead) :]
                )
            elif lead:
                lines.append(self.wrapped(row.lead, indent, styles["lead"]))
            lines += body
            if tag := self._tag(row, numbering, pointer):
                self._put_at_right_margin(lines, tag, styles["answer" if row.is_answer else "lead"])
        return Text("\n").join(lines)

    def _tag(self, row: Row, numbering: str, pointer: str) -> str:
        """Its note, its number and its answer mark."""
        tag = numbering.format(row.number) if row.number else ""
        if row.is_answer:
            tag += f" {pointer}{self._plain(self.answer_mark)}"
        return f"{self._plain(row.note)}  {tag.strip()}".strip()

    def _put_at_right_margin(self, lines: list[Text], tag: str, style: str) -> None:
        if lines[-1].cell_len + cell_len(tag) + 2 > self.width:
            lines.append(Text())
        lines[-1].append(spaces(self.width - lines[-1].cell_len - cell_len(tag)))
        lines[-1].append(tag, style)

    @for_templates
    def table(self, table: Table, indent: int, rule: str, style: str) -> Text:
        rows = (table.header, *table.rows)
        widths = [max(cell_len(self._plain(cell)) for cell in column) for column in zip(*rows, strict=True)]
        while sum(widths) + 3 * (len(widths) - 1) > self.width - indent:
            widths[widths.index(max(widths))] -= 1
        lines = []
        for row in rows:
            cells = [filled(self._chunks(cell), width, 1) for cell, width in zip(row, widths, strict=True)]
            for depth in range(max(map(len, cells))):
                texts = [cell[depth] if depth < len(cell) else "" for cell in cells]
                padded = (
                    text + spaces(width - cell_len(text)) for text, width in zip(texts, widths, strict=True)
                )
                lines.append(Text((spaces(indent) + "   ".join(padded)).rstrip()))
        lines.insert(1, Text(spaces(indent)).append("   ".join(rule * width for width in widths), style))
        return Text("\n").join(lines)

    @for_templates
    def figure(self, figure: Figure, styles: Mapping[str, str]) -> Text:
        lines = []
        medium, text_of = self.medium_for(figure.printer)
        for row in rasterised(figure.on(medium), text_of, ascii_only=self.is_ascii):
            runs = (
                ("".join(glyph for glyph, _ in run), styles[ink])
                for ink, run in groupby(row, lambda cell: cell[1])
            )
            line = Text.assemble(*runs)
            line.rstrip()
            lines.append(line)
        return Text("\n").join(lines)

    def labels_an_incline(self, figure: Figure) -> bool:
        parts = figure.on(self.medium_for(figure.printer)[0]).primitives
        return any(isinstance(part, Label) and part.caption.incline for part in parts)

    def medium_for(self, printer: Printer) -> tuple[Medium, Callable[[Caption], str]]:
        """With the text of its captions."""
        if printer not in self._media:
            text_of = cache(lambda caption: self._plain(Prose((printer.caption(caption),))))
            medium = Medium(
                self.width, is_grid=True, measure=lambda caption: (len(text_of(caption)), 2), rows=self.rows
            )
            self._media[printer] = medium, text_of
        return self._media[printer]

    def _plain(self, prose: Prose | str) -> str:
        spans = (prose,) if isinstance(prose, str) else prose.spans
        return encodable(
            "".join(span if isinstance(span, str) else self._math.line(span) for span in spans), self.encoding
        )

    def _words(self, prose: Prose) -> list[str]:
        """What a paragraph may break before: a word, or a whole piece of mathematics."""
        spans = (
            span if isinstance(span, str) else self._math.line(span).replace(" ", "\xa0")
            for span in prose.spans
        )
        return [encodable(word, self.encoding) for word in re.findall(" *[^ ]+", "".join(spans))]

    def _chunks(self, prose: Prose) -> list[str]:
        """What a display may break before: a word, or an operator outside brackets."""
        chunks: list[str] = []
        for span in prose.spans:
            chunks += re.findall(" *[^ ]+| +", span) if isinstance(span, str) else self._terms(span)
        return [encodable(chunk, self.encoding) for chunk in chunks]

    def _terms(self, math: Math) -> list[str]:
        terms = [""]
        for node, piece in zip(math, self._math.pieces(math), strict=True):
            if is_token(node, "binary", "relation") and terms[-1]:
                terms.append("")
            terms[-1] += piece
        # "= 0" is not left on a line by itself.
        if len(terms) > 2 and terms[-1][2:] == " 0":
            last = terms.pop()
            terms[-1] += last
        return terms

    def _indented_body(self, row: Row, indent: int, result_style: str) -> list[Text]:
        room = self.width - indent
        style = result_style if row.is_answer or row.number else ""
        hang = min(cell_len(self._plain(Prose((row.hang,)))) + 1, room // 3) if row.hang else 0
        lines = filled(self._chunks(row.body), room - hang, 4)
        return [Text(spaces(indent)).append(spaces(hang) + line, style) for line in lines]


def encodable(text: str, encoding: str) -> str:
    text = text.replace("\xa0", " ")
    if _can_encode(text, encoding):
        return text
    return "".join(
        character if _can_encode(character, encoding) else _transliterated(character) for character in text
    )


def _transliterated(character: str) -> str:
    plain = unicodedata.normalize("NFKD", in_ascii(character.translate(_PUNCTUATION)))
    return plain.encode("ascii", "ignore").decode() or "?"

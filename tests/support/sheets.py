"""Students' sheets and their keys, as they are set for paper."""

import re

from tutor.publish.blanks import bare, without_last, without_results
from tutor.publish.sheet import sheet_and_key
from tutor.trace.drawing import Label
from tutor.writers.document import Display, Figure, Paragraph, Table, Title
from tutor.writers.maths.as_text import plain
from tutor.writers.paper import drawn
from tutor.writers.styles import Style


def blanked(trace, blank, style="textbook"):
    if blank == "all":
        return bare(trace)
    look = Style(style)
    return without_results(trace, look) if blank == "results" else without_last(trace, blank, look)


def documents(trace, blank, style="textbook"):
    """The sheet and the key."""
    return sheet_and_key(blanked(trace, blank, style), Style(style))


def entries_of(document):
    return [entry for page in document.pages for entry in page.entries if entry.blocks]


def blocks_of(document, kind):
    return [block for page in document.pages for block in page.blocks if isinstance(block, kind)]


def sentences_of(document):
    return [" ".join(plain(block.text.spans).split()) for block in blocks_of(document, Paragraph)]


def text_of(document):
    """All that is printed, with the labels of the figures."""
    proses = [block.text for block in blocks_of(document, Paragraph | Title)]
    for display in blocks_of(document, Display):
        proses += [prose for row in display.rows for prose in (row.lead, row.body)]
    for table in blocks_of(document, Table):
        proses += [cell for row in (table.header, *table.rows) for cell in row]
    texts = [plain(prose.spans) for prose in proses]
    for figure in blocks_of(document, Figure):
        labels = (label for label in drawn(figure).primitives if isinstance(label, Label))
        texts += [plain([figure.printer.caption(label.caption)]) for label in labels]
    return re.sub(r"(?<=\d)[\u2009\u202f](?=\d{3}\b)", "", " | ".join(texts))

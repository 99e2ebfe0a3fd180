"""Figures on each sort of medium, and what must hold of them all."""

from dataclasses import replace
from itertools import combinations

from tutor.trace.drawing import Arrow, Box, Label
from tutor.writers.compose import compose
from tutor.writers.document import Figure
from tutor.writers.maths.as_text import TextMath
from tutor.writers.paper import paper_medium
from tutor.writers.terminal import Screen

MEDIUM_COUNT = 4


def figures_of(document):
    return [block for page in document.pages for block in page.blocks if isinstance(block, Figure)]


def papers(printer):
    """The textbook's, and the manual's compact one."""
    full = paper_medium(printer)
    return full, replace(full, width=44, rows=15)


def media(printer):
    screens = [Screen("Ans.", width, "utf-8") for width in (80, 50)]
    return (*papers(printer), *(screen.medium_for(printer)[0] for screen in screens))


def drawings(trace):
    """Each figure on both papers and in two terminals."""
    figures = figures_of(compose(trace))
    media_of = {printer: media(printer) for printer in {figure.printer for figure in figures}}
    return [(figure.on(medium), medium) for figure in figures for medium in media_of[figure.printer]]


def of_kind(drawing, kind):
    return [part for part in drawing.primitives if isinstance(part, kind)]


def boxes_by_text(drawing, printer):
    return {TextMath().line(printer.caption(label.caption)): label.box for label in of_kind(drawing, Label)}


def assert_clear(drawing, medium):
    labels = of_kind(drawing, Label)
    boxes = [label.box for label in labels]
    assert boxes
    assert not [pair for pair in combinations(boxes, 2) if pair[0].meets(pair[1])]
    if medium.is_compact:
        assert max(box.right for box in boxes) - min(box.left for box in boxes) <= 90
    else:
        assert all(box.left >= -0.5 and box.right <= medium.width - 0.5 for box in boxes)
    upright = [arrow for arrow in of_kind(drawing, Arrow) if arrow.tail.x == arrow.tip.x]
    shafts = [Box(a.tip.x, min(a.tip.y, a.tail.y), a.tip.x, max(a.tip.y, a.tail.y)) for a in upright]
    assert not [box for box in boxes if any(map(box.meets, shafts))]
    assert medium.is_grid or not any(label.caption.incline for label in labels)

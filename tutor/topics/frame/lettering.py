"""Letters for the places between joints: those that questions ask about, and those where loads act."""

from collections.abc import Iterator, Mapping
from itertools import count

from ...algebra.exact import Exact
from ...mechanics.equilibrium.plan import spare_name
from ...model.structure import LineLoad, Member
from .problem import Frame
from .questions import ValueInFrame

Letters = Mapping[tuple[Member, Exact], str]

# None of them is the letter of a force or a moment.
_SPARE_LETTERS = "KJHGUZ"


def letters_of(frame: Frame) -> Letters:
    questions = (question for question in frame.questions if isinstance(question, ValueInFrame))
    places = [(face.member, face.x) for question in questions for face in question.faces if not face.joint]
    loaded = {
        (given.member, given.load.root)
        for given in frame.member_loads
        if not isinstance(given.load, LineLoad)
    }
    for member in frame.members:
        places += [(member, x) for x in frame.stations[member] if (member, x) in loaded]
    return dict(zip(dict.fromkeys(places), _spare_letters(frame), strict=False))


def _spare_letters(frame: Frame) -> Iterator[str]:
    taken = {*frame.joints, *frame.notation.symbols, *(given.symbol for given in frame.givens)}
    taken.add(spare_name(frame.joints))
    for number in count():
        for letter in _SPARE_LETTERS:
            if (label := f"{letter}{number or ''}") not in taken:
                yield label

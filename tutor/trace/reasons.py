"""Why a step is taken. Each reason is a class, whose fields are the facts of its sentence."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import Any, ClassVar, Self, dataclass_transform, get_origin

from ..model.structure import Member
from ..skills import Skill
from .equations import Derivation
from .formula import Name


class Handout(Enum):
    """What a student's sheet does with a step."""

    # A gap takes its place. It names what is to be found, and nothing else.
    HIDDEN = auto()
    # Not even a gap, since that the step is there at all says something of the answer.
    OMITTED = auto()
    # A gap under its own sentence, which says what to do or what the names stand for, but no result.
    EXPLAINED = auto()
    # Its diagrams become blank axes.
    AXES = auto()
    # It only sets the working up, so `--blank results` shows it, with results by their names.
    SET_UP = auto()
    # It stays wherever there are steps.
    KEPT = auto()
    # It gives data of the problem, so every sheet has it.
    GIVEN = auto()


class Asking(Enum):
    """What the tutor does with a step."""

    # It asks for the step's free body, equations or results.
    USUAL = auto()
    # It says the sentence before the next equations, which cannot be understood without it.
    NOTE = auto()
    # It shows the picture beside later questions whose reason `is_about_the_picture`.
    PICTURE = auto()
    # It asks once the free body that the results belong to has been chosen.
    WITH_FREE_BODY = auto()
    # It asks one question for all such steps: which of these are zero?
    BY_INSPECTION = auto()
    # It neither asks nor shows the step.
    NEVER = auto()


class GoesWith(Enum):
    """When a walkthrough is cut down to its questions, what keeps a step that no answer is worked from."""

    NOTHING = auto()
    # The step after it, or before it.
    NEXT = auto()
    PREVIOUS = auto()
    # Any working that follows, up to the next step that goes with its own.
    WHAT_FOLLOWS = auto()
    # Any working of its method, or of its member.
    METHOD = auto()
    MEMBER = auto()
    EVERYTHING = auto()


@dataclass_transform(kw_only_default=True)
class Phrase:
    """A block of narration, with the facts that it may use. The JSON shows its `id`.

    Subclasses are not dataclasses, since making hundreds of those would slow every start.
    """

    id: ClassVar[str]
    file: ClassVar[str]
    _defaults: ClassVar[dict[str, Any]]

    def __init_subclass__(cls, id: str = "", file: str = "") -> None:
        """One with no `id` only gathers what others share."""
        if id:
            cls.id = id
        if file:
            cls.file = file
        cls._defaults = {name: getattr(cls, name) for name in cls.fact_types() if hasattr(cls, name)}

    def __init__(self, **facts: Any) -> None:
        self.__dict__.update(facts)

    @classmethod
    def declared(cls) -> Iterator[type[Self]]:
        """All that have an id of their own, among the modules imported so far."""
        for kind in cls.__subclasses__():
            if "id" in vars(kind):
                yield kind
            yield from kind.declared()

    @classmethod
    def fact_types(cls) -> dict[str, Any]:
        declared: dict[str, Any] = {}
        for base in reversed(cls.__mro__):
            declared |= vars(base).get("__annotations__", {})
        return {name: kind for name, kind in declared.items() if get_origin(kind) is not ClassVar}

    @property
    def facts(self) -> dict[str, Any]:
        return self._defaults | self.__dict__

    def with_facts(self, **changes: Any) -> Self:
        return type(self)(**self.__dict__ | changes)


class Word(Phrase, file="words"):
    """A table's cell in words."""


class Subject(Phrase, file="subject"):
    """What an illustration shows, in words that follow "Sketch" or "Draw the free body of"."""


class Wanted(Phrase, file="wanted"):
    """What a question asks for, in words that follow "Find"."""


class Verdict(Phrase, file="verdict"):
    """An answer in words."""


class Caution(Phrase, file="summarise"):
    """A sentence that the results must not be read without."""


class Reason(Phrase):
    """Declared as `class Weights(Reason, id="weights", step=Evaluate)`, with any of these set.

    skill: what the step exercises, if not its topic's own skill.
    question: the tutor's question for it, if it has one of its own.
    is_said_once: the parts of a question share it, as they do a sign convention.
    is_minor: a solutions manual gives it no number, since it belongs to the move before.
    stands_for_working: a remark that other data would make a step. It is numbered, lest a sheet tell.
    goes_with: see `solving/pruning.py` for what is usual.
    is_always_asked: the tutor takes it up even where only a page in more detail shows it.
    is_divisible: its sentence holds for any of its equations or results, so the others may be left out.
    has_by_products: of its results, only those in the summary are marked as answers.
    member: the member whose working it is part of.
    """

    skill: ClassVar[Skill | None] = None
    handout: ClassVar[Handout] = Handout.HIDDEN
    asking: ClassVar[Asking] = Asking.USUAL
    question: ClassVar[str] = ""
    is_about_the_picture: ClassVar[bool] = False
    is_said_once: ClassVar[bool] = False
    is_minor: ClassVar[bool] = False
    stands_for_working: ClassVar[bool] = False
    goes_with: ClassVar[GoesWith | None] = None
    is_always_asked: ClassVar[bool] = False
    is_divisible: ClassVar[bool] = False
    has_by_products: ClassVar[bool] = False

    member: Member | None = None

    def __init_subclass__(cls, id: str = "", file: str = "", step: Any = None) -> None:
        super().__init_subclass__(id, step.kind if step else file)

    @property
    def shows_peaks(self) -> bool:
        """Whether a greatest value could be read from it."""
        return False

    @property
    def rests_on_results(self) -> bool:
        """Which forces a member has at its ends, and which way they act, is itself a result."""
        return self.member is not None

    def on_handout(self) -> Self:
        """Its sentence where results go by their names."""
        return self

    def for_only(self, derivations: Sequence[Derivation]) -> Self:
        """Its sentence where the rest of its working is left out."""
        return self

    def prompt(self) -> "Prompt | None":
        """What its gap says, if not the usual words for its kind of step."""
        return None

    def names_to_find(self, found: list[Name]) -> list[Name]:
        """Those of its results that a gap may name."""
        return found


class Statement(Reason, file="statement"):
    """The problem in words. Every sentence of its walkthrough may use these facts too.

    It `foretells_answers` if a sheet may name the results of its summary, since that gives nothing away.
    """

    foretells_answers: ClassVar[bool] = False

    noun: str = "structure"


class Greatest(Reason):
    """It finds a greatest value. Where it is hidden, so are the steps of its member that `shows_peaks`."""

    shows_peaks = True
    is_minor = True
    is_over_all_members: ClassVar[bool] = False


class Plotted(Reason):
    """Diagrams of these `names`. `side` is that on which M is drawn."""

    handout = Handout.AXES
    shows_peaks = True

    names: Sequence[Name]
    side: str


class Prompt(Reason, file="gap"):
    """What a handout says in place of a step, with the least `room` to work in, in millimetres.

    `--blank last:N` counts the steps whose prompt `asks_for_working`.
    """

    asks_for_working: ClassVar[bool] = False
    is_numbered: ClassVar[bool] = True

    room: float = 0.0

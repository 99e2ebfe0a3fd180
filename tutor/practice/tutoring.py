"""What a topic may tell the tutor, beyond what its trace does."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar

from ..algebra.exact import Exact
from ..algebra.units import Dimension
from ..model.structure import Member, Support
from ..skills import Skill
from ..trace.formula import Formula, Name
from ..trace.reasons import Reason
from ..trace.roles import POSITION_FOUND
from .judging.variables import Segment, Spelling, ValueAt, Variable

if TYPE_CHECKING:
    from ..model.problem import Problem
    from ..trace.steps import Step
    from .deformation.routes import Route
    from .judging.judgement import Judgement, Judging, Situation
    from .judging.lesson import Lesson
    from .judging.quantities import Helper
    from .naming.loads import GivenLetters
    from .teaching.tasks import Goal


class Tutoring:
    """With none of this, the tutor takes its questions from the reasons, and its names from the roles.

    To add to that, subclass this in the topic's `tutoring.py` and name the subclass in `Topic.tutoring`.

    asks_about_supports: whether a lesson opens by asking which reactions each support can give.
    pictured_skills: every step of these methods is asked beside the last `Asking.PICTURE`.
    trusts_own_mistakes: whether one of its `wrong_values` is named alone, though a general slip also fits.
    """

    trusts_own_mistakes: ClassVar[bool] = False
    asks_about_supports: ClassVar[bool] = True
    pictured_skills: ClassVar[Collection[Skill]] = ()

    def __init__(self, lesson: "Lesson") -> None:
        self.lesson = lesson

    # What a student may type. Keys have no underscores.

    def data(self) -> Mapping[str, Exact]:
        """Given values that may be typed by letter, such as E."""
        return {}

    def spellings(self) -> Iterable[Spelling]:
        """More names for results, and names for values that no step finds. A role's own names win.

        A key that comes twice has two meanings, the likelier first. One with a space in it is a phrase.
        """
        return ()

    def helpers(self, dimension: Dimension) -> Iterable["Helper"]:
        """Values on the way that have no usual name, such as an angle, which a student may give any."""
        return ()

    def givens(self) -> Iterable["GivenLetters"]:
        """The letters that books have for the loads and lengths. Any other meaning of a letter wins."""
        return ()

    def numbered_members(self) -> "Sequence[Member]":
        """Those whose forces a student may call S1, S2 and so on."""
        return ()

    def book_names(self) -> Iterable[Spelling]:
        """What books call the quantities of statics. They are listed only if no other name fits."""
        return ()

    def names_in(self, segment: Segment) -> Iterable[Spelling]:
        """Those book names that depend on the segment in hand."""
        return ()

    def names_with_no_place(self) -> Iterable[Spelling]:
        """Those, such as a plain θ, that may be of any of several places, if no place is in hand."""
        return ()

    def names_beside(self, asked: Variable) -> Iterable[Spelling]:
        """Those that have a meaning of their own while this is asked for. They come before all others."""
        return ()

    def loose_names(self) -> Collection[str]:
        """Those that books use for several things. A value under one is wrong only by a known mistake."""
        return ()

    def rival_values(
        self, situation: "Situation", word: str, subject: Variable
    ) -> Iterable[tuple[str, Exact]]:
        """What `word` may truly be in another book, each with the verdict that says so, if it has its own."""
        return ()

    def positions(self) -> Sequence[Variable]:
        """What a plain x may stand for, in a line that finds it."""
        return self.lesson.with_role(POSITION_FOUND)

    def values_at_places(self) -> Sequence[Variable]:
        """Those, such as M(4 m), that the lesson asks for. Any name for one of them means that very one."""
        return ()

    def end_moments(self, value_at: ValueAt) -> Iterable[Spelling]:
        """The moments on the ends of spans, where no step need find them."""
        return ()

    # Judging.

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        """The verdict on a line. `judge` gives the usual one, and may be asked again in other terms."""
        return judge(self.lesson, situation, typed)

    def widened(self) -> "Lesson | None":
        """A lesson with functions of x, where the problem's questions stop short of them."""
        return None

    # The lesson.

    def statement(self) -> Reason:
        """The problem in words, asking for no more than the lesson does."""
        return self.lesson.trace.opening.reason

    def opening_steps(self) -> "Sequence[Step]":
        """What is shown under the statement."""
        return [self.lesson.trace.opening]

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        """What to ask for, given the goals that the trace suggests and the student's route."""
        return usual

    def reply_to(self, typed: str) -> tuple[str, dict[str, object]] | None:
        """The block of `replies.j2`, and its facts, for a plain question that only this topic can answer."""
        return None

    def made_needless(self, known: Collection[Variable]) -> Iterable[Variable]:
        """Results that the working goes on to use, but that a student who has these can do without."""
        return ()

    def leeway(self, variable: Variable) -> Iterable[Exact]:
        """Other values that books give it, and that will do as well."""
        return ()

    def as_first_released(self) -> "Problem | None":
        """The problem, put so that its working goes as it did in release 0.1.0."""
        return None

    # Mistakes. Their ids name blocks in `narration/practice/mistakes.j2`.

    def wrong_values(self, variable: Variable) -> Iterable[tuple[str, Exact]]:
        """The topic's own mistakes, each with the value that it gives this variable."""
        return ()

    def formulas(self, variable: Variable) -> Iterable[Formula]:
        """How books work it out, beside the formula of the working. See `formulas/declaring.py`."""
        return ()

    def products_of(self, variables: Collection[Variable]) -> Iterable[Variable]:
        """Quantities with book formulas that may be typed as a product of these, as A₁y₁ is."""
        return ()

    def conditions(self) -> Iterable[Formula]:
        """Book equations between unknowns that are not equilibrium, each as a formula that comes to zero."""
        return ()

    # Routes through a deflection or an indeterminate structure. See `deformation/routes.py`.

    def methods(self) -> Sequence[str]:
        """Those that a lesson on this problem can follow."""
        return ()

    def deflection_method(self) -> str:
        """How the working finds a deflection, if it does."""
        return ""

    def releasable(self) -> Sequence[Name]:
        """The forces that a student might take as redundants."""
        return ()

    def inner_supports(self) -> Sequence[str]:
        """Those that a beam runs on over, so that the moment there may be a redundant."""
        return ()

    # The structure.

    def rigidities(self) -> Collection[Exact]:
        """Each different EI."""
        return ()

    def wall_couples(self) -> Mapping[Variable, int]:
        """Reaction couples that may be called sagging or hogging, each with the sign of a sagging one."""
        return {}

    def runs_on_over(self, support: Support) -> bool:
        """Whether there may be a bending moment there, though the support gives no couple."""
        return False

    def thrust(self) -> Exact | None:
        """The horizontal reaction that all supports share."""
        return None

    def resultant(self) -> Mapping[str, Variable]:
        """Its "x", "y" and "moment", where the loads are added up rather than balanced."""
        return {}

"""Plain questions, answered from the trace and a glossary. Only help with the task in hand is recorded."""

import re
from collections.abc import Callable
from dataclasses import replace

from ...writers.document import Block, Paragraph
from ..teaching.commands import demonstrated, hinted, in_small_steps, obeyed
from ..teaching.moves import Move
from ..teaching.session import Session
from ..teaching.tasks import Choose, Construct, Equate, Locate
from ..teaching.views import Views
from . import signs
from .aiming import equation_for
from .enquiry import Enquiry
from .equation_hints import SumHints, is_of_actions
from .glossary import terms_in
from .hints import PRINCIPLE, WHERE_TO_LOOK, hint
from .intents import begins_as_a_question, intent_of, plain, vocabulary
from .ladder import general_principle
from .last_line import slip_at
from .meanings import meaning, of_variable
from .origins import origin
from .progress import found_so_far, what_is_left
from .wordings import Intent

_LONGEST_QUESTION = 200
# With an = sign in it, anything else may be an answer.
_ASKS_OF_A_LINE = re.compile(r"why |how (?:do|is|come) |where do |what do ")
# As in "what is 8*cos(30)?".
_ARITHMETIC = re.compile(r"(?i)what(?:'?s| is) +(?P<sum>(?:sqrt|sin|cos|tan|[\d(.]).*[-+*/^(×].*?)[ ?]*")
_TYPING_TOPICS = {
    "root": r"root|sqrt",
    "power": r"power|exponent|square|cube",
    "fraction": r"fraction|divi|times|multipl",
    "angle": r"\b(?:sin|cos|tan|arctan|inverse|degree|angle|trig)",
    "greek": r"greek|theta|sigma|delta|\bpi\b|subscript|name",
    "bracket": r"macaulay|bracket",
    "calculator": r"calculator",
}


def reply_to(session: Session, typed: str) -> Move | None:
    """None for what may be an answer, a pick or a request. On a screen that waits, nothing moves."""
    if len(typed) > _LONGEST_QUESTION:
        return None
    words = plain(typed)
    # The w_y of "wy = 2.16" is no slip for "why".
    has_words_first = len(typed.partition("=")[0].split()) > 1
    if "=" in typed and not (has_words_first and _ASKS_OF_A_LINE.match(words)):
        return None
    enquiry, is_waiting = Enquiry(session, typed, words), session.state.screen != "question"
    if own := session.lesson.tutoring.reply_to(typed):
        return _with_the_screen_kept(enquiry, Move(session, enquiry.reply(own[0], **own[1])))
    intent = Intent.STUCK if typed.startswith("??") else intent_of(words)
    if intent and not _may_be_an_answer(enquiry, intent):
        move = _answer(enquiry, intent)
    elif is_waiting and words and (typed.endswith("?") or begins_as_a_question(words)):
        move = Move(session, _as_best_understood(enquiry))
    else:
        return None
    return _with_the_screen_kept(enquiry, move)


def in_place_of_an_error(session: Session, typed: str, move: Move) -> Move:
    """Words that could not be read as an answer get a reply in words."""
    if move.tone != "unreadable" or "=" in typed or len(typed) > _LONGEST_QUESTION:
        return move
    enquiry = Enquiry(session, typed, plain(typed))
    words = re.findall(r"\b[a-z]{2,}\b", enquiry.words)
    is_english = len(words) > 2 or (bool(words) and vocabulary().issuperset(words))
    is_prose = is_english and not re.search(r"[\d+*/^]", typed)
    takes_words = isinstance(session.task, Choose | Construct | Locate)
    if typed.endswith("?") or begins_as_a_question(enquiry.words) or (is_prose and not takes_words):
        return Move(session, _as_best_understood(enquiry))
    return move


def _as_best_understood(enquiry: Enquiry) -> list[Block]:
    if re.match(r"(?:is|would|could) (?:it|the answer)\b", enquiry.words):
        return enquiry.reply("type_it_alone")
    is_a_bare_term = not begins_as_a_question(enquiry.words) and enquiry.words.count(" ") < 4
    return (is_a_bare_term and enquiry.typed.endswith("?") and meaning(enquiry)) or _not_understood(enquiry)


def _not_understood(enquiry: Enquiry) -> list[Block]:
    return enquiry.reply("not_understood")


def _may_be_an_answer(enquiry: Enquiry, intent: Intent) -> bool:
    state, task = enquiry.session.state, enquiry.session.task
    if intent is Intent.AGREEING or enquiry.words in ("next", "move on", "more"):
        # It goes on from a screen that waits, and says yes to a question about senses.
        return state.screen != "question" or state.doubted is not None
    has_such_letters = isinstance(task, Choose) and len(task.options) > ord("h") - ord("a") + 1
    return has_such_letters and enquiry.words == "hi" and state.screen == "question"


def _with_the_screen_kept(enquiry: Enquiry, move: Move) -> Move:
    """The worked step that was being read, or the question about senses, stays."""
    session, task = enquiry.on_screen, enquiry.task
    if enquiry.is_paused and not move.displayed and not isinstance(task, Construct):
        return replace(move, displayed=demonstrated(session).displayed)
    has_moved_on = move.displayed or move.session.state.opened != session.state.opened
    return replace(move, session=move.session.changed(doubted=None)) if has_moved_on else move


def _answer(enquiry: Enquiry, intent: Intent) -> Move:
    session = enquiry.session
    if intent is Intent.HELP:
        return obeyed(session, "help", "")
    if intent is Intent.MEANING and (match := _ARITHMETIC.fullmatch(enquiry.typed)):
        calculated = obeyed(session, "calc", f"calc {match['sum']}")
        # Anything but one line is a complaint, as about "what is 2(x - 3) for?".
        return calculated if len(calculated.reply) == 1 else Move(session, origin(enquiry))
    if intent in _FREE:
        return Move(session, _FREE[intent](enquiry))
    if intent not in _HELP:
        return Move(session, enquiry.reply(intent.name.lower()))
    if session.state.screen == "question":
        return _HELP[intent](enquiry)
    if enquiry.is_paused and intent is not Intent.SHOW:
        return Move(session, _principle(enquiry))
    return Move(session, enquiry.reply("go_on_first", is_at_statement=session.state.screen == "statement"))


# What costs nothing.


def _meaning(enquiry: Enquiry) -> list[Block]:
    if re.fullmatch(r"what (?:is|do) (?:the |that |this )?[\d ]+\w{0,4}(?: for| mean)?", enquiry.words):
        return origin(enquiry)
    return meaning(enquiry) or enquiry.reply("no_such_term")


def _other(enquiry: Enquiry) -> list[Block]:
    """A term in it is defined, in case that is what is wanted."""
    terms = terms_in(enquiry, enquiry.typed)
    if not terms:
        return _not_understood(enquiry)
    return enquiry.reply("partly_understood", definition=enquiry.session.voice.say("glossary", terms[0]))


def _what_is_asked(enquiry: Enquiry) -> list[Block]:
    return of_variable(enquiry, enquiry.in_hand) if enquiry.in_hand else what_is_left(enquiry)


def _principle(enquiry: Enquiry) -> list[Block]:
    task = enquiry.task
    return [Paragraph(general_principle(enquiry.session, task))] if task else _not_understood(enquiry)


def _typing(enquiry: Enquiry) -> list[Block]:
    topic = next((topic for topic, words in _TYPING_TOPICS.items() if re.search(words, enquiry.words)), "")
    return enquiry.reply("typing", topic=topic, is_choice=isinstance(enquiry.task, Choose))


def _is_it_right(enquiry: Enquiry) -> list[Block]:
    last = enquiry.session.state.last
    return (
        list(map(Paragraph, Views(enquiry.session).feedback(last))) if last else enquiry.reply("no_line_yet")
    )


_FREE: dict[Intent, Callable[[Enquiry], list[Block]]] = {
    Intent.TYPING: _typing,
    Intent.FOUND: found_so_far,
    Intent.LEFT: what_is_left,
    Intent.WHAT_IS_ASKED: _what_is_asked,
    Intent.IS_IT_RIGHT: _is_it_right,
    Intent.UNITS: signs.units,
    Intent.WHY_SIGN: signs.why_sign,
    Intent.TENSION: signs.tension,
    Intent.POSITIVE: signs.positive_way,
    Intent.ORIGIN: origin,
    Intent.PRINCIPLE: _principle,
    Intent.MEANING: _meaning,
    Intent.OTHER: _other,
}


# Help with the task in hand.


def _as_hint(session: Session, level: int, reply: list[Block]) -> Move:
    assert session.goal and session.task
    after = session.noting("hint", session.goal, session.task)
    return Move(after.changed(hints=max(session.state.hints, level)), reply)


def _stuck(enquiry: Enquiry) -> Move:
    session = enquiry.session
    assert session.goal
    is_about_a_term = re.search(
        r"\b(?:get|understand) (?!it|this|that|the (?:question|step)|wh|how|any)\w", enquiry.words
    )
    if is_about_a_term and not enquiry.words.startswith("how") and (blocks := meaning(enquiry)):
        return Move(session, blocks)
    has_smaller = session.small_steps(session.goal) and session.goal.key not in session.state.opened
    smaller = in_small_steps(session)
    return smaller if has_smaller and smaller.session.task is not session.task else hinted(session)


def _moment_centre(enquiry: Enquiry) -> Move:
    session, task = enquiry.session, enquiry.task
    assert task
    equations = [equation_for(session, task), *(task.equations if isinstance(task, Equate) else ())]
    sums = [equation for equation in equations if equation and is_of_actions(equation)]
    if moments := [equation for equation in sums if equation.axis == "moment"]:
        return _as_hint(session, WHERE_TO_LOOK, [Paragraph(SumHints(session, task, moments[0]).pointer())])
    if sums:
        return _as_hint(session, WHERE_TO_LOOK, enquiry.reply("no_moments_needed"))
    return Move(session, enquiry.reply("any_moment_centre"))


def _formula(enquiry: Enquiry) -> Move:
    """That of something else than is in hand is told in words, as its definition."""
    session, in_hand = enquiry.session, enquiry.in_hand
    terms = terms_in(enquiry, enquiry.typed.lower().partition(" for ")[2])
    if terms and not (in_hand and terms[0] in terms_in(enquiry, in_hand.role.meaning)):
        return Move(session, [Paragraph(session.voice.say("glossary", terms[0]))])
    return _as_hint(session, PRINCIPLE, hint(session, PRINCIPLE))


def _why_wrong(enquiry: Enquiry) -> Move:
    session, task = enquiry.session, enquiry.task
    assert task
    has_missed = any(event.outcome == "miss" and event.task == task.key for event in session.state.events)
    if isinstance(task, Construct) and has_missed:
        return hinted(session)
    if slip := slip_at(session, task):
        if not slip.mistake:
            return _as_hint(session, WHERE_TO_LOOK, hint(session, WHERE_TO_LOOK))
        named = enquiry.reply("looks_like", mistake=slip.mistake)
        return _as_hint(session, PRINCIPLE, [*named, *hint(session, PRINCIPLE)])
    last = session.state.last
    return Move(session, _is_it_right(enquiry) if last else enquiry.reply("nothing_wrong"))


_HELP: dict[Intent, Callable[[Enquiry], Move]] = {
    Intent.SHOW: lambda enquiry: obeyed(enquiry.session, "show", ""),
    Intent.HINT: lambda enquiry: hinted(enquiry.session),
    Intent.STUCK: _stuck,
    Intent.MOMENT_CENTRE: _moment_centre,
    Intent.FORMULA: _formula,
    Intent.WHY_WRONG: _why_wrong,
}

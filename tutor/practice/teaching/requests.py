"""Entries in words that say which way the student wants to go."""

import re

from ...errors import InputError
from ...mechanics.internal_forces.reasons import Inflection
from ...skills import SIZING
from ...writers.document import Paragraph, Prose
from ...writers.user_text import printable
from ..deformation.requests import requested_route
from ..deformation.routes import RouteRefusedError
from ..diagrams.building import BuildDiagram
from ..diagrams.goals import is_of_functions
from ..free_bodies.body import Body
from ..free_bodies.requests import Refusal, request_in
from ..judging.stated_senses import taking_from
from ..sizing.conclusions import choice_in
from .following import turned_to, with_read_off
from .moves import Move, saying
from .picking import picked_options
from .rerouting import following, rerouted
from .session import Session
from .tasks import Decide, Equate

_TAKING = re.compile(
    r"(?:I(?:'m| am| will|'ll)? |let'?s )?"
    r"(?:tak(?:e|ing) |assum(?:e|ing) |(?:use |measure )?(?=x from ))([^=]{1,200}?)\.?",
    re.I,
)
_BY_AREAS = re.compile(
    r"(?:[a-z' ]{1,30} )?(?:areas?(?: method)?|graphical(?:ly| method)|draw(?: the)? diagrams?)\.?"
)
# A request for a free body names what kind it is, or says to use it.
_OF_A_BODY = re.compile(
    r"\b(?:joint|node|cut(?:ting)?|sections?|side|part|piece|portion|half|whole|entire|member|span|segment|hinge|fbd)\b"
    r"|^(?:use|try|isolate|go to|from the|start (?:at|from|with))\b",
    re.I,
)
# "left of C", "the right", "point C" or "pin D".
_A_SIDE_OR_POINT = re.compile(
    r"(?:the )?(?:(?:left|right)(?: of (?:the )?[a-z]\w*)?|(?:point|pin|support) \w+)\.?", re.I
)


def requested(session: Session, typed: str) -> Move | None:
    """None if it is no request."""
    if session.task and session.task.skill is SIZING and choice_in(typed):
        return None
    return (
        _of_areas(session, typed)
        or _of_route(session, typed)
        or _of_sense(session, typed)
        or _of_body(session, typed)
    )


def _of_route(session: Session, typed: str) -> Move | None:
    goal, task = session.goal, session.task
    assert goal and task
    picked = picked_options(task, typed) if isinstance(task, Decide) else []
    request = " and ".join(option.request for option in picked) or typed
    try:
        route = requested_route(session.plan.own_lesson, request, is_asked=isinstance(task, Decide))
        if route is None:
            return None
        after = rerouted(session.noting("right", goal, task) if isinstance(task, Decide) else session, route)
    except RouteRefusedError as error:
        is_miss = isinstance(task, Decide) and error.reason == "mechanism"
        reply = [Paragraph(session.voice.say("routes", error.reason, error.facts))]
        return Move(
            session.noting("miss", goal, task) if is_miss else session, reply, "incorrect" if is_miss else ""
        )
    return Move(after, [following(after)])


def _of_sense(session: Session, typed: str) -> Move | None:
    """As in: take A_x to the left."""
    if not (match := _TAKING.fullmatch(typed)) or _OF_A_BODY.search(typed):
        return None
    phrases = re.split(r",| and ", re.sub(r"\b(?:as|to be|to act|is|are) ", "", match[1]))
    try:
        stated = taking_from(filter(str.strip, phrases), session.situation_at(session.task), session.lesson)
    except InputError as error:
        return Move(session, [Paragraph(Prose((printable(f"I {error}."),)))], "unreadable")
    return saying(session.changed(taking=session.state.taking | stated), "taking", phrases=stated.phrases)


def _of_areas(session: Session, typed: str) -> Move | None:
    """To draw the diagrams with no functions of x."""
    has_diagrams = any(isinstance(task, BuildDiagram) for task in session.plan.tasks)
    if not (has_diagrams and _BY_AREAS.fullmatch(typed.lower()) and "moment" not in typed.lower()):
        return None
    passed = {task.key for goal in session.plan.goals if is_of_functions(goal) for task in goal.tasks}
    # A point of inflection is a root of M(x).
    passed |= {
        task.key for task in session.plan.tasks if task.step and isinstance(task.step.reason, Inflection)
    }
    return saying(session.changed(done=session.state.done | passed, focus=""), "by_areas")


def _of_body(session: Session, typed: str) -> Move | None:
    catalogue, say = session.plan.catalogue, session.voice.say
    # Where an equation is asked for, a letter alone can only be a point.
    is_point = isinstance(session.task, Equate) and typed in catalogue.letters and not typed.isdecimal()
    if "=" in typed or not (is_point or _OF_A_BODY.search(typed) or _A_SIDE_OR_POINT.fullmatch(typed)):
        return None
    body = _body_meant(session, typed)
    if isinstance(body, Refusal):
        side = request_in(typed, catalogue.letters).side
        if body.kind == "which_cut" and side in ("left", "right") and session.lesson.segments:
            return _keeping(session, side)
        return Move(session, [Paragraph(say("free_bodies", body.kind, body.facts))], "unreadable")
    called = say("free_bodies", body.kind, body.facts)
    if followed := turned_to(session, body):
        return saying(followed, "turning_to", body=called)
    if awaited := body.awaits(session.known):
        return saying(session, "not_yet_drawn", body=called, names=[variable.name for variable in awaited])
    known = with_read_off(session, body).known
    labels = {variable: name for name, variable in body.variable_of.items()}
    unknowns = [labels.get(it, it.name) for it in body.unknowns if it not in known]
    after = session.changed(side=body.side) if body.segment else session
    return saying(after, "too_many_unknowns" if unknowns else "nothing_to_find", body=called, names=unknowns)


def _body_meant(session: Session, typed: str) -> Body | Refusal:
    """A side of a section may be asked for before the plan has come to that section."""
    catalogue = session.plan.catalogue
    body = catalogue.named(typed, session.free_body)
    if isinstance(body, Refusal) and body.kind in ("which_body", "no_other_side"):
        tasks = (task for goal in session.plan.goals if session.is_open(goal) for task in goal.tasks)
        planned = (catalogue.of_step(task.body) for task in tasks if isinstance(task, Equate))
        if section := next((it for it in planned if it and it.side), None):
            return catalogue.named(typed, section)
    return body


def _keeping(session: Session, side: str) -> Move:
    """From the first segment on, and at once if that needs nothing more."""
    after = session.changed(side=side)
    sides = (
        body for segment in session.lesson.segments for body in session.plan.catalogue.of_segment(segment)
    )
    open_sides = (
        body
        for body in sides
        if body.side == side and not session.sought.isdisjoint(body.segment.variables if body.segment else ())
    )
    first = next(open_sides, None)
    return saying((first and turned_to(after, first)) or after, "keeping", side=side)

"""Which free body a gap asks for, from the facts of its reason or else from the points on it."""

from ..trace.body import FreeBody
from ..trace.equations import Interval
from ..trace.prompts import Body
from ..trace.steps import Isolate


def body_named(step: Isolate, segment: Interval | None, whole: FreeBody) -> Body:
    """`segment` is that in which the structure has just been cut."""
    if illustration := step.body.scene.illustration:
        return Body("subject", subject=illustration.subject)
    facts = step.reason.facts
    side = facts.get("kept") or facts.get("side") or "left"
    members = [step.member] if step.member else []
    if joint := facts.get("joint"):
        return Body("joint", [joint])
    if pin := facts.get("pin"):
        return Body("pin", [pin])
    if bay := facts.get("bay"):
        return Body("span", [bay.first, bay.last])
    if spot := facts.get("spot"):
        return Body("place", side=side, spot=spot)
    if segment:
        return Body("segment", members=members, side=side, interval=segment)
    if "side" in facts and (point := facts.get("name") or facts.get("hinge")):
        return Body("beside", [point], side=side)
    if members := facts.get("members") or members:
        return Body("members", members=members)
    return _whole_or_part(step, whole)


def _whole_or_part(step: Isolate, whole: FreeBody) -> Body:
    facts, scene = step.reason.facts, step.body.scene
    points = facts.get("joints") or [mark.name for mark in scene.marks if mark.name]
    is_whole = facts.get("is_whole") or not (scene.cuts or "joints" in facts or _has_less(step.body, whole))
    return Body("whole") if is_whole else Body("part", points)


def _has_less(body: FreeBody, whole: FreeBody) -> bool:
    return not set(whole.scene.bars) <= set(body.scene.bars) and len(body.scene.bars) < len(whole.scene.bars)

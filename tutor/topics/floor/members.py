"""The beams and walls under one load case, from the top down."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...algebra.exact import ZERO, Exact
from ...algebra.units import INTENSITY, LENGTH
from ...mechanics.plan_beams.brief import in_brief
from ...mechanics.plan_beams.loaded import Bearing, LinePiece, LoadedBeam, PointForce
from ...mechanics.plan_beams.reactions import is_symmetric
from ...mechanics.plan_beams.working import BeamWorking, worked
from ...mechanics.working.defining import by_formula, defined
from ...model.problem import Goal
from ...trace.equations import FINE, FINEST, Derivation, Result
from ...trace.formula import Alias, Formula, Name, Quantity, number, value_of
from ...trace.roles import REACTION
from ...trace.steps import Depict, Evaluate, Heading, Remark, Step, deeper
from . import reasons
from .cases import LoadCase, joined, sum_of
from .figures import loaded_elevation, on_its_supports
from .halves import by_halves, greatest_of_symmetric, peaks_at_midspan
from .layout import Carrier, Seat
from .roles import LINE_LOAD, OWN_WEIGHT, POINT_LOAD, WALL_LOAD
from .routes import Routes
from .widths import Widths


@dataclass(eq=False)
class Worked:
    """`line_loads` are by tributary width, and `point_loads` by joint. A wall has a `total`."""

    loaded: LoadedBeam
    line_loads: dict[Exact, Result]
    point_loads: dict[str, Result]
    steps: list[Step]
    beam: BeamWorking | None = None
    total: Result | None = None
    picture: Depict | None = None
    mirrored: BeamWorking | None = field(default=None, repr=False)


class Members:
    """Those that are not `shown` are worked in brief, and only for a reader who asks for detail.

    Their line loads rest on the reaction of the deck's `strip`, if there is one.
    """

    def __init__(
        self,
        routes: Routes,
        case: LoadCase,
        widths: Mapping[Carrier, Widths],
        shown: set[Carrier],
        strip: Name | None,
    ) -> None:
        self.routes, self.floor, self.case = routes, routes.floor, case
        self.widths, self.shown, self.strip = widths, shown, strip
        self._names = case.names.for_case(case.name)
        self.worked: dict[Carrier, Worked] = {}

    def work(self, with_widths: set[Carrier]) -> Iterator[Step]:
        """A width is worked only once, whatever the number of cases."""
        depth = FINEST if self.case.name else FINE
        for model in self.routes.groups:
            self.worked[model] = work = self._loaded(model)
            if model.is_wall:
                self._add_total(model, work)
            else:
                self._add_reactions(model, work)
            width = self.widths[model].step if model in with_widths else None
            own = (step if step.member else step.with_facts(member=model.line.member) for step in work.steps)
            steps = [*self._opening(model), *filter(None, [width]), *own]
            yield from steps if model in self.shown else deeper(depth, steps)
            if work.mirrored:
                yield from deeper(FINEST, work.mirrored.for_diagrams)

    def reaction(self, seat: Seat) -> Result:
        model, joint = self.routes.in_model(seat)
        beam = self.worked[model].beam
        assert beam
        return beam.reactions[joint]

    def peak(self, carrier: Carrier) -> Result:
        loads = self.worked[self.routes.likeness[carrier].model].line_loads
        return loads[max(loads, key=self.floor.order.size)]

    def reactions_added(self, name: Name, seats: Sequence[Seat]) -> Derivation:
        """A beam that is not worked still has its own letters in the sum."""
        loaded = [seat for seat in seats if any(self.routes.burdens[seat])]
        formula = sum_of(self.reaction(seat).quantity for seat in loaded)
        letters = sum_of(self._name_of(seat) for seat in loaded)
        return (
            defined(name, Alias(letters, value_of(formula, {})), formula)
            if loaded
            else defined(name, formula)
        )

    def _name_of(self, seat: Seat) -> Name:
        if seat.beam in self.worked and self.worked[seat.beam].beam:
            return self.reaction(seat).name
        return self.case.named(REACTION, seat.joint, seat.beam.line.letters, place=[seat.joint])

    def _opening(self, model: Carrier) -> Iterator[Step]:
        member, routes = model.line.member, self.routes
        if not (routes.is_whole or model in self.shown):
            return
        yield Heading(reasons.CarrierHeading(carrier=model, case=self.case.name, member=member))
        others = [other for other in routes.groups[model][1:] if routes.is_whole or self._is_used(other)]
        if others:
            yield Remark(reasons.Alike(others=others, member=member))

    def _is_used(self, carrier: Carrier) -> bool:
        borne = self.floor.framing.borne
        holders: list[str | Carrier] = [*self.shown, *self.routes.shown_columns]
        return any(seat.beam is carrier for holder in holders for seat in borne[holder])

    def _loaded(self, model: Carrier) -> Worked:
        line, stretches = model.line, self.floor.stretches[model]
        line_loads, finding = self._line_loads(model)
        steps: list[Step] = [finding]
        sums = {
            joint: self.reactions_added(
                self.case.named(POINT_LOAD, joint, place=[joint]),
                [seat for seat in self.floor.framing.borne[model] if seat.joint == joint],
            )
            for joint in self.routes.point_burdens(model)
        }
        point_loads = {joint: derivation.outcome for joint, derivation in sums.items()}
        if sums:
            carried = dict.fromkeys(seat.beam for seat in self.floor.framing.borne[model])
            has_uplift = any(self.floor.order.sign(load.value) == -1 for load in point_loads.values())
            reason = reasons.PointLoads(carried=list(carried), has_uplift=has_uplift)
            steps.append(Evaluate(reason, tuple(sums.values())))

        def height(width: Exact) -> Quantity:
            return line_loads[width].quantity if width in line_loads else Quantity(ZERO, INTENSITY)

        pieces = (LinePiece(s.start, s.end, height(s.first.value), height(s.last.value)) for s in stretches)
        loaded = LoadedBeam(
            line,
            [Bearing(joint, self._name_of(Seat(model, joint))) for joint in model.rests],
            [PointForce(line.joints[joint], load.quantity) for joint, load in point_loads.items()],
            [piece for piece in pieces if piece.first.value or piece.last.value],
        )
        return Worked(loaded, line_loads, point_loads, steps)

    def _line_loads(self, model: Carrier) -> tuple[dict[Exact, Result], Evaluate]:
        case, line, widths = self.case, model.line, self.widths[model].results
        place = line.start, line.end
        if not (widths or model.weight):
            nothing = defined(case.named(LINE_LOAD, line.letters, place=place), number(0))
            reason = reasons.NoDeck(carries_beams=bool(self.routes.point_burdens(model)))
            return {ZERO: nothing.outcome}, Evaluate(reason, (nothing,))
        own: list[Formula] = []
        if model.weight:
            own.append(case.weight(case.names.of(OWN_WEIGHT).valued(model.weight)))
        derivations = {}
        sources = [self.strip] if self.strip and self._has_one_way_deck(model) else []
        for value, width in widths.items():
            name = case.named(LINE_LOAD, width.name.subscript, place=place)
            derivations[value] = by_formula(name, sum_of([case.pressure * width.quantity, *own])).using(
                *sources
            )
        stretches = self.floor.stretches[model]
        if own and not all(stretch.first.value and stretch.last.value for stretch in stretches):
            subscript = joined(line.letters, "0" if widths else "")
            derivations[ZERO] = by_formula(case.named(LINE_LOAD, subscript, place=place), own[0])
        kind = reasons.LoadsOnWidths if widths and not case.name else reasons.LineLoads
        step = Evaluate(kind(has_deck=bool(widths), has_weight=bool(own)), tuple(derivations.values()))
        return {value: derivation.outcome for value, derivation in derivations.items()}, step

    def _has_one_way_deck(self, model: Carrier) -> bool:
        return any(share.panel.deck.axis is not None for share in self.floor.shares[model])

    def _add_total(self, wall: Carrier, work: Worked) -> None:
        terms: list[Formula] = []
        for start, end, first, last in work.loaded.lines:
            length = Quantity(end - start, LENGTH)
            if first.value == last.value:
                terms.append(first * length)
            else:
                terms.append(number(1) / 2 * sum_of(w for w in (first, last) if w.value) * length)
        terms += (force.size for force in work.loaded.forces)
        line = wall.line
        total = defined(self.case.named(WALL_LOAD, line.letters, place=[line.start, line.end]), sum_of(terms))
        work.total = total.outcome
        if len(terms) > 1 and wall in self.shown:
            self._add_picture(work)
        work.steps.append(Evaluate(reasons.WallLoad(), (total,)))

    def _add_picture(self, work: Worked) -> None:
        body = loaded_elevation(work.loaded, self.floor.order)
        work.picture = Depict(reasons.DepictLoading(member=work.loaded.beam.member), body)
        work.steps.append(work.picture)

    def _add_reactions(self, beam: Carrier, work: Worked) -> None:
        floor, loaded = self.floor, work.loaded
        sought = {question.sought for question in self.routes.questions if question.subject is beam}
        if beam not in self.shown or not (loaded.lines or loaded.forces):
            work.beam = in_brief(loaded, self._names, floor)
            is_asked = beam in self.shown and not sought.isdisjoint(("reactions", "M", "V"))
            work.steps += work.beam.steps if is_asked else deeper(FINE, work.beam.steps)
        elif floor.wants_diagrams and not self.case.name:
            work.beam = self._with_diagrams(loaded)
            work.steps += work.beam.steps
        elif not sought.isdisjoint(("M", "V")):
            work.beam = self._with_greatest(loaded)
            work.steps += work.beam.steps
        else:
            if sought & {"loading", "line_load"} and not self._needs_free_body(beam, sought):
                self._add_picture(work)
            work.beam = self._as_far_as_reactions(loaded)
            work.steps += (*work.beam.for_reactions, *self._held_down(work.beam))
            work.steps += deeper(FINEST, work.beam.for_diagrams)
        work.mirrored = self._of_mirrored_twin(beam, loaded)

    def _of_mirrored_twin(self, beam: Carrier, loaded: LoadedBeam) -> BeamWorking | None:
        twins = (other for other in self.routes.groups[beam] if self.routes.likeness[other].is_mirrored)
        twin = next(twins, None)
        return in_brief(_mirror_image(loaded, twin), self._names, self.floor) if twin else None

    def _with_diagrams(self, loaded: LoadedBeam) -> BeamWorking:
        working = worked(loaded, self._names, self.floor)
        assert working.plot
        return replace(working, plot=replace(working.plot, body=on_its_supports(loaded, self.floor.order)))

    def _with_greatest(self, loaded: LoadedBeam) -> BeamWorking:
        """Diagrams are drawn only where they are needed to find the greatest V and M."""
        if peaks_at_midspan(loaded, self.floor.order):
            working = self._as_far_as_reactions(loaded)
            if working.greatest.keys() >= {"V", "M"}:
                steps = greatest_of_symmetric(working, self._names, self.floor.order)
                stated = _without(working.for_diagrams, {working.greatest[key] for key in "VM"})
                return replace(working, for_diagrams=[*steps, *deeper(FINEST, stated)])
        return self._with_diagrams(loaded)

    def _as_far_as_reactions(self, loaded: LoadedBeam) -> BeamWorking:
        """V and M are still found, in brief, for the JSON."""
        brief = in_brief(loaded, self._names, self.floor)
        if is_symmetric(loaded):
            drawing, halving = by_halves(loaded, self._names, self.floor.order)
            return replace(brief, results=halving.found, for_reactions=[drawing, halving])
        in_full = worked(loaded, self._names, replace(self.floor, goal=Goal.REACTIONS))
        return replace(brief, results=in_full.results, for_reactions=in_full.for_reactions)

    def _needs_free_body(self, beam: Carrier, sought: Collection[str]) -> bool:
        """That shows its loading, so it needs no other picture."""
        is_carried = any(map(self._is_used, self.routes.groups[beam]))
        return self.routes.is_whole or is_carried or "reactions" in sought

    def _held_down(self, beam: BeamWorking) -> Iterator[Remark]:
        for joint, reaction in beam.reactions.items():
            if self.floor.order.sign(reaction.value) == -1:
                yield Remark(reasons.HeldDown(joint=joint))

    def beam_answers(self, beam: Carrier) -> dict[str, Any]:
        model, is_mirrored = self.routes.likeness[beam]
        working = self.worked[model].mirrored if is_mirrored else self.worked[model].beam
        assert working
        answers = working.answers
        reactions = dict(zip(beam.rests, answers["reactions"].values(), strict=True))
        return {"peak": self.peak(beam).name, **answers, "reactions": reactions}

    def wall_answers(self, wall: Carrier) -> dict[str, Any]:
        total = self.worked[self.routes.likeness[wall].model].total
        assert total
        return {"peak": self.peak(wall).name, "load": total.name}


def _without(steps: Sequence[Step], results: Collection[Result]) -> Iterator[Step]:
    for step in steps:
        assert isinstance(step, Evaluate)
        if others := tuple(one for one in step.derivations if one.result not in results):
            yield replace(step, derivations=others)


def _mirror_image(loaded: LoadedBeam, twin: Carrier) -> LoadedBeam:
    length = loaded.beam.length
    reactions = [support.force for support in reversed(loaded.bearings)]
    return LoadedBeam(
        twin.line,
        [Bearing(joint, force) for joint, force in zip(twin.rests, reactions, strict=True)],
        [PointForce(length - at, size) for at, size in loaded.forces],
        [LinePiece(length - end, length - start, last, first) for start, end, first, last in loaded.lines],
    )

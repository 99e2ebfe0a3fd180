"""How a section turns a moment or a shear force into its greatest stress."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ....algebra.exact import Exact
from ....errors import UnsupportedError
from ....mechanics.section_properties import roles as of_sections
from ....mechanics.section_properties.cross_section import SectionWorking
from ....mechanics.section_properties.hollow import is_hollow
from ....mechanics.section_properties.shear_flow import Level, ShearFlow
from ....mechanics.section_properties.slices import Band, bands_of, levels_of
from ....mechanics.working.worksheet import Worksheet
from ....trace.equations import Derivation
from ....trace.formula import PI_SIGN, Formula, number, times, value_of
from ....trace.steps import Evaluate, Step
from .. import stress_reasons
from ..roles import FIRST_MOMENT_ABOVE, WIDTH
from ..shear_stress import first_moment_step
from ..stress_working import LoadedSection
from . import reasons
from .given import BeamLimits
from .trial import Piece


class Resistance(NamedTuple):
    """The stress is the force or moment, times what is `above` the line, over what is `below` it.

    A fibre is on the top or the bottom `side`, 1 or -1, unless both are alike.
    """

    above: Sequence[Formula]
    below: Sequence[Formula]
    side: int = 0

    def stress(self, action: Formula) -> Formula:
        return _quotient([action, *self.above], self.below)

    def capacity(self, stress: Formula) -> Formula:
        return _quotient([stress, *self.below], self.above)

    @property
    def per_unit(self) -> Exact:
        return value_of(self.stress(number(1)), {})


def _quotient(above: Sequence[Formula], below: Sequence[Formula]) -> Formula:
    """Plain numbers come first."""
    top, bottom = (
        sorted(side, key=lambda factor: bool(getattr(factor, "symbol", None))) for side in (above, below)
    )
    return times(*top) / times(*bottom) if bottom else times(*top)


@dataclass(eq=False)
class Resistances:
    """`steps` grow with the properties that are asked for."""

    limits: BeamLimits
    loaded: LoadedSection | None
    sheet: Worksheet
    steps: list[Step]

    @property
    def section(self) -> SectionWorking:
        assert self.loaded
        return self.loaded.section

    @cached_property
    def solid(self) -> str:
        """rectangle or circle, if the section is one of those alone."""
        shapes = self.section.shapes if self.loaded else ()
        return shapes[0].kind if len(shapes) == 1 and shapes[0].kind != "polygon" else ""

    @cached_property
    def in_bending(self) -> list[Resistance]:
        sheet = self.sheet
        if given := self.limits.section_modulus:
            return [Resistance((), [sheet.given(of_sections.SECTION_MODULUS, given)])]
        if self.solid:
            modulus = sheet.define(of_sections.SECTION_MODULUS, self._solid_modulus())
            self.steps.append(sheet.step(reasons.SolidModulus(shape=self.solid), modulus))
            return [Resistance((), [modulus])]
        fibres, _ = self.section.fibres(0)
        if not fibres:
            raise self._open("which fibres are furthest from the neutral axis")
        top, bottom = (fibre.outcome.quantity for fibre in fibres)
        second_moment = self.section.quantity("Ix")
        self.steps.append(Evaluate(stress_reasons.Fibres(), tuple(fibres)))
        if top.value == bottom.value:
            return [Resistance([top], [second_moment])]
        return [Resistance([top], [second_moment], 1), Resistance([bottom], [second_moment], -1)]

    def _solid_modulus(self) -> Formula:
        shape, given = self.section.shapes[0], self.sheet.given
        if self.solid == "circle":
            return PI_SIGN * given(of_sections.PART_DIAMETER, shape.radius * 2) ** 3 / 32
        corner, _, opposite, _ = shape.points
        b = given(of_sections.PART_WIDTH, opposite.x - corner.x)
        h = given(of_sections.PART_HEIGHT, opposite.y - corner.y)
        return b * h**2 / 6

    @cached_property
    def in_shear(self) -> Resistance | None:
        """None where the symbol leaves open at which level the stress is greatest."""
        section, sheet = self.section, self.sheet
        if self.solid:
            top, bottom = (3, 2) if self.solid == "rectangle" else (4, 3)
            return Resistance([number(top)], [number(bottom), section.quantity("area")])
        if is_hollow(section.shapes) and all(shape.kind == "circle" for shape in section.shapes):
            solid, hole = sorted(section.shapes, key=lambda shape: shape.is_hole)
            D = sheet.given(of_sections.OUTER_DIAMETER, solid.radius * 2)
            d = sheet.given(of_sections.PART_DIAMETER, hole.radius * 2)
            Q, t = sheet.define(FIRST_MOMENT_ABOVE, (D**3 - d**3) / 12), sheet.define(WIDTH, D - d)
            self.steps.append(sheet.step(reasons.TubeFirstMoment(), Q, t))
            return Resistance([Q], [section.quantity("Ix"), t])
        flow = ShearFlow(section.shapes, section.value("y"), sheet.problem.order)
        if not flow.is_joined:
            raise UnsupportedError(
                "these parts do not touch, so they pass no shear; join them, or leave 'shear' out",
                self.limits.place,
            )
        return self.at_level(flow.greatest) if flow.greatest else None

    @property
    def area_working(self) -> list[Derivation]:
        """That of a solid section, which its second moment has no need of."""
        return [self.section.found["area"]] if self.solid else []

    def at_level(self, level: Level) -> Resistance:
        assert self.loaded
        step = first_moment_step(self.loaded, level)
        self.steps.append(step)
        Q, t = (result.quantity for result in step.found.values())
        return Resistance([Q], [self.section.quantity("Ix"), t])

    @cached_property
    def bands(self) -> list[Band]:
        shapes, order = self.section.shapes, self.sheet.problem.order
        bands = list(bands_of(shapes, levels_of(shapes, order) or (), order))
        if not bands or any(band.width.varies or not band.width for band in bands):
            raise self._open("the level at which the shear stress is greatest")
        return bands

    def stress_per_shear(self) -> list[Piece]:
        """Q/(It) over the depth, band by band."""
        axis, second_moment = self.section.value("y"), self.section.value("Ix")
        return [
            Piece(band.bottom, band.top, band.first_moment(axis) / band.width / second_moment)
            for band in self.bands
        ]

    def level_in(self, index: int, height: Exact) -> Level:
        band = self.bands[index]
        return Level(height, band, band.width, band.first_moment(self.section.value("y")).at(height))

    def _open(self, what: str) -> UnsupportedError:
        return UnsupportedError(
            f"{what} depends on the symbols; say how the section's sizes compare, as in assume: [h > 40 mm]",
            self.limits.place,
        )

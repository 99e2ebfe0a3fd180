"""The mirrorings and turns that take a grid, with its supports and loads, into itself."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import product

from ...algebra.exact import ZERO, Exact, total
from ...algebra.vectors import Point
from ...model.plan import PlanBeam
from .problem import Contact, Grid
from .seating import is_seated_either_way, seating_of


class Symmetry:
    """Of each set of joints, beams or contacts that are alike, the first stands for all."""

    def __init__(self, grid: Grid) -> None:
        self._first_joint = {joint: joint for joint in grid.beams_at}
        self._first_beam = {beam: beam for beam in grid.beams}
        contacts = [contact for joint in grid.beams_at for contact in grid.contacts_at(joint)]
        self._first_contact = {contact: contact for contact in contacts}
        # A lone crossing is there to show the deflections being equated.
        is_lone = len(grid.crossings) < 2 and not any(seating_of(beam, grid).props for beam in grid.beams)
        if is_lone or any(is_seated_either_way(beam, grid) for beam in grid.beams):
            return
        motions = list(_symmetries(grid))
        for contact in contacts:
            images = [Contact(joints[contact.joint], beams[contact.beam]) for joints, beams in motions]
            first = self._first_contact[contact] = min(images, key=contacts.index)
            self._first_joint[contact.joint] = first.joint
            self._first_beam[contact.beam] = min((image.beam for image in images), key=grid.beams.index)

    def joint(self, joint: str) -> str:
        return self._first_joint[joint]

    def beam(self, beam: PlanBeam) -> PlanBeam:
        return self._first_beam[beam]

    def contact(self, contact: Contact) -> Contact:
        return self._first_contact[contact]


def _symmetries(grid: Grid) -> Iterator[tuple[Mapping[str, str], Mapping[PlanBeam, PlanBeam]]]:
    """Leaving it as it is counts as one."""
    beam_between = {frozenset((beam.start, beam.end)): beam for beam in grid.beams}
    for joints in _images_of_joints(grid):
        ends = {beam: frozenset((joints[beam.start], joints[beam.end])) for beam in grid.beams}
        if set(ends.values()) != beam_between.keys():
            continue
        beams = {beam: beam_between[pair] for beam, pair in ends.items()}
        if all(
            _along(beam, beam.start, grid) == _along(image, joints[beam.start], grid)
            for beam, image in beams.items()
        ):
            yield joints, beams


def _images_of_joints(grid: Grid) -> Iterator[dict[str, str]]:
    """Under each symmetry of a square, about their middle, that takes every joint to one like it."""
    count = len(grid.joints)
    centre = Point(*(total(point[axis] for point in grid.joints.values()) / count for axis in (0, 1)))
    offsets = {joint: point.offset_from(centre).in_plane for joint, point in grid.joints.items()}
    swapped = {joint: (y, x) for joint, (x, y) in offsets.items()}
    joint_at = {offset: joint for joint, offset in offsets.items()}
    for x_sign, y_sign, moved in product((1, -1), (1, -1), (offsets, swapped)):
        joints = {joint: joint_at.get((x * x_sign, y * y_sign), "") for joint, (x, y) in moved.items()}
        if all(image and _at(joint, grid) == _at(image, grid) for joint, image in joints.items()):
            yield joints


def _at(joint: str, grid: Grid) -> tuple[str | None, Exact]:
    return grid.supports.get(joint), grid.joint_loads.get(joint, ZERO)


def _along(beam: PlanBeam, origin: str, grid: Grid) -> Counter[tuple[Exact, ...]]:
    """Its stiffness and its loads, as they are met from one end."""
    found: Counter[tuple[Exact, ...]] = Counter([(grid.rigidities[beam],)])
    is_forward, length = origin == beam.start, beam.length
    for at, size in grid.forces[beam]:
        found[at if is_forward else length - at, size.value] += 1
    for start, end, first, last in grid.lines[beam]:
        forward = start, end, first.value, last.value
        found[forward if is_forward else (length - end, length - start, last.value, first.value)] += 1
    return found

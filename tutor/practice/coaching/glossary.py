"""The terms of the subject. Each is a block of `glossary.j2`, and a topic may add `glossary_TERM`."""

import re
from functools import cache

from ...writers.document import Prose
from ...writers.wording import Wording
from ..teaching.tasks import Choose
from .enquiry import Enquiry
from .plain_words import nearest, words_in

_FILE = "practice/glossary"
_LONGEST_TERM = 5
_MOST_INSTANCES = 4
_PLURAL = re.compile(r"(?<=[a-z]{2}[^siu])s$|(?<=ss|ch)es$")
# Other names for the terms, parted by commas.
_ALSO_CALLED = {
    "allowable_stress": "permissible stress, working stress",
    "axial_stiffness": "axial rigidity, ea",
    "bending_moment": "bm, internal moment",
    "bending_moment_diagram": "bmd, moment diagram, m diagram",
    "bending_stiffness": "flexural rigidity, flexural stiffness, ei, rigidity",
    "bending_stress": "flexural stress, flexure formula",
    "boundary_condition": "condition, support condition",
    "buckling": "buckle",
    "cantilever": "cantilever beam",
    "carry_over": "carryover, carry over factor",
    "centroid": "centre of area, centre of gravity, center of gravity, center of mass, centre of mass",
    "compatibility": "compatibility equation, consistent deformation",
    "component": "resolve, resolving, resolution",
    "constant_of_integration": "integration constant",
    "couple": "applied moment, couple moment",
    "critical_load": "euler load, buckling load, euler formula, euler buckling, euler",
    "cut": "section cut",
    "deflection": "displacement",
    "degree_of_indeterminacy": "degree of redundancy, degree of static indeterminacy",
    "determinate": "statically determinate, determinacy",
    "distributed_load": "line load",
    "double_integration": "integration method, direct integration",
    "effective_length_factor": "k factor",
    "elastic_curve": "deflected shape",
    "equilibrium": "equation of equilibrium, equilibrium equation, static equilibrium",
    "extreme_fibre": "extreme fiber, fibre, fiber",
    "first_moment": "first moment of area, statical moment",
    "fixed_end_moment": "fem",
    "fixed_support": "fixed, fixed end, built in, clamped, encastre, wall",
    "force_method": "flexibility method",
    "free_body": "free body diagram, fbd, freebody",
    "governing_limit": "governing, governs, govern",
    "hinge": "internal hinge",
    "hogging": "hogging moment, hog",
    "indeterminate": "statically indeterminate, indeterminacy, hyperstatic",
    "inflection_point": "point of inflection, point of contraflexure, contraflexure, inflection, inflexion",
    "joint": "node",
    "macaulay_bracket": "macaulay, singularity function, angle bracket",
    "mechanism": "unstable",
    "member": "bar",
    "method_of_sections": "section method",
    "modulus_of_elasticity": "young modulus, elastic modulus, modulus",
    "moment": "torque",
    "moment_arm": "lever arm, arm, lever, perpendicular distance",
    "moment_distribution": "hardy cross",
    "normal_force": "axial force, axial, axial load",
    "parallel_axis_theorem": "parallel axis, steiner",
    "pin": "pin support, pinned support, pinned",
    "point_load": "concentrated load, point force, concentrated force",
    "reaction": "support reaction, reaction force",
    "released_structure": "primary structure, release",
    "resultant": "resultant force, equivalent force, net force, equivalent point load",
    "roller": "roller support, rocker",
    "sagging": "sagging moment",
    "second_moment": "second moment of area, moment of inertia, inertia, area moment of inertia",
    "shear_force": "shear, sf, shearing force",
    "shear_force_diagram": "sfd, shear diagram, v diagram",
    "simply_supported": "simple beam, simply supported beam, simple span",
    "slenderness": "slenderness ratio",
    "slider": "guided support, collar",
    "stable": "stability",
    "sum_sign": "sigma, σf, σm, σfx, σfy, sum",
    "sway": "sidesway",
    "three_moment_equation": "three moment, clapeyron",
    "thrust": "horizontal thrust",
    "triangular_load": "ramp, ramp load, uvl, linear load, varying load",
    "uniform_load": "udl, uniformly distributed load",
    "virtual_work": "unit load method, unit load",
    "yield_stress": "yield, yield strength, yielding",
}


def terms_in(enquiry: Enquiry, text: str) -> list[str]:
    """The blocks of the terms that it holds, in order. The longest that fits is meant."""
    spellings = _spellings(enquiry.session.voice.narrator.wording)
    words = [_singular(word) for word in words_in(text)]
    found, start = [], 0
    while start < len(words):
        term, length = _term_at(enquiry, words[start : start + _LONGEST_TERM], spellings)
        found += [term] if term else []
        start += length
    return list(dict.fromkeys(found))


def definition(enquiry: Enquiry, term: str) -> Prose:
    return enquiry.session.voice.say("glossary", term)


def instance_of(enquiry: Enquiry, term: str) -> Prose:
    """What goes by that term in this problem, among the things that the student has met."""
    session, task = enquiry.session, enquiry.task
    scene = session.lesson.trace.opening.body.scene
    if supports := [s.name for s in scene.supports if term in (s.kind, f"{s.kind}_support", "support")]:
        return enquiry.say("instance_at", points=supports[:_MOST_INSTANCES])
    goal = enquiry.on_screen.goal
    # To name the unknowns would answer a question about which there are.
    is_named = goal and not isinstance(task, Choose) and session.state.screen != "statement"
    sought = goal.sought if goal and is_named else []
    met = dict.fromkeys(filter(None, (enquiry.in_hand if is_named else None, *sought, *enquiry.found)))
    spellings = _spellings(session.voice.narrator.wording)
    names = {
        (variable.name.letter, variable.name.subscript): variable.name
        for variable in met
        if _term_at(enquiry, list(map(_singular, words_in(variable.role.meaning))), spellings)[0] == term
    }
    return enquiry.say("instance", names=list(names.values())[:_MOST_INSTANCES]) if names else Prose()


def _term_at(enquiry: Enquiry, words: list[str], spellings: dict[str, str]) -> tuple[str, int]:
    """The term that these begin with, if any, and how many of them it takes."""
    phrases = [words[:length] for length in range(len(words), 0, -1)]
    for phrase in phrases:
        text, block = " ".join(phrase), "_".join(phrase)
        if text in spellings:
            return spellings[text], len(phrase)
        if enquiry.session.voice.narrator.wording.versions(_FILE, block):
            return block, len(phrase)
        alike = [spelling for spelling in spellings if spelling.count(" ") == len(phrase) - 1]
        if enquiry.session.voice.narrator.wording.versions(_FILE, phrase[0]):
            # A word that is a term is no slip for another: bearing stress is not bending stress.
            alike = [spelling for spelling in alike if spelling.split()[0] == phrase[0]]
        if len(text) > _LONGEST_TERM and (meant := nearest(text, alike)):
            return spellings[meant], len(phrase)
    return "", 1


def _singular(word: str) -> str:
    return _PLURAL.sub("", word)


@cache
def _spellings(wording: Wording) -> dict[str, str]:
    terms = wording.versions(_FILE, "force")[-1].template.blocks
    names = {term: [term.replace("_", " "), *_ALSO_CALLED.get(term, "").split(",")] for term in terms}
    spelt = {
        " ".join(map(_singular, name.split())): term for term, called in names.items() for name in called
    }
    return {spelling: term for spelling, term in spelt.items() if spelling}

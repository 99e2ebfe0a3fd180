"""Beams: their reactions, V and M, and any deflection and stresses."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import EXERCISES
from .keys import KEYS
from .limits.exercises import EXERCISES as SIZING_EXERCISES

TOPIC = Topic(
    kind="beam",
    keys=KEYS,
    reader="read:read_beam",
    solver="solve:solve_beam",
    stability="stability:classify",
    mechanism="mechanism:as_mechanism",
    can_size=True,
    tutoring="tutoring:BeamTutoring",
    free_bodies="free_bodies:BeamCatalogue",
    exercises=(*EXERCISES, SIZING_EXERCISES),
    chapters=(
        ExampleChapter(
            20,
            "Reactions",
            (
                "overhang-reactions",
                "third-point-loads-reactions",
                "part-loaded-span-reactions",
                "sloping-roller-reactions",
                "four-beams-reactions",
            ),
        ),
        ExampleChapter(
            30,
            "Shear and moment in numbers",
            (
                "two-point-loads",
                "cantilever-with-end-couple",
                "partial-uniform-load",
                "two-couples",
                "loads-on-arms",
                "hinged-beam-on-three-supports",
                "cantilever-with-hinged-span",
                "overhang-with-trapezoidal-load",
                "quiz-on-an-overhang",
                "diagrams-by-areas",
            ),
        ),
        ExampleChapter(
            40,
            "Shear and moment in symbols",
            (
                "overhang-diagrams",
                "third-point-loads-diagrams",
                "part-loaded-span-diagrams",
                "sloping-roller-diagrams",
                "four-beams-diagrams",
            ),
        ),
        ExampleChapter(
            80, "Deflection", ("simple-span-deflection", "deflection-by-brackets", "hinged-beam-on-a-spring")
        ),
        ExampleChapter(
            90,
            "Indeterminate structures",
            ("propped-cantilever", "settling-support", "three-spans-by-distribution"),
        ),
        ExampleChapter(101, "Sections, stresses and columns", ("stresses-in-a-tee",)),
        ExampleChapter(
            110,
            "Questions",
            (
                "values-at-a-point",
                "deflection-at-a-point",
                "stable-or-not",
                "how-far-before-it-tips",
                "balancing-a-see-saw",
            ),
        ),
        ExampleChapter(
            210,
            "Sizing",
            ("depth-of-a-joist", "greatest-load-on-an-overhang", "wall-of-a-tube", "lightest-steel-beam"),
        ),
    ),
    mistaken_kinds={
        **for_each(
            "cantilever, cantilever beam", "write kind: beam, with supports: [{type: fixed, at: start}]"
        ),
        **for_each(
            "simply supported, simply supported beam, simple beam, continuous beam",
            "write kind: beam, and list its supports",
        ),
    },
)

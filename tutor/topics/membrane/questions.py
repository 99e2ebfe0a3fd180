"""The questions that may be asked of a membrane or a net, in the words of books."""

import re
from collections.abc import Mapping

from ...files.spelling import folded
from ...model.asking import QuestionReader, TypedQuestion, meaning_of
from ...model.questions import NamedResult, Question

# Spaces, hyphens, underscores and capitals do not count in these patterns.
_SIGMA = "(?:σ|sigma)"
_HOOP = "(?:hoop|circumferential|tangential)"
_ALONG = "(?:longitudinal|meridional|axial)"
_GREATEST = "(?:greatest|max(?:imum)?|largest)"
_IN_SKIN = "(?:in(?:membrane|fabric|skin|wall))?"
_FORCE = "(?:(?:membrane)?(?:force|tension)s?)"
_HOOP_FORCE = f"{_HOOP}{_FORCE}?|[nt](?:θ|theta|h|1)"
_ALONG_FORCE = f"{_ALONG}{_FORCE}?|[nt](?:φ|phi|l|x|2)"
_ANY_FORCE = f"{_GREATEST}?(?:membrane|fabric|skin)?(?:force|tension){_IN_SKIN}|[nt]"
_HOOP_STRESS = f"{_HOOP}stress|stress.?hoop|{_SIGMA}(?:θ|theta|h|c|1)"
_ALONG_STRESS = f"{_ALONG}stress|stress.?meridional|{_SIGMA}(?:φ|phi|l|x|a|2)"
_ANY_STRESS = f"{_GREATEST}?(?:membrane|tensile|normal|wall)?stress{_IN_SKIN}|{_SIGMA}(?:max)?"
_BOTH_STRESSES = (
    f"(?:{_HOOP}and{_ALONG}|{_ALONG}and{_HOOP})stress(?:es)?|(?:principal|membrane|wall)?stresses"
)

# By the name or the meaning of the result.
_OF_SPHERE = {
    "N": f"{_HOOP_FORCE}|{_ALONG_FORCE}|{_ANY_FORCE}",
    "σ": f"{_HOOP_STRESS}|{_ALONG_STRESS}|{_ANY_STRESS}|{_BOTH_STRESSES}",
}
_OF_CYLINDER = {
    "N_θ": f"{_HOOP_FORCE}|{_ANY_FORCE}",
    "N_L": _ALONG_FORCE,
    "σ_θ": f"{_HOOP_STRESS}|{_ANY_STRESS}",
    "σ_L": _ALONG_STRESS,
    "stresses": _BOTH_STRESSES,
    "τ_in": f"{_GREATEST}?inplaneshear(?:ing)?stress",
}
_OF_EITHER = {"τ_max": f"(?:absolute)?{_GREATEST}?(?:outofplane)?shear(?:ing)?stress|(?:τ|tau)(?:max|abs)?"}
_ON_ANCHOR = "(?:anchor)?(?:pull|force|reaction)(?:(?:on|at|in)anchors?)?"
_OF_ROOF = {
    "V": f"(?:vertical|upward){_ON_ANCHOR}|anchor.?vertical",
    "H": f"(?:horizontal|inward){_ON_ANCHOR}|anchor.?horizontal|thrust",
    "anchor forces": f"{_ON_ANCHOR}s?|anchors?",
    "F_ring": "ring(?:beam)?(?:force|compression|tension)?|(?:force|compression|tension)inring(?:beam)?",
    "U": "(?:total|whole)?uplift(?:force)?",
    "R": "radius(?:ofcurvature)?",
}
_STRESSES = ("σ", "σ_θ", "σ_L", "stresses", "τ_max", "τ_in")
_NOT_IN_A_VESSEL = "a closed vessel has no anchors; for a roof, give two of radius, span, rise and angle"


class _ByWords(QuestionReader):
    """`wordings` gives a pattern for each result, and `lacking` says why this problem has not got some."""

    def __init__(self, what: str, wordings: Mapping[str, str], lacking: Mapping[str, str]) -> None:
        super().__init__(what)
        self.wordings, self.lacking = wordings, lacking

    def read_named(self, typed: TypedQuestion) -> NamedResult | None:
        words = re.sub(r"[_{}\\]", "", folded(re.sub(r"\b(?:the|each)\b", "", typed.text, flags=re.I)))
        name = meaning_of(words, self.wordings)
        if name is None:
            return None
        if name in self.lacking:
            raise typed.node.fault(f"'{typed.text}' cannot be found: {self.lacking[name]}")
        return NamedResult(typed.origin, name=name, choices=self.choices)

    def named(self, typed: TypedQuestion) -> Question:
        return self.read_named(typed) or super().named(typed)


class InflatedQuestions(_ByWords):
    examples = ("hoop force", "hoop stress", "longitudinal stress", "anchor forces", "ring force", "uplift")

    def __init__(self, shape: str, *, is_roof: bool, has_thickness: bool, has_radius: bool) -> None:
        lacking: dict[str, str] = {}
        if not has_thickness:
            lacking |= dict.fromkeys(_STRESSES, "a stress needs the 'thickness'")
        if not is_roof:
            lacking |= dict.fromkeys(("V", "H", "anchor forces", "F_ring", "U"), _NOT_IN_A_VESSEL)
        elif shape == "cylinder":
            lacking |= dict.fromkeys(
                ("N_L", "σ_L", "τ_in"), "the ends of a vault are not worked, so only its hoops are"
            )
            lacking |= {"F_ring": "a vault has no ring", "U": "a vault's uplift is per length, so ask for V"}
        if has_radius:
            lacking["R"] = "it is given"
        of_shape = _OF_SPHERE if shape == "sphere" else _OF_CYLINDER
        super().__init__("a membrane", of_shape | _OF_EITHER | _OF_ROOF, lacking)


class NetQuestions(_ByWords):
    examples = (
        "contact pressure",
        "pretension",
        "shares",
        "thrusts",
        "greatest tension in the hanging cables",
    )

    def __init__(self, pulled: str, *, is_loaded: bool) -> None:
        thrust, tension = "(?:thrust|horizontal(?:force|tension))s?", f"{_GREATEST}?(?:cable)?tensions?"
        wordings = {"p_c": "contact(?:pressure)?", "greatest tensions": tension, "shares": "(?:load)?shares?"}
        wordings["thrusts" if is_loaded else "pretension"] = thrust
        lacking = {f"H_{pulled[0]}0": "it is given"}
        for word in ("hanging", "arching"):
            H, q, T = (f"{letter}_{word[0]}" for letter in "HqT")
            wordings |= {T: _of_set(tension, word), q: _of_set("(?:load)?share(?:ofload)?", word)}
            wordings[f"{H}0"] = f"{_of_set('pretension', word)}|h{word[0]}0"
            if is_loaded:
                wordings[H] = _of_set(thrust, word)
            else:
                wordings[f"{H}0"] += f"|{_of_set(thrust, word)}|h{word[0]}"
                lacking |= dict.fromkeys((q, "shares"), "the net has no 'load' to share")
        super().__init__("a net", wordings, lacking)


def _of_set(what: str, word: str) -> str:
    cables = f"{word}(?:cables?|set)?"
    return f"(?:{what})(?:in|of){cables}|{cables}.?(?:{what})"

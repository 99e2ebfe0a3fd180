"""Frames made determinate by assumed hinges: the portal and cantilever methods, and inflection points."""

PORTAL, CANTILEVER, INFLECTION_POINTS = METHODS = ("portal", "cantilever", "inflection-points")

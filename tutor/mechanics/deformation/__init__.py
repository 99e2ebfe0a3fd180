"""Slopes, deflections, fixed-end moments and the force method."""

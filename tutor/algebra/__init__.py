"""Exact values: arithmetic, units, reading, ordering, roots and rounding."""

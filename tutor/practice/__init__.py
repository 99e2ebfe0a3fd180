"""Tutoring: judging what a student types, and leading them through a problem."""

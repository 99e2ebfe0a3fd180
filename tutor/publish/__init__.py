"""Putting finished text where it is wanted: in files, and through TeX."""

"""Structures, free bodies and diagrams as drawing primitives, with every label in a clear place."""

"""Thin curved surfaces, which carry their load by forces per length in their own plane."""

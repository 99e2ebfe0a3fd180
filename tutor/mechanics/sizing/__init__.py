"""Sizing: the least dimension or the greatest load that keeps within every allowable."""

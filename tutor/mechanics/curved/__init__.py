"""Curves under vertical loads, held by a thrust."""

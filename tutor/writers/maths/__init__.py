"""The math printer: formulas are laid out once, then spelt as text or as LaTeX."""

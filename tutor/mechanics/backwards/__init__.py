"""Working backwards: the value of a symbol for which a condition holds."""

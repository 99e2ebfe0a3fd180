"""Free bodies, their equations of equilibrium, resultants and reactions."""

"""What a solver records: formulas, free bodies, equations and steps. Data only."""

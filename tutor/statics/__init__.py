"""What all topics share: equilibrium, recorded elimination, resultants, sections and checks."""

"""Recording the algebra: names, definitions, elimination and roots."""

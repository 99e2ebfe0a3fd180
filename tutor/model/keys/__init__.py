"""The keys that problem files share. Nothing here loads SymPy."""

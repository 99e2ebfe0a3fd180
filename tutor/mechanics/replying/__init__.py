"""The working that answers one question."""

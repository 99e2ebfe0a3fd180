"""The typed model of a problem, and reading it from files."""

"""What problems share: keys, places, supports, loads and shapes, and reading them from files."""

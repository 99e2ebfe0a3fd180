"""From a trace to numbered pages, and from those to each format."""

"""Files as people save them, brought to a tree of texts that is checked against the file format."""

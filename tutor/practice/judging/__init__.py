"""Reading a typed answer, deciding whether it is true, and finding the mistake if it is not."""

"""The slip behind each wrong number, and the method marks that an instructor gives for it."""

"""Pages served to this computer's browser."""

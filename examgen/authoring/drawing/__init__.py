"""Drawing each version's numbers, and working out its keys."""

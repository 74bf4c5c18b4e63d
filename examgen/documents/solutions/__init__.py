"""Worked solutions: each step as a formula, its numbers and its result."""

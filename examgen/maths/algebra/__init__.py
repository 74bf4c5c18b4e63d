"""Algebra and calculus, done once per question."""

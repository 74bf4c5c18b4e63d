"""Finds what a student added to a page, and reads it."""

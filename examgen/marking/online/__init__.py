"""Marking the responses that come back from an LMS."""

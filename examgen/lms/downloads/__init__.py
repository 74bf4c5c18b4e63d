"""What comes back from an LMS, in one shape."""

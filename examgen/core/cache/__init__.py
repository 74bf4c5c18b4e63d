"""What is slow to derive, kept on disk between commands. docs/limits.md describes it for users."""

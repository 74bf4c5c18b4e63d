"""Working a question's steps for many draws at once."""

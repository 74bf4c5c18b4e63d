"""The run folder: what was set to whom, and every key."""

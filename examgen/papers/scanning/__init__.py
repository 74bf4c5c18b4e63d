"""Papers that a scanner can read: their boxes, their answer sheet and their corner codes."""

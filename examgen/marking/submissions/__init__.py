"""From files of answers to one submission for each student."""

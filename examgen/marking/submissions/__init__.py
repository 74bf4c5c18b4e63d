"""From files of answers to one `Submission` for each student. Start at intake.py."""

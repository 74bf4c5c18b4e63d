"""Question, exam and sheet files, read and validated."""

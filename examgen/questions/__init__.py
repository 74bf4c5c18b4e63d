"""Questions, exams, versions, keys and marks, and the tools that kinds of answer share."""

"""Each student's feedback sheet."""

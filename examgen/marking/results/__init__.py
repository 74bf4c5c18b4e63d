"""From submissions to the grades folder: marks, rulings and files. Start at grading.py."""

"""Tests of an author's questions and exams, on their examples and on many draws."""

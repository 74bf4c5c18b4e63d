"""The grades folder: scores, reviews, overrides and gradebooks."""

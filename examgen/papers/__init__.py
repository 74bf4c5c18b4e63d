"""Whole papers and solutions, and the typesetters that print them."""

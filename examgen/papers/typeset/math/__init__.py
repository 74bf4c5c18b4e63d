"""Parsed formulas written as LaTeX, Typst and MathML."""

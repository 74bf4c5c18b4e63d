"""The LaTeX math that questions may use: a whitelist, and its parser."""

from examgen.maths.latex.as_text import math_text
from examgen.maths.latex.shapes import parsed

__all__ = ["check_math", "math_text"]


def check_math(latex: str) -> None:
    r"""Raise ExamgenError unless `latex` (without delimiters) will typeset in every output.

    >>> check_math(r"\frac{\rho V^2}{2}")
    """
    parsed(latex)

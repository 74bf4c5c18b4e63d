"""Cutting a formula that is wider than the line."""

import re

from examgen.core.errors import ExamgenError
from examgen.maths.latex.size import math_size
from examgen.maths.latex.vocabulary import FACE_SWITCHES, SIZES

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\S", re.DOTALL)
_OPENERS = frozenset({"{", "(", "[", r"\{", r"\left", r"\begin"})
_CLOSERS = frozenset({"}", ")", "]", r"\}", r"\right", r"\end"})
_SIGNS = frozenset({"+", "-", r"\pm", "=", r"\approx", r"\le", r"\ge", r"\Rightarrow", r"\qquad"})
_NO_OPERAND = _SIGNS | {"", "^", "_", ",", r"\times", r"\cdot", r"\not", "<", ">"}
_WHOLE_ROW = frozenset({r"\over", *SIZES, *FACE_SWITCHES})  # these reach to the row's end
_CONTINUED = r"\qquad {} "


def broken(latex: str, room: float) -> list[str]:
    """Lines of at most `room` ems where signs outside all brackets allow it.

    >>> broken("a + (b + c) + d", 6)[0]
    'a + (b + c) '
    """
    try:
        terms = _terms(latex)
        lines = terms[:1]
        for term in terms[1:]:
            if math_size(lines[-1] + term).width <= room:
                lines[-1] += term
            else:
                lines.append(_CONTINUED + term)
        for line in lines:
            math_size(line)
    except ExamgenError:  # a cut fell inside a construct after all
        return [latex]
    return lines


def _terms(latex: str) -> list[str]:
    cuts, depth, previous = [0], 0, ""
    for found in _TOKEN.finditer(latex):
        token = found[0]
        if depth == 0 and token in _WHOLE_ROW:
            return [latex]
        if depth == 0 and token in _SIGNS and previous not in _NO_OPERAND:
            cuts.append(found.start())
        if previous not in (r"\left", r"\right"):
            depth += (token in _OPENERS) - (token in _CLOSERS)
        previous = token
    return [latex[start:end] for start, end in zip(cuts, [*cuts[1:], len(latex)], strict=True)]

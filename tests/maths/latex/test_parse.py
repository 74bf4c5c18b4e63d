import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from examgen.core.errors import ExamgenError
from examgen.maths.latex import check_math
from examgen.maths.latex.parse import parse


@pytest.mark.parametrize(
    ("latex", "cause", "hint"),
    [
        (r"\frac{a}{b", '"{" is never closed', '"}"'),
        ("a}", "closes nothing", "Remove"),
        (r"\frak{a}{b}", r"\frak is not a math command", r"\frac"),
        (r"\lamda", r"\lamda is not", r"\lambda"),
        (r"\frac{a}", "lacks an argument", "braces"),
        (r"\left( a", r"\left has no \right", r"\right)"),
        (r"a \right)", r"\right has no \left", r"\left("),
        (r"\left a \right)", "not followed by a bracket", r"\left("),
        ("x^2^3", "two superscripts", "braces"),
        ("x_a_b", "two subscripts", "braces"),
        ("x^", "nothing to raise", "x^{2}"),
        ("50%", "comment", r"\%"),
        ("a & b", "outside a matrix", r"\&"),
        (r"a \\ b", "outside an aligned block", "aligned"),
        (r"\begin{cases} a", "never ended", r"\end{cases}"),
        (r"\begin{cases} a & b & c \end{cases}", "more than 2 cells", "&"),
        (r"\begin{pmatrx} a \end{pmatrx}", "not a math environment", "pmatrix"),
        (r"\text{cost $x$}", '"$" is inside', r"\$"),
        ("\frac{a}{b}", "U+000C", "single quotes"),
        (r"\hspace{90cm}", "at most", "2em"),
        ("{" * 500 + "}" * 500, "nested too deeply", "steps"),
        (r"\sqrt" * 500 + "2", "nested too deeply", "steps"),
        ("x" * 20_001, "characters long", "steps"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_a_slip_gets_its_cause_and_a_remedy(latex, cause, hint):
    with pytest.raises(ExamgenError) as raised:
        check_math(latex)
    (fault,) = raised.value.faults
    assert cause in fault.message
    assert hint in fault.hint


@pytest.mark.parametrize(
    "latex",
    [
        r"\input{notes.txt}",
        r"\text{\input{notes.txt}}",
        r"\operatorname{\input notes}",
        r"\csname input\endcsname",
        "^^5cinput",
        r"\def\x{\x}\x",
        r"\write18{echo}",
        r"\catcode`a=0",
        r"\begin{input}{notes}\end{input}",
        r"\end{document}",
        r"\hspace{\input{notes}}",
        '#read("notes.txt")',
        "$ x $",
    ],
)
def test_what_could_run_code_or_read_a_file_is_refused(latex):
    with pytest.raises(ExamgenError):
        check_math(latex)


@pytest.mark.parametrize(
    ("typed", "spelt"),
    [
        ("ρ ≤ Δp", r"\rho \le \Delta p"),
        ("10⁻³ A₁", "10^{-3} A_1"),
        (r"30^\circ", "30°"),
        (r"30{}^{\circ}", "30°"),
        (r"\frac12", r"\frac{1}{2}"),
        ("x^23", "x^{2}3"),
        (r"a \over b", r"\frac{a}{b}"),
        ("f'", r"f^\prime"),
        (r"\not=", r"\ne"),
    ],
)
def test_two_spellings_are_one_formula(typed, spelt):
    assert parse(typed) == parse(spelt)


PIECES = [*"{}[]()^_&'x1.² ", "\\\\", r"\frac", r"\left", r"\right", r"\middle", r"\sqrt", r"\text"]
PIECES += [r"\begin{array}", r"\end{array}", r"\not", r"\limits", r"\over", r"\substack", r"\big"]


@given(st.one_of(st.text(), st.lists(st.sampled_from(PIECES)).map("".join)))
def test_any_text_is_accepted_or_refused_cleanly(latex):
    with contextlib.suppress(ExamgenError):
        assert check_math(latex) is None

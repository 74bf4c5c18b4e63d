"""Whatever the whitelist accepts prints in every output."""

import random
import unicodedata

import pytest
from lxml import etree

from examgen.core.errors import ExamgenError
from examgen.documents import blocks as m
from examgen.maths.latex import check_math
from examgen.papers.typeset import typeset
from examgen.papers.typeset.math.as_latex import to_latex, to_mathjax
from examgen.papers.typeset.math.as_mathml import to_mathml
from examgen.papers.typeset.math.breaks import broken
from tests.papers.typeset.formulas import CONSTRUCTS, VOCABULARY, random_formula
from tests.papers.typeset.samples import document, page_texts


def accepted(latex):
    try:
        check_math(latex)
    except ExamgenError:
        return False
    return True


SEEDED = random.Random(1)
RANDOM = list(filter(accepted, (random_formula(SEEDED, 4) for _ in range(400))))
ALL = [*CONSTRUCTS, *VOCABULARY, *RANDOM]


def test_the_whole_whitelist_compiles_inline_and_displayed(engine):
    assert len(RANDOM) > 300
    blocks = [b for f in ALL for b in (m.Equation((("", f),)), m.Paragraph((m.Math(f),)))]
    (pdf,) = typeset([document(*blocks, m.Paragraph((m.Text("The end"),)))], engine)
    assert "The end" in page_texts(pdf)[-1]


def test_the_whole_whitelist_is_well_formed_mathml():
    children = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "mover": 2, "munder": 2}
    children |= {"msubsup": 3, "munderover": 3}
    for latex in ALL:
        for element in etree.fromstring(to_mathml(latex)).iter():
            assert len(element) == children.get(etree.QName(element).localname, len(element))


def test_formulas_of_one_shape_keep_their_own_numbers(engine):
    rows = [("", rf"x = {n}.5 + {n + 1}\,\mathrm{{m}} \text{{ at {n + 2}}}") for n in (11, 20, 3)]
    (pdf,) = typeset([document(m.Equation(tuple(rows)))], engine)
    text = unicodedata.normalize("NFKC", page_texts(pdf)[0]).replace(" ", "")
    assert "x=11.5+12mat13x=20.5+21mat22x=3.5+4mat5" in text


@pytest.mark.parametrize(
    ("latex", "written"),
    [
        (r"\frac12", r"\frac{1}{2}"),
        (r"\frac 34", r"\frac{3}{4}"),
        ("x^23", "x^{2}3"),
        ("x^ 45", "x^{4}5"),
        ("x^2_1", "x_{1}^{2}"),
        (r"\hspace{2em}", r"\hspace{2.0em}"),
    ],
)
def test_digits_that_are_structure_stay_in_place(latex, written):
    assert to_latex(latex) == written


def test_a_raised_circle_is_a_degree_sign(engine):
    (pdf,) = typeset([document(m.Paragraph((m.Math(r"40^\circ"),)))], engine)
    assert "40°" in page_texts(pdf)[0].replace(" ", "")


def test_mathjax_gets_none_of_our_own_commands():
    assert to_mathjax(r"40^\circ \mathrm{\mu m}") == r"40{}^{\circ}\mathrm{\text{µ}m}"


@pytest.mark.parametrize(
    "latex", [r"\left( a + b + c \right)", "(a + b + c)", r"\frac{a + b + c}{2}", r"a + b \over c"]
)
def test_a_formula_is_never_cut_inside_a_construct(latex):
    assert broken(latex, 1) == [latex]

"""Formulas in other people's notations, and keys that are hard to compare."""

import json

import pytest

from tests.marking.papers import Paper

EXPANDED_6 = "x^6 - 12x^5 + 60x^4 - 160x^3 + 240x^2 - 192x + 64"
EXPANDED_10 = "x^10-10x^9+45x^8-120x^7+210x^6-252x^5+210x^4-120x^3+45x^2-10x+1"

# The key, the range of x, and the responses that are correct, for review, and wrong.
CASES = [
    (
        "ln(x)/ln(2)",
        (2, 9),
        r"log2(x);log(x,2);log_2 x;log₂x;\log_{2}(x);log2 x;log(x)/log(2);lg x/lg 2;2log_4(x)",
        "log(x);log(2, x);log[2](x)",
        "ln(x);log3(x);log(x, 10);log_x(2);log(2x)",
    ),
    ("ln(2*x)", (2, 9), "log 2x;log2x;log_e(2x);ln2 + lnx", "", "log2(x)"),
    ("log10(100*x)", (2, 9), r"log100x;log10(x) + 2;\log_{10} 100x;log(100x, 10)", "", "lg x"),
    ("ln(x)/ln(k)", (2, 9), "log_k(x);log(x, k);log3(x)", "log_b x", "log_x k"),
    ("3*x", (2, 9), "x lg(27,3);x log(27,3)", "x ln(27,3);(-1)^x", "x lg(9,3)"),
    ("ln(x)/ln(10)", (2, 9), "log x;log10 x", "", "log(x)^2/log(x)/2"),
    (
        "x^(1/3)",
        (2, 9),
        r"root(x,3);cbrt x;\sqrt[3]{x};∛x;³√x;x^\frac13;x^⅓;nthroot(x, 3);\sqrt[6]{x^2}",
        "root(3, x);sqrt[3](x);sqrt(x, 3)",
        r"x^3;\sqrt{x};∜x;x³√x;\sqrt[2]{3x}",
    ),
    ("-2*x", (1, 4), "(-8x^3)^(1/3);cbrt(-8x^3);root(-32x^5, 5)", "", "(-4x^2)^(1/2);∛(8x^3)"),
    ("x^2", (-4, -1), "(x^3)^(2/3);1/(x^3)^(-2/3)", "", "x^3"),
    ("x/2", (1, 4), r"0,5x;\frac{1}{2}x;\frac12 x;½x;0,5*max(1,x);x\div2", "", "1/(2x)"),
    ("1/(2*x)", (1, 4), "1/2x", "", r"\frac{1}{2}x;½x"),
    ("3.5*x", (1, 4), "3 1/2 x;3½x", "3 5x", "3x"),
    ("(x - 2)^6", (1.9, 2.1), EXPANDED_6, "", f"(x-2)^4;{EXPANDED_6}.000001;0"),
    ("(x - 1)^10", (0.99, 1.01), EXPANDED_10, "", "(x-1)^12;0;1e20 + x - x - 1e20"),
    (EXPANDED_6.replace("x", "*x")[1:], (1.99, 2.01), "(x - 2)^6", "", "(x - 2)^8;0"),
    ("1", (20, 30), "cosh(x)^2 - sinh(x)^2", "", "0"),
    (
        "ln(x + sqrt(x^2 + 1))",
        (1, 3),
        r"asinh(x);arsinh x;arcsinh(x);sinh^-1 x;\operatorname{arsinh}\left(x\right);sinh⁻¹(x)",
        "erf(x)",
        "coth(x);acosh x;1/sinh x",
    ),
    ("exp(-x/2)", (1, 3), "e^(-x/2);1/√(eˣ)", "e^-x/2", "e^(-x)/2;e^-x / 2"),
    ("exp(-2*x)", (1, 3), "e⁻²ˣ;e⁽⁻²ˣ⁾", "", "e²ˣ"),
    ("sin(x/2)", (1, 3), "sin(x/2)", "sin x/2", "sin(x)/2"),
    ("(ln(x)/ln(2))^2", (2, 9), r"\log^2_2 x;\log_2^2 x", "", "log2(x^2)"),
    ("1/cosh(x)", (1, 3), "sech x", "", "csch x;cosech x"),
    ("atan(1/x)", (1, 3), "arccot x;cot^-1(x);atan2(1, x)", "", "cot x"),
    ("floor(x)", (1, 9), r"floor(x);⌊x⌋;\lfloor x \rfloor", "", "ceil(x)"),
    ("abs(x)", (-3, 3), r"x sgn(x);\lvert x \rvert;sqrt(x^2)", "", "x"),
    ("A*sin(x)", (0.1, 0.9), "Asin(x);Asinx;A sin x", "", "asin(x)"),
    ("ln(x^2)", (-3, 3), "2ln|x|", "2 ln x", "ln x"),
    (
        "k*x",
        (1, 3),
        "3x = y;kx = y;y(x) = 3x;3x = y(x);y := 3x;y = kx = 3x;kx = 3x = y;3x = F",
        "3x + C;3x + K;3x + k;3x - K;K + 3x;3x + const;y - 3x = 0;y/x = 3;2x = F;3x = x;x = 3",
        "2x = y;y = 2x;2x + K;3x + 1",
    ),
    ("diff(sin(x)^2 + cos(x)^2, x)", (1, 3), "0;y = 0;x - x;sin²x + cos²x - 1", "", "x;1e-13x"),
    ("diff(k*x, x)", (1, 3), "3;k", "", "0;3x"),
    ("2*diff(x^2, x, 2)", (1, 3), "4", "", "2"),
    ("sqrt(-x)", (1, 3), "", "0;sqrt(-x);x", ""),
    ("1/(x - x)", (1, 3), "", "0;1/0", ""),
]


def paper(folder, key, low, high, **keys):
    part = {"ask": "Find it.", "kind": "formula", "steps": [{"let": f"y = {key}"}], "answer": "y"}
    question = {
        "title": "T",
        "given": {"k": 3, "A": 5},
        "variables": {"x": {"from": low, "to": high}},
        "text": "Take {{ k }} and {{ A }}.",
        "parts": [{**part, "in_terms_of": ["x"], **keys}],
    }
    return Paper.of(folder, json.dumps(question))


@pytest.mark.parametrize(("key", "ends", "correct", "review", "wrong"), CASES)
def test_notations(tmp_path, key, ends, correct, review, wrong):
    one = paper(tmp_path, key, *ends)
    lists = {"correct": correct, "review": review, "wrong": wrong}
    expected = {text: due for due, texts in lists.items() for text in texts.split(";") if text}
    assert {text: one.verdicts(a=text)[0] for text in expected} == expected


def test_a_mistake_may_lose_the_variable(tmp_path):
    mistake = {"say": "That is the slope.", "instead": "y = k"}
    assert paper(tmp_path, "k*x", 1, 3, mistakes=[mistake]).verdicts(a="3") == ["mistake"]

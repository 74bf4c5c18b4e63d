import pytest
from lxml import etree

from examgen.documents.figures.lettering import caption, words


def spelled(markup):
    """Italics between stars, with _ and ^ where the baseline moves down and up."""
    text = etree.fromstring(f"<text>{markup}</text>")
    pieces = [text.text or ""]
    for span in text:
        shift = float(span.get("dy", 0))
        star = "*" * (span.get("font-style") == "italic")
        pieces.append(f"{'_' * (shift > 0)}{'^' * (shift < 0)}{star}{span.text}{star}")
        pieces.append(span.tail or "")
    return "".join(pieces)


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("D_1", "*D*_1"),
        ("h_m", "*h*_*m*"),
        ("Q_out", "*Q*_out"),
        ("p_{A,1}", "*p*_*A*,1"),
        ("rho", "*ρ*"),
        (r"\omega", "*ω*"),
        ("sigma", "*σ*"),
        (r"\Delta p", "Δ*p*"),
        ("Re", "Re"),
        (r"\dot m", "*ṁ*"),
        ("V^2/2g", "*V*^2_/2*g*"),
        (r"30^\circ", "30°"),
        (r"h_\mathrm{f}", "*h*_f"),
    ],
)
def test_symbols(symbol, expected):
    assert spelled(caption(symbol, None, 3)) == expected


def test_a_value_returns_to_the_baseline():
    assert spelled(caption("D_1", "10 cm", 3)) == "*D*_1^ = 10 cm"


def test_zero_is_a_value():
    assert spelled(caption("p", 0, 3)) == "*p* = 0"


def test_dollar_signs_enclose_symbols_but_not_prices():
    assert spelled(words("Head $H$ at $5 or $6", 3)) == "Head *H* at $5 or $6"


def test_a_vector_is_bold_and_upright():
    assert words(r"$\mathbf{F}$", 3) == '<tspan font-weight="bold">F</tspan>'

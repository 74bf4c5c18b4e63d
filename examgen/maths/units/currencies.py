"""Currencies. Each is a dimension of its own, so that none is ever converted to another."""

from typing import NamedTuple


class Currency(NamedTuple):
    name: str  # of its base unit
    words: str  # what else students write for it, where it is the currency asked for
    hundredth: str = ""  # what they write for a hundredth of it


_CENTS = "cent cents c ct ¢"
_DOLLARS = "$ dollar dollars"
_CROWNS = "kr krona kronor krone kroner"

CURRENCIES = (
    Currency("EUR", "€ euro euros", f"{_CENTS} centime centimes céntimo céntimos"),
    Currency("GBP", "£ pound pounds sterling", "p pence penny"),
    Currency("JPY", "¥ yen 円"),
    Currency("CNY", "¥ yuan RMB 元"),
    Currency("INR", "₹ Rs rupee rupees", "paisa paise"),
    Currency("CHF", "Fr franc francs Franken", "Rp Rappen centime centimes"),
    *(Currency(name, _DOLLARS, _CENTS) for name in ("CAD", "AUD", "NZD", "SGD", "HKD")),
    *(Currency(name, _CROWNS) for name in ("SEK", "NOK", "DKK")),
    Currency("MXN", "$ peso pesos", "centavo centavos"),
    Currency("BRL", "real reais", "centavo centavos"),
    Currency("ZAR", "R rand", _CENTS),
    Currency("PLN", "zł zloty", "gr groszy"),
    Currency("KRW", "₩ won"),
    Currency("TRY", "₺ TL lira"),
)
NAMES = ("dollar", *(currency.name for currency in CURRENCIES))
SIGNS = {"dollar": "$", "EUR": "€", "GBP": "£", "JPY": "¥"}
"""The currencies that print as a sign before the number. The others print their name after it."""

BEFORE_A_NUMBER = rf"US\$|USD|[$¢€£¥₹₩₺]|Rs\.?|{'|'.join(NAMES[1:])}"
"""A pattern for what may stand before a sum of money."""


def share_of(currency_name: str, word: str) -> float | None:
    """How much of this currency a student's word stands for, if it is one of its own."""
    for currency in (c for c in CURRENCIES if c.name == currency_name):
        if word.lower() in f"{currency.name} {currency.words}".lower().split():
            return 1
        if word.lower() in currency.hundredth.lower().split():
            return 0.01
    return None


def with_sign(sign: str, rest: str) -> str:
    """The unit of a sum that has `sign` before its number and `rest` after it.

    >>> with_sign("$", "CAD"), with_sign("€", "/kg"), with_sign("$", "EUR")
    ('CAD', '€ /kg', '$ EUR')
    """
    code = rest[:3]
    repeats = sign in ("$", "US$", "USD") if code == "USD" else share_of(code, sign) == 1
    return rest if repeats else f"{sign} {rest}"

"""The fields of a Moodle cloze question: `{weight:TYPE:alternatives}`."""

import re
from collections.abc import Iterator
from string import ascii_uppercase

from examgen.documents.blocks import Blocks, Inlines, Options, Text
from examgen.kinds.lms_items import Answer, Choice, Numeric, Words
from examgen.lms.decimals import compact, margins, middle, short
from examgen.lms.markup import Markup

_FIELD_OPENING = re.compile(r"\{(?=#|\d*:)")


def prose(html: str) -> str:
    """Text outside the fields, with nothing left in it that Moodle would take for one.

    >>> prose("{#1} and {2:MC:x} but x_{1}")
    '&#123;#1} and &#123;2:MC:x} but x_{1}'
    """
    return _FIELD_OPENING.sub("&#123;", html)


def field(answer: Answer, weight: int, markup: Markup) -> str:
    match answer:
        case Numeric():
            kind, alternatives = "NUMERICAL", _ranges(answer, markup)
        case Choice():
            # Not a drop-down, which cannot show math.
            kind = "MULTIRESPONSE" if answer.multiple else "MULTICHOICE_V"
            alternatives = _options(answer, markup)
        case Words():
            kind = "SHORTANSWER_C" if answer.exact else "SHORTANSWER"
            alternatives = ("=" + _words(text) for text in answer.accepted)
        case _:
            raise ValueError(f"a cloze question has no field for {answer}")
    return f"{{{weight}:{kind}:{'~'.join(alternatives)}}}"


def figures(answer: Answer) -> Blocks:
    """The lettered options of a choice with figures, which stand before its field of letters."""
    if not isinstance(answer, Choice) or not any(option.picture for option in answer.options):
        return ()
    pictures = tuple(option.picture for option in answer.options)
    return (Options(tuple(option.content for option in answer.options), pictures=pictures),)


def _ranges(answer: Numeric, markup: Markup) -> Iterator[str]:
    for value, margin in margins(answer.key):
        yield f"={compact(value)}:{compact(margin)}"
    for miss in answer.misses:
        value, margin = middle(miss.bounds)
        feedback = _feedback(miss.feedback, markup)
        yield f"%{short(100 * miss.credit, 5)}%{compact(value)}:{compact(margin)}{feedback}"


def _options(answer: Choice, markup: Markup) -> Iterator[str]:
    letters_only = bool(figures(answer))
    for letter, option in zip(ascii_uppercase, answer.options, strict=False):
        credit = -answer.cost_of_a_wrong_tick if answer.multiple else option.credit
        content = (Text(letter),) if letters_only else option.content
        worth = "=" if option.right else f"%{short(100 * credit, 5)}%"
        yield worth + _html(content, markup) + _feedback(option.feedback, markup)


def _feedback(content: Inlines, markup: Markup) -> str:
    return "#" + _html(content, markup) if content else ""


def _html(content: Inlines, markup: Markup) -> str:
    """Escaped HTML for a field, in a span that keeps a last backslash from the separator."""
    return _escaped(f"<span>{markup.inlines(content)}</span>".replace("~", "&#126;"))


def _words(text: str) -> str:
    # `*` is a wildcard. Moodle trims the space that parts a last `\` or `&` from the separator.
    escaped = _escaped(text.replace("*", r"\*")).replace("~", "&#126;")
    return escaped + (" " if text.endswith(("\\", "&")) else "")


def _escaped(text: str) -> str:
    """Escape text for a field, in which Moodle decodes entities once."""
    return text.replace("&", "&amp;").replace("}", r"\}").replace("#", r"\#")

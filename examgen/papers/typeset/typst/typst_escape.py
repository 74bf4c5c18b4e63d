"""The one way from users' text to Typst."""

import re
from functools import lru_cache

from examgen.papers.typeset.characters import printable

# The font would turn "--" into a dash, and "?`" into a Spanish question mark.
_LIGATURE = re.compile("(-(?=-)|[!?](?=`)|,(?=,)|<(?=<)|>(?=>))")
_NOT_PLAIN = re.compile(r'[^ -~]|["\\]')


@lru_cache(maxsize=4096)
def escape_typst(text: str) -> str:
    r"""The text as a Typst string literal, in which no markup has any meaning.

    >>> print(escape_typst('#read("x")'))
    "#read(\"x\")"
    """
    escaped = printable(text).replace("\\", "\\\\").replace('"', '\\"')
    return '"' + _LIGATURE.sub("\\1\u200c", escaped) + '"'


@lru_cache(maxsize=4096)
def escape_unprinted(text: str) -> str:
    r"""As `escape_typst`, for text that needs no font and so must not be taken for text that does.

    >>> print(escape_unprinted('A 5" pipe at 4 °C'))
    "A 5\u{22} pipe at 4 \u{b0}C"
    """
    plain = _NOT_PLAIN.sub(lambda found: f"\\u{{{ord(found[0]):x}}}", printable(text))
    return f'"{plain}"'

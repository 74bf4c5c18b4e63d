"""The one way from users' text to Typst."""

import re
from functools import lru_cache

from examgen.papers.typeset.characters import printable

# The font would turn "--" into a dash, and "?`" into a Spanish question mark.
_LIGATURE = re.compile("(-(?=-)|[!?](?=`)|,(?=,)|<(?=<)|>(?=>))")


@lru_cache(maxsize=4096)
def escape_typst(text: str) -> str:
    r"""The text as a Typst string literal, in which no markup has any meaning.

    >>> print(escape_typst('#read("x")'))
    "#read(\"x\")"
    """
    escaped = printable(text).replace("\\", "\\\\").replace('"', '\\"')
    return '"' + _LIGATURE.sub("\\1\u200c", escaped) + '"'

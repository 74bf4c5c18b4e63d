"""What every use of the embedded Typst compiler shares: its fonts, and its memory."""

from functools import cache

import typst

from examgen.core.workers import note_typst_use

_COMPILES_REMEMBERED = 10


@cache
def font_book(system: bool) -> typst.Fonts:
    note_typst_use()
    return typst.Fonts(include_system_fonts=system)


def release_memory() -> None:
    """Empty Typst's cache, which keeps about 1 MB for each page until ten more compiles run."""
    for _ in range(_COMPILES_REMEMBERED + 1):
        typst.Compiler(b"", font_paths=font_book(False)).compile()

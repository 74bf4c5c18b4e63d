"""Stand-ins for the characters that no font can print, so that every sheet can be typeset."""

from dataclasses import replace
from functools import lru_cache

from examgen.core.errors import ExamgenError
from examgen.marking.outcome import MarkedSheet
from examgen.papers.typeset import fonts
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.characters import printable

_NAMED_IN_NOTE = 5


def legible(sheet: MarkedSheet) -> tuple[MarkedSheet, str]:
    """The sheet with [U+1F4A7] for each such character, and a note if it had any."""
    student = sheet.student
    said = [text for mark in sheet.marks for text in (mark.response, mark.reason)]
    characters = set(printable(" ".join([student.id, student.name, *said])))
    hints = {c: hint for c in sorted(characters) if not c.isascii() and (hint := _remedy(c))}
    if not hints:
        return sheet, ""
    codes = {ord(c): f"[U+{ord(c):04X}]" for c in hints}

    def mended(text: str) -> str:
        return text if text.isascii() else printable(text).translate(codes)

    marks = [m._replace(response=mended(m.response), reason=mended(m.reason)) for m in sheet.marks]
    named = replace(student, id=mended(student.id), name=mended(student.name))
    shown = ", ".join([*codes.values()][:_NAMED_IN_NOTE])
    if len(codes) > _NAMED_IN_NOTE:
        shown += ", …"
    remedies = " ".join([*dict.fromkeys(hints.values())][:_NAMED_IN_NOTE])
    note = (
        f'The feedback for "{student.id}" has {shown} in place of what no font on this computer'
        f" can print. {remedies}"
    )
    return MarkedSheet(named, sheet.version, tuple(marks)), note


@lru_cache(maxsize=20_000)
def _remedy(character: str) -> str:
    """How to get the character printed; empty if it prints."""
    try:
        fonts.check([Passage(character, "")])
    except ExamgenError as error:
        return error.faults[0].hint
    return ""

"""The kinds of record that the desk keeps. The names are stored, so they must not change."""

import json
from enum import StrEnum
from hashlib import sha256


class Record(StrEnum):
    """The first entry of a cell. Each comment gives the cell's other entries, and its value."""

    READING = "reading"  # page id, item: the text that a person confirmed
    MATCH = "match"  # paper: [student id, name], or [] if it is known to need a student
    PAPER = "paper"  # student: {version, name, whole} of a paper that is typed, not scanned
    TYPED = "typed"  # student, item: {text, replaces}, the second being a file's answer
    TICKS = "ticks"  # student, item: {lines, comment, row}, the last being the POINTS they gave
    SEEN = "seen"  # student, item: [response, page id, automatic points] when it was judged
    RUBRIC = "rubric"  # question:part: the lines
    # These three belong to other files, which people may edit. The journal has copies for undo.
    POINTS = "points"  # student, item: [points, comment, maximum] in overrides.csv
    CAUSE = "cause"  # question:part, cause: [points, comment] in causes.csv
    PAGE = "page"  # page id: [paper, page number] in scans/, or [] if it is set aside


OF_A_STUDENT = (Record.TYPED, Record.TICKS, Record.SEEN, Record.POINTS)
"""The records that must go with a paper when it is given to another student."""


def stamp_of(*shown: object) -> str:
    """A digest of what a tab was shown. A change that names an old one is refused."""
    return sha256(json.dumps(shown).encode("ascii")).hexdigest()[:12]

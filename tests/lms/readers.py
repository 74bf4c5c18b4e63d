"""A reader for each format, and a way to find an item among what it returns."""

import re

from tests.lms.read_brightspace import read_brightspace
from tests.lms.read_moodle import read_gift, read_moodle
from tests.lms.read_qti import read_qti
from tests.lms.read_qti12 import read_blackboard, read_canvas

READERS = {
    "moodle": read_moodle,
    "canvas": read_canvas,
    "qti21": read_qti,
    "qti3": read_qti,
    "blackboard": read_blackboard,
    "brightspace": read_brightspace,
    "gift": read_gift,
}
PARTIAL_CREDIT = ("moodle", "qti21", "qti3", "gift")


def boxes_of(questions, problem, variant, labels):
    """For each part's label, its question and its box. `problem` is a label such as "2"."""
    found, together = {}, None
    for question in questions:
        name = re.fullmatch(r"([\d.]+)([a-z]\d*)? .*, variant (\d+)", question.name)
        if name and (name[1], int(name[3])) == (problem, variant):
            if name[2]:
                (box,) = question.boxes
                found[name[2]] = (question, box)
            else:
                together = question
    rest = [label for label in labels if label not in found]
    for label, box in zip(rest, together.boxes if together else [], strict=True):
        found[label] = (together, box)
    return found

"""The writer of each format."""

from collections.abc import Mapping
from functools import partial
from typing import Protocol

from examgen.core.progress import Progress
from examgen.lms.blackboard import blackboard_package
from examgen.lms.brightspace import brightspace_package
from examgen.lms.canvas import canvas_package
from examgen.lms.formats import Format
from examgen.lms.moodle import gift, moodle_xml
from examgen.lms.neutral import Bank, Package
from examgen.lms.qti import qti_package
from examgen.lms.qti.qti_dialect import QTI_3, QTI_21


class Writer(Protocol):
    def __call__(self, bank: Bank, progress: Progress = ...) -> Package: ...


WRITERS: Mapping[Format, Writer] = {
    "moodle": moodle_xml.write,
    "canvas": canvas_package.write,
    "qti21": partial(qti_package.write, q=QTI_21),
    "qti3": partial(qti_package.write, q=QTI_3),
    "blackboard": blackboard_package.write,
    "brightspace": brightspace_package.write,
    "gift": gift.write,
}

"""The formats that a bank can be written in. The command line imports this, so it stays light."""

from collections.abc import Mapping
from typing import Literal, TypeAlias, get_args

Format: TypeAlias = Literal[
    "moodle", "canvas", "qti21", "qti3", "blackboard", "brightspace", "gift"
]
FORMATS: tuple[Format, ...] = get_args(Format)
# Their writers rescale small answers.
SCALED: tuple[Format, ...] = ("canvas", "blackboard", "brightspace")
SUFFIXES: Mapping[Format, tuple[str, ...]] = {
    "moodle": (".xml",),
    "canvas": (".zip",),
    "qti21": (".zip",),
    "qti3": (".zip",),
    "blackboard": (".zip",),
    "brightspace": (".zip",),
    "gift": (".txt", ".gift"),
}

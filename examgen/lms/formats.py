"""The formats that a bank can be written in. The command line imports this, so it stays light."""

from collections.abc import Mapping
from typing import Literal, TypeAlias, get_args

Format: TypeAlias = Literal["moodle", "canvas", "qti21", "qti3", "blackboard", "gift"]
FORMATS: tuple[Format, ...] = get_args(Format)
SCALED: tuple[Format, ...] = ("canvas", "blackboard")  # their writers rescale small answers
SUFFIXES: Mapping[Format, tuple[str, ...]] = {
    "moodle": (".xml",),
    "canvas": (".zip",),
    "qti21": (".zip",),
    "qti3": (".zip",),
    "blackboard": (".zip",),
    "gift": (".txt", ".gift"),
}

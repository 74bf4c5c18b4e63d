"""Why a draw of a question's givens is not used."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

from examgen.core.errors import ExamgenError, Fault, Place


@dataclass(frozen=True)
class Rejection:
    """One cause. `broken` draws have no key at all; the others are merely not wanted."""

    cause: str
    place: Place
    hint: str
    broken: bool = False
    misprint: bool = False  # the draw has a key, but its page would mislead

    def error(self) -> ExamgenError:
        return ExamgenError(f"{self.cause}.", self.place, self.hint)


Rejections: TypeAlias = Iterator[tuple[Rejection, Any]]
"""Each cause, with flags for the draws that it rules out."""


def with_seed(fault: Fault, seed: int) -> Fault:
    """Add to a fault the seed with which `examgen solve` shows the same draw."""
    return Fault(f"{fault.message.removesuffix('.')} (seed {seed}).", fault.place, fault.hint)

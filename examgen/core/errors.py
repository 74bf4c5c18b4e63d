"""The one exception that users see: where, what, and how to mend it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any


@dataclass(frozen=True)
class Place:
    """A file as the user named it, and a line (or spreadsheet row) counted from 1."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong."""

    message: str
    place: Place | None = None
    hint: str = ""

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return where + self.message + (f"\n{self.hint}" if self.hint else "")


class ExamgenError(Exception):
    """Bad input, or work that could not be finished. `faults` lists every cause found."""

    def __init__(self, message: str, place: Place | None = None, hint: str = "") -> None:
        super().__init__(message)
        self.faults: tuple[Fault, ...] = (Fault(message, place, hint),)

    @classmethod
    def of(cls, faults: Sequence[Fault]) -> "ExamgenError":
        """One error that reports several faults together."""
        error = cls(faults[0].message)
        error.faults = tuple(dict.fromkeys(faults))
        return error

    def __str__(self) -> str:
        return "\n".join(str(fault) for fault in self.faults)

    def __reduce__(self) -> tuple[Any, ...]:
        return ExamgenError.of, (self.faults,)


@contextmanager
def located(place: Place | None) -> Iterator[None]:
    """Give `place` to any fault raised inside that has none of its own."""
    try:
        yield
    except ExamgenError as error:
        error.faults = tuple(Fault(f.message, f.place or place, f.hint) for f in error.faults)
        raise


class Faults:
    """Gathers a file's faults, so that the author sees them all at once."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, message: str, place: Place | None, hint: str = "") -> None:
        self.found.append(Fault(message, place, hint))

    @contextmanager
    def at(self, place: Place | None) -> Iterator[None]:
        """Record an error raised inside, and carry on after the block."""
        try:
            with located(place):
                yield
        except ExamgenError as error:
            self.found.extend(error.faults)

    def raise_any(self) -> None:
        if self.found:
            raise ExamgenError.of(sorted(self.found, key=_reading_order))


def _reading_order(fault: Fault) -> tuple[str, int]:
    return (fault.place.file, fault.place.line or 0) if fault.place else ("", 0)


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A hint that names the nearest known word.

    >>> did_you_mean("tolerence", ["tolerance", "points"])
    'Did you mean "tolerance"?'
    """
    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(word.casefold(), by_folded, n=1, cutoff=0.65)
    return f'Did you mean "{by_folded[nearest[0]]}"?' if nearest else otherwise

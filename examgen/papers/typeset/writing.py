"""What the writers for LaTeX and for Typst both keep track of."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from examgen.core.errors import located
from examgen.documents.blocks import Picture, ProblemBlock


@dataclass
class Writing:
    pictures: list[Picture] = field(default_factory=list)  # all that have been shown
    _language: str = "en"  # of the words that are being written

    @contextmanager
    def _within(self, problem: ProblemBlock | None) -> Iterator[None]:
        """Write in the problem's language, and blame its file for any fault."""
        around = self._language
        self._language = problem.language if problem else around
        with located(problem.place if problem else None):
            yield
        self._language = around

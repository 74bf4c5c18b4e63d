"""A lead: the earlier values and mistakes from which a student's answer follows."""

from enum import Enum, auto
from typing import NamedTuple

from examgen.core.messages import cached_by_locale, listed, say
from examgen.questions.follow_through.paths import Path
from examgen.questions.question import Question
from examgen.questions.version import Problem


class Doubt(Enum):
    """Why a person should confirm a lead."""

    PASSES_OVER = auto()  # it ignores an answer given in between, and a guess might well fit
    TOO_WIDE = auto()  # it fits only a band that has grown far wider than the key's
    NEEDLESS_FALLBACK = auto()  # it takes a fallback value in place of a correct answer
    OTHER_ROUTE = auto()  # it is not by the question's steps, and a guess might have fitted as well
    COPIED_GIVEN = auto()  # the same quantity is printed on the paper
    STOCK_ANSWER = auto()  # the same number stands in an earlier box


class Lead(NamedTuple):
    """What an answer follows from."""

    sources: Path
    repeated: tuple[int, ...]  # the earlier parts whose named mistakes were made again
    reading: int  # which reading of the answer fits
    direct: bool = True  # it passes over no answer that the student gave in between
    doubt: Doubt | None = None

    @property
    def is_plain(self) -> bool:
        """Whether it goes straight on from the student's own answers, beyond doubt."""
        return self.direct and not self.doubt and not any(s.fallback for s in self.sources)


def origin(problem: Problem, lead: Lead) -> str:
    """Name what a lead starts from, as in "your 1a and the fallback value of 1b"."""
    return _origin(problem.question, problem.number, lead)


@cached_by_locale(maxsize=4096)
def _origin(question: Question, number: int, lead: Lead) -> str:
    items = [f"{number}{part.label}" for part in question.parts]
    values = [
        say("the fallback value of {item}", item=items[source.position])
        if source.fallback
        else say("your {item}", item=items[source.position])
        for source in lead.sources
    ]
    repeated = dict.fromkeys(lead.repeated)
    mistakes = [say("the mistake made in {item}", item=items[p]) for p in repeated]
    return listed(values + mistakes)

"""The neutral question bank that every LMS writer works from."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from examgen.core.messages import ENGLISH, Locale
from examgen.core.progress import Progress
from examgen.documents.blocks import Blocks
from examgen.kinds.lms_items import Answer
from examgen.questions.version import Problem as DrawnProblem


@dataclass(frozen=True)
class Part:
    label: str  # "a"; "b1" and "b2" for two boxes under one ask
    ask: Blocks  # with the part's own figures
    answer: Answer
    points: float
    solution: Blocks = ()
    guidance: Blocks = ()  # a hint or a formula's point: shown only where the part is answered
    caveat: str = field(default="", repr=False)  # for the instructor: how it differs from the paper
    of: str = field(default="", repr=False)  # the paper's box, if that is split into several here
    accuracy: Blocks = field(default=(), repr=False)  # if it differs from the problem's rule
    bonus: bool = field(default=False, repr=False)

    @property
    def letter(self) -> str:
        return self.label[0]


@dataclass(frozen=True)
class Variant:
    number: int  # from 1
    statement: Blocks  # with its figures
    parts: tuple[Part, ...]
    sheets: tuple[Blocks, ...] = ()  # the charts and tables that the question attaches
    code: str = field(default="", repr=False)  # "JSHHZ-2": its version and problem in the run
    drawn: DrawnProblem | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True)
class Problem:
    """One question. Its variants all have the same parts, with the same kinds and points."""

    label: str  # "2"; "3.1" and "3.2" for the questions of a pool
    title: str
    variants: tuple[Variant, ...]
    repeats: int = 0  # variants that copy another, because the ranges allow no more
    locale: Locale = field(default=ENGLISH, repr=False)

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.variants[0].parts

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)


@dataclass(frozen=True)
class Slot:
    """A student is set `pick` of these problems."""

    label: str
    problems: tuple[Problem, ...]
    pick: int = 1

    @property
    def is_pool(self) -> bool:
        return self.pick < len(self.problems)


@dataclass(frozen=True)
class Bank:
    title: str
    seed: int
    slots: tuple[Slot, ...]
    papers: tuple[tuple[str, ...], ...]  # for each variant, the labels of its paper's problems
    instructions: Blocks = ()
    sheets: tuple[Blocks, ...] = ()  # the equations, charts and tables that the exam attaches
    minutes: int | None = None
    shuffle: bool = False
    locale: Locale = field(default=ENGLISH, repr=False)  # of all that is outside its problems

    @property
    def problems(self) -> tuple[Problem, ...]:
        return tuple(problem for slot in self.slots for problem in slot.problems)

    def in_turn(self, progress: Progress) -> Iterator[tuple[Slot, Problem]]:
        """The problems for a writer, each reported once it is written."""
        pairs = [(slot, problem) for slot in self.slots for problem in slot.problems]
        for done, pair in enumerate(pairs):
            progress("Writing", done, len(pairs))
            yield pair
        progress("Writing", len(pairs), len(pairs))

    def answers(self) -> Iterator[tuple[str, Answer]]:
        """Every answer of every variant, with its item's name."""
        for problem in self.problems:
            for variant in problem.variants:
                for part in variant.parts:
                    yield problem.label + part.label, part.answer


@dataclass(frozen=True)
class Package:
    """A finished file, and what the instructor should know of it."""

    data: bytes
    questions: int  # as the LMS counts them
    notes: tuple[str, ...]

"""What a kind of answer does at each stage. docs/architecture.md walks through adding one."""

from abc import abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Protocol, TypeAlias, TypeVar, cast

from examgen.core.errors import Fault
from examgen.documents.problem_text import ProblemText
from examgen.kinds.batch import Batch, Response
from examgen.kinds.lms_items import Entry
from examgen.kinds.parcels import (
    Facts,
    Head,
    KeyDraws,
    ListedOption,
    OwnTexts,
    Prompt,
    ReadFigures,
    Record,
    ShownKey,
    Variants,
)
from examgen.maths.expressions.evaluate import Values
from examgen.questions.mark import Mark
from examgen.questions.question import Part, Question
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.rejection import Rejections
from examgen.questions.version import Key
from examgen.questions.working.shown import Shown

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


S = TypeVar("S", bound="PartSpec")
P = TypeVar("P", bound=Part)
K = TypeVar("K", bound=Key)

NUMBER_KEYS = frozenset({"unit", "tolerance", "mistakes"})
"""The keys of `PartSpec` that only some kinds take."""


class Kind(Protocol[S, P, K]):
    """A kind of answer, with its keys in a file (S), its part (P) and its key (K).

    A kind subclasses this, and writes the abstract methods and any others that it needs.
    """

    part_type: type[P]
    number_keys: ClassVar[frozenset[str]] = frozenset()  # those of `NUMBER_KEYS` that it takes
    has_tolerance: ClassVar[bool] = False  # students write numbers that `part.tolerance` judges

    # Loading

    def spec_type(self) -> type[S]:
        """Its keys in a file. They are imported only here, as pydantic is slow to load."""
        from examgen.questions.reading.schema import PartSpec

        return cast(type[S], PartSpec)

    def file_keys(self) -> set[str]:
        """The keys that a part of this kind may have in a question file."""
        return self.spec_type().model_fields.keys() - (NUMBER_KEYS - self.number_keys)

    @abstractmethod
    def read(self, part: P, spec: S, reader: AnswerReader) -> list[P]:
        """Complete `part`, which has the fields that all kinds share, as one box or several."""

    def with_figures(self, boxes: Sequence[P], spec: S, read: ReadFigures) -> Sequence[P]:
        """The boxes with any figures in this kind's own fields, once every name is defined."""
        return boxes

    def texts(self, part: P) -> OwnTexts:
        """The author's texts in this kind's own fields, so that they can be checked."""
        return OwnTexts()

    # Drawing and checking

    def rejections(
        self, question: Question, part: P, givens: Values, *, mistakes: bool
    ) -> Rejections:
        """The draws that give this part no key or, with `mistakes`, one that a mistake shares."""
        return iter(())

    def misprints(self, part: P, shown: Callable[[], Sequence[Shown]]) -> Rejections:
        """The draws whose page would mislead. Calling `shown` works out each draw's values."""
        return iter(())

    def lots(self, part: P) -> Hashable:
        """Equal for two parts of this kind whose keys would use the same seeds in the same way."""
        return part.fallback

    @abstractmethod
    def keys(self, part: P, draws: KeyDraws) -> Iterable[K]:
        """The key of each draw."""

    def warnings(self, part: P, keys: Sequence[K]) -> Iterator[Fault]:
        """What `check` should tell the author, given the key of each seed."""
        return iter(())

    # The run folder

    def record(self, key: K) -> Record:
        """The key's entries in run.json, beside its item and points. Empty ones are left out."""
        return {}

    @abstractmethod
    def restore(self, head: Head[P], record: Record) -> K:
        """The key that `record` was made from."""

    @abstractmethod
    def answers(self, key: K) -> Sequence[str | float]:
        """Right answers as a student would enter them, the best first."""

    def described(self, key: K) -> str:
        """The right answer in plain text, for a person who is marking."""
        return " | ".join(map(str, self.answers(key)))

    # Correcting a key

    def layout(self, part: P) -> Hashable:
        """What a correction may not change, because it shaped the printed paper."""
        return None

    def as_printed(self, old: K, new: K) -> K:
        """The corrected key `new`, with whatever the paper printed from `old`."""
        return new

    def spoilt(self, key: K) -> str:
        """Why a corrected key no longer suits the printed paper, if it does not."""
        return ""

    def facts(self, key: K) -> Facts:
        """What decides the marks, in words, so that a change can be listed."""
        return Facts(" or ".join(map(str, self.answers(key))))

    # Printing

    @abstractmethod
    def prompt(self, text: ProblemText, key: K) -> Prompt:
        """What the student's paper has for this answer, beside the ask."""

    @abstractmethod
    def shown(self, text: ProblemText, key: K) -> ShownKey:
        """How solutions, marking guides and feedback show the key."""

    def options(self, key: K) -> Sequence[ListedOption]:
        """The author's own options in printed order, if the student picks among such."""
        return ()

    # Marking and exporting

    @abstractmethod
    def mark(self, batch: Batch[K]) -> Mapping[int, Mark]:
        """The mark of each row that has a response."""

    def is_right(self, response: Response[K]) -> bool:
        """Whether a response fits this key. Only a kind with several boxes to a part needs it."""
        return False

    @abstractmethod
    def lms_entries(self, variants: Variants[K]) -> Iterable[Entry]:
        """Each variant's answer for an LMS. All must be of one form."""

    def from_boxes(self, key: K, typed: Sequence[str]) -> str:
        """The response that was typed into an entry's first box and its `more_boxes`."""
        return typed[0]


AnyKind: TypeAlias = Kind[Any, Any, Any]

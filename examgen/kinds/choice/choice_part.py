"""A choice part, its options and its key."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from string import ascii_uppercase

from examgen.maths.expressions.expression import Expression, Number, names
from examgen.questions.question import ChartPlan, Condition, Figure, Part, Prose, WordTest
from examgen.questions.version import Key

MOST_LETTERS = len(ascii_uppercase)
MOST_IN_A_POOL = 200


@dataclass(frozen=True)
class Option:
    text: Prose  # empty if a figure stands alone
    correct: bool | Expression
    feedback: Prose | None = None
    pinned: bool = False
    figure: Figure | None = None
    when: Condition | None = None  # without which a version does not offer it

    @property
    def picture_identity(self) -> Hashable:
        """Equal for two options with the same figure, wherever they stand in the file."""
        if isinstance(self.figure, ChartPlan):
            curves = [(c.y, c.points, c.low, c.high, *c.fixed.items()) for c in self.figure.curves]
            return (*curves, *((plot.style, plot.lists, plot.bin) for plot in self.figure.plots))
        return self.figure and self.figure.data


@dataclass(frozen=True, eq=False)
class ChoicePart(Part):
    """A choice among the author's `options`, or with none, among numbers around the answer."""

    kind = "choice"

    options: tuple[Option, ...] = ()
    multiple: bool = False
    shuffle: bool = True
    show: int | None = None
    partial: bool = False
    word_tests: tuple[WordTest, ...] = ()  # those that decide which options are right

    @property
    def has_number(self) -> bool:
        return not self.options

    @property
    def is_pool(self) -> bool:
        """Whether a paper prints only some of the options."""
        return self.show is not None and self.show < len(self.options)

    @property
    def words_decide(self) -> bool:
        """Whether a word decides which options are right, or which are offered."""
        return bool(self.word_tests) or any(o.when and o.when.word_tests for o in self.options)

    @property
    def numbers_tested(self) -> tuple[str, ...]:
        """The names of the numbers that decide the key."""
        if self.answer:
            return (self.answer,)
        used = names(*(o.correct for o in self.options if not isinstance(o.correct, bool)))
        stand_ins = {test.name for test in self.word_tests}
        return tuple(name for name in used if name not in stand_ins)

    @property
    def turns_on(self) -> tuple[str, ...]:
        words = (name for test in self.word_tests for name in test.givens)
        return (*self.numbers_tested, *dict.fromkeys(words))


@dataclass(frozen=True, slots=True)
class ChoiceKey(Key):
    part: ChoicePart
    options: tuple[int | Number, ...] = ()  # as printed: numbers, or indexes of `part.options`
    chosen: tuple[int, ...] = ()  # the places of the right ones; 0 is A
    # The indexes of all the right options, printed or not. A run does not keep them.
    right_in_pool: frozenset[int] = field(default=frozenset(), compare=False)

    @property
    def letters(self) -> list[str]:
        return [ascii_uppercase[place] for place in self.chosen]

    @property
    def statements(self) -> list[Option]:
        """The author's options in printed order. A choice among numbers has none."""
        return [self.part.options[index] for index in self.options if isinstance(index, int)]

"""What `kind: complex` and `kind: matrix` do alike."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import TYPE_CHECKING, TypeVar

from examgen.core.errors import Fault
from examgen.documents import blocks as doc
from examgen.documents.solutions.operands import FIGURES
from examgen.kinds.compound_keys import (
    CompoundKey,
    CompoundPart,
    Measures,
    blurred_draws,
    by_draw,
    every_measure,
    key_bands,
    measured,
)
from examgen.kinds.lms_items import Numeric, bounds
from examgen.kinds.numeric.number_keys import band_record
from examgen.kinds.numeric.number_pages import key_digits
from examgen.kinds.parcels import Facts, Head, KeyDraws, Record
from examgen.kinds.protocol import NUMBER_KEYS, Kind
from examgen.maths.expressions.evaluate import Values
from examgen.maths.notation.numbers import figures_in
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.maths.units.definitions import Unit
from examgen.questions.question import Question
from examgen.questions.rejection import Rejections
from examgen.questions.version import Band

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


S = TypeVar("S", bound="PartSpec")
P = TypeVar("P", bound=CompoundPart)

_ONE_ANSWER_FITS = 0.75  # of the versions
_FEWEST_TO_JUDGE = 20
_ANSWERS_TRIED = 10


class CompoundKind(Kind[S, P, CompoundKey]):
    number_keys = NUMBER_KEYS
    has_tolerance = True

    @abstractmethod
    def typed(self, part: P, bands: Measures, figures: int) -> str:
        """The value as a student would type it, without its unit."""

    def part_of(self, key: CompoundKey) -> P:
        assert isinstance(key.part, self.part_type)
        return key.part

    def rejections(
        self, question: Question, part: P, givens: Values, *, mistakes: bool
    ) -> Rejections:
        return blurred_draws(question, part, givens) if mistakes and part.mistakes else iter(())

    def keys(self, part: P, draws: KeyDraws) -> Iterator[CompoundKey]:
        question, givens = draws.question, draws.givens
        ways = [key_bands(question, part, givens)]
        ways += [measured(question, part, givens, (mistake,)) for mistake in part.mistakes]
        # A question with no givens has one row of values for all its draws.
        columns = [cycle(by_draw(bands)) for bands in ways]
        for head in draws.heads(part):
            right, *wrong = map(next, columns)
            yield CompoundKey(*head, bands=right, wrong_bands=tuple(wrong))

    def warnings(self, part: P, keys: Sequence[CompoundKey]) -> Iterator[Fault]:
        """Warn if one value is accepted on most versions."""
        if len(keys) < _FEWEST_TO_JUDGE:
            return
        values, low, high = every_measure(keys)
        tried = values[:_ANSWERS_TRIED]
        share = max(((low <= value) & (value <= high)).all(axis=1).mean() for value in tried)
        if share > _ONE_ANSWER_FITS:
            message = f"one answer to part {part.label} is accepted on {share:.0%} of the versions."
            yield Fault(message, part.place, "Widen the ranges of the givens that it depends on.")

    def record(self, key: CompoundKey) -> Record:
        right, *wrong = (list(map(band_record, bands)) for bands in (key.bands, *key.wrong_bands))
        return {"bands": right, "wrong_bands": wrong}

    def restore(self, head: Head[P], record: Record) -> CompoundKey:
        stored = record["bands"], *record.get("wrong_bands", ())
        right, *wrong = (tuple(Band(*band) for band in bands) for bands in stored)
        return CompoundKey(*head, bands=right, wrong_bands=tuple(wrong))

    def answers(self, key: CompoundKey) -> list[str]:
        return [f"{self.typed(self.part_of(key), key.bands, 12)} {key.part.unit.text}".strip()]

    def described(self, key: CompoundKey) -> str:
        return f"{self.typed(self.part_of(key), key.bands, 6)} {unit_text(key.part.unit)}".strip()

    def facts(self, key: CompoundKey) -> Facts:
        part = self.part_of(key)
        accepted = ", ".join(f"{band.low:.6g} to {band.high:.6g}" for band in key.bands)
        mistakes = [self.typed(part, bands, 6) if bands else "" for bands in key.wrong_bands]
        return Facts(self.described(key), accepted, mistakes)


def lms_box(band: Band, symbol: str, unit: Unit) -> Numeric:
    """A box in an LMS for one measure. `symbol` is LaTeX."""
    shown = (doc.Amount(unit_latex(unit), unit_text(unit)),) if unit.text else ()
    return Numeric(bounds(band.value, band.low, band.high), (doc.Math(symbol),), shown, unit.text)


def figures_for(bands: Measures) -> int:
    """The figures of the working, or more if these bands are narrow."""
    matter = [band for band in bands if band.low < band.high or band.value.is_integer()]
    needed = [figures_in(key_digits(band)) for band in matter]
    return max([FIGURES, *needed])

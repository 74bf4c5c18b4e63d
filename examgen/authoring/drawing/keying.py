"""The keys of a question's draws."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations, islice
from typing import Any

import numpy as np

from examgen.authoring.drawing.screening import right_options
from examgen.core.chance import Seeds, below, orders
from examgen.core.errors import located
from examgen.kinds.numeric.fallbacks import fallbacks, numeric_options
from examgen.maths.expressions.evaluate import Array, Values
from examgen.maths.expressions.expression import Expression, Number, names, spelled
from examgen.questions.prose import fill_plain
from examgen.questions.question import Kind, Mistake, Part, Printed, Question
from examgen.questions.version import Band, Key
from examgen.questions.working.band import Bands, band, given_arrays
from examgen.questions.working.program import check_formula, formula, needed
from examgen.questions.working.shown import Shown, shown_values
from examgen.questions.working.work import work

_MOST_COMBINATIONS = 6


class Keyer:
    """Works out the keys for a set of draws of one question, part by part."""

    def __init__(
        self,
        question: Question,
        draws: Sequence[Mapping[str, Printed]],
        seeds: Seeds,
        givens: Values | None = None,
    ) -> None:
        self.question, self.draws, self.seeds = question, draws, seeds
        self.givens = given_arrays(question, draws) if givens is None else givens
        self._printed: dict[str, Array] = {}  # the fallback values so far, in SI

    @cached_property
    def shown(self) -> list[Shown]:
        return shown_values(self.question, self.draws)

    def keys(
        self, numbers: Sequence[int], scale: float, *, fallback: bool
    ) -> list[tuple[Key, ...]]:
        """For each draw a key for each part. `numbers` are the problems' printed positions."""
        columns = []
        for part in self.question.parts:
            items = {number: f"{number}{part.label}" for number in set(numbers)}
            points = float(f"{part.points * scale:.12g}")
            with located(part.place):
                rows = zip(numbers, self._fields(part, fallback), strict=False)
                columns.append([Key(items[number], part, points, **rest) for number, rest in rows])
        return list(zip(*columns, strict=True))

    def _fields(self, part: Part, fallback: bool) -> Iterator[dict[str, Any]]:
        if part.has_number:
            return self._numeric(part, fallback and part.fallback)
        if part.options:
            return self._choice(part)
        if part.kind is Kind.FORMULA:
            return self._formula(part)
        if part.kind is Kind.TEXT:
            return (
                {"accepted": tuple(fill_plain(t, s) for t in part.accepted)} for s in self.shown
            )
        return ({} for _ in self.draws)

    def _bands(self, part: Part, *mistakes: Mistake) -> Bands:
        found = band(self.question, part, self.givens, mistakes=mistakes)
        count = len(self.draws)
        return Bands(*(np.broadcast_to(c, count) for c in (found.value, found.low, found.high)))

    def _numeric(self, part: Part, fallback: bool) -> Iterator[dict[str, Any]]:
        right, wrong = self._bands(part), [self._bands(part, mistake) for mistake in part.mistakes]
        rows = zip(*map(_each_draw, (right, *wrong)), strict=True)
        if part.kind is Kind.CHOICE:
            lots = below(self.seeds, f"options {part.label}", 2**20).tolist()
            for row, (key, *mistakes) in enumerate(rows):
                assert key is not None
                options = numeric_options(part, key, mistakes, lots[row])
                order = orders(self.seeds[row : row + 1], part.label, len(options))[0].tolist()
                if not part.shuffle:
                    order.sort(key=lambda index: options[index].si)
                printed = {"options": tuple(options[i] for i in order), "chosen": (order.index(0),)}
                yield {"band": key, "mistakes": tuple(mistakes), **printed}
            return
        stand_ins: Sequence[Number | None] = [None] * len(self.draws)
        if fallback:
            earning = [*wrong, *self._from_fallbacks(part)]
            stand_ins = fallbacks(self.question, part, self.givens, self.seeds, right, earning)
            self._printed[part.answer] = np.array([n.si if n else np.nan for n in stand_ins])
        for bands, stand_in in zip(rows, stand_ins, strict=True):
            yield {"band": bands[0], "mistakes": bands[1:], "fallback": stand_in}

    def _from_fallbacks(self, part: Part) -> Iterator[Bands]:
        """Where earlier fallback values lead. Copying this part's own must not earn that credit."""
        earlier = [p.answer for p in self.question.feeding(part) if p.answer in self._printed]
        for count in range(1, len(earlier) + 1):
            for used in islice(combinations(earlier, count), _MOST_COMBINATIONS):
                pinned = {name: self._printed[name] for name in used}
                yield band(self.question, part, self.givens, pinned=pinned)

    def _choice(self, part: Part) -> Iterator[dict[str, Any]]:
        columns = right_options(self.question, part, self.givens)
        right = np.stack([np.broadcast_to(c, len(self.draws)) for c in columns], axis=1)
        shuffled = orders(self.seeds, f"{part.label} {len(columns)}", len(columns))
        for row, order in enumerate((shuffled if part.shuffle else np.sort(shuffled)).tolist()):
            chosen = tuple(place for place, index in enumerate(order) if right[row, index] == 1)
            yield {"options": tuple(order), "chosen": chosen}

    def _formula(self, part: Part) -> Iterator[dict[str, Any]]:
        check_formula(self.question, part)
        ways = [(), *((mistake,) for mistake in part.mistakes)]
        for row, shown in enumerate(self.shown):
            texts = [spelled(self._with_numbers(part, way, shown, row)) for way in ways]
            yield {"formula": texts[0], "wrong_formulas": tuple(texts[1:])}

    def _with_numbers(
        self, part: Part, way: tuple[Mistake, ...], shown: Shown, row: int
    ) -> Expression:
        general = formula(self.question, part.answer, part.in_terms_of, way)
        if way:
            givens = {name: column[row : row + 1] for name, column in self.givens.items()}
            values = work(needed(self.question, frozenset(names(general)), way), givens)
            shown = Shown(
                self.question, shown.givens, {n: float(v.item()) for n, v in values.items()}
            )
        return shown.formula(general, part.in_terms_of)


def _each_draw(bands: Bands) -> list[Band | None]:
    rows = zip(bands.value.tolist(), bands.low.tolist(), bands.high.tolist(), strict=True)
    return [Band(value, low, high) if value == value else None for value, low, high in rows]

"""The options of a choice among numbers: the key, what the mistakes give, and fillers."""

import math
from collections.abc import Iterator, Sequence

from examgen.core.chance import below, orders
from examgen.kinds.choice.choice_part import ChoiceKey, ChoicePart
from examgen.kinds.numeric.number_keys import bands_of, each_draw
from examgen.kinds.parcels import KeyDraws
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.numbers import rounded
from examgen.questions.question import FIRST_RULES
from examgen.questions.version import Band

_OPTIONS = 4
_FIGURES = 3
_LADDER = (1.25, 1.4, 1.6, 2.0)
_TOP_RUNG = 200


def keys_among_numbers(part: ChoicePart, draws: KeyDraws) -> Iterator[ChoiceKey]:
    right = each_draw(bands_of(part, draws))
    wrong = [each_draw(bands_of(part, draws, mistake)) for mistake in part.mistakes]
    lots = below(draws.seeds, f"options {part.label}", 2**20).tolist()
    disguise = draws.question.rules > FIRST_RULES
    for row, (head, band) in enumerate(zip(draws.heads(part), right, strict=True)):
        assert band is not None
        mistakes = tuple(column[row] for column in wrong)
        numbers = _numbers_to_offer(part, band, mistakes, lots[row], disguise=disguise)
        order = orders(draws.seeds[row : row + 1], part.label, len(numbers))[0].tolist()
        if not part.shuffle:
            order.sort(key=lambda index: numbers[index].si)
        options = tuple(numbers[index] for index in order)
        yield ChoiceKey(*head, band, mistakes, options=options, chosen=(order.index(0),))


def _numbers_to_offer(
    part: ChoicePart, key: Band, wrong: Sequence[Band | None], lot: int, *, disguise: bool
) -> list[Number]:
    """The key first, then what the mistakes give, then fillers that do not single out the key.

    With `disguise`, a key that is a round number gets fillers that are as round.
    """
    figures = _FIGURES
    while not key.low <= float(rounded(key.value, figures)) <= key.high and figures < 12:
        figures += 1
    values = [float(rounded(key.value, figures))]
    count = part.show or _OPTIONS

    def offer(value: float) -> None:
        value = float(rounded(value, figures))
        apart = all(abs(value - other) > (key.high - key.low) / 2 for other in values)
        if apart and not key.low <= value <= key.high:
            values.append(value)

    mistakes = [band.value for band in wrong if band]
    first = lot // 1024 % len(mistakes) if mistakes and part.show else 0  # so all get their turn
    for value in mistakes[first:] + mistakes[:first]:
        if not part.show or len(values) < count:
            offer(value)
    grain = _grain(key, figures) if disguise else 0
    for value in _fillers(key, grain, _LADDER[lot % 4], beneath=lot // 4 % count):
        if len(values) >= count:
            break
        offer(value)
    return [Number(rounded(value, figures, trim=bool(grain)), part.unit) for value in values]


def _grain(key: Band, figures: int) -> float:
    """The step between numbers as round as the key, or 0 if it does not look round.

    >>> [_grain(Band(key, key, key), 3) for key in (12, 125, 2400, 200, 0.35, 0, 4.1873, 1523.6)]
    [1.0, 1.0, 100.0, 10.0, 0.01, 1.0, 0, 0]
    """
    if not key.value:
        return 0 if key.high else 1.0
    leading = math.floor(math.log10(abs(float(rounded(key.value, figures)))))
    for kept in range(1, figures + 1):
        if math.isclose(float(rounded(key.value, kept)), key.value):
            grain = 10.0 ** (leading - kept + 1)
            if grain > 1 and abs(key.value) < _OPTIONS * grain:
                return grain / 10  # or there would be no room for fillers beneath it
            return grain if kept < figures or grain >= 1 else 0
    return 0


def _fillers(key: Band, grain: float, ratio: float, *, beneath: int) -> Iterator[float]:
    """The rungs of a ladder through the key: so many `beneath` it, and then those above.

    With a `grain`, each is a multiple of it, and at least one further than the rung before.
    """
    for rungs in (range(-1, -beneath - 1, -1), range(1, _TOP_RUNG)):
        last = abs(round(key.value / grain)) if grain else 0
        for rung in rungs:
            if not grain:
                yield key.value * ratio**rung if key.value else rung * (key.high - key.low) * ratio
                continue
            steps = round(abs(key.value) * ratio**rung / grain)
            last = min(steps, last - 1) if rung < 0 else max(steps, last + 1)
            if last > 0 or not key.value:  # a zero, or another sign, would be easy to rule out
                yield last * math.copysign(grain, key.value)

"""Which options each paper prints, in what order, and which of them are right."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from examgen.core.chance import below, orders
from examgen.kinds.choice.choice_part import ChoiceKey, ChoicePart
from examgen.kinds.numeric.number_keys import bands_of, each_draw
from examgen.kinds.parcels import KeyDraws
from examgen.maths.algebra.calculus import worked
from examgen.maths.expressions.evaluate import Array, Values, evaluate
from examgen.maths.expressions.expression import Number, names
from examgen.maths.notation.numbers import rounded
from examgen.questions.prose import fill_plain
from examgen.questions.question import Part, Question
from examgen.questions.rejection import Rejection, Rejections
from examgen.questions.version import Band
from examgen.questions.working.band import given_arrays
from examgen.questions.working.program import needed, program
from examgen.questions.working.shown import Shown
from examgen.questions.working.work import work

_OPTIONS = 4
_LADDER = (1.25, 1.4, 1.6, 2.0)


def option_rejections(question: Question, part: ChoicePart, givens: Values) -> Rejections:
    """The draws in which no option is right, or too many are."""
    right = np.asarray(sum(_right_options(question, part, givens)))
    hint = "Make the options' conditions cover every draw once."
    cause = f"no option of part {part.label} is right"
    yield Rejection(cause, part.place, hint, broken=True), ~(right > 0)
    if not part.multiple:
        cause = f"several options of part {part.label} are right"
        yield Rejection(cause, part.place, hint, broken=True), right > 1


def _right_options(question: Question, part: ChoicePart, givens: Values) -> Iterator[Array]:
    """For each option, 1 in the draws where it is right."""
    for option in part.options:
        if isinstance(option.correct, bool):
            yield np.array(float(option.correct))
        else:
            condition = worked(option.correct, program(question).definitions)
            yield evaluate(condition, work(needed(question, frozenset(names(condition))), givens))


def twin_options(part: ChoicePart, shown: Callable[[], Sequence[Shown]]) -> Rejections:
    """The draws in which a right option and a wrong one print the same."""
    sources = [option.text.source for option in part.options]
    is_fixed = not any("{{" in source or "{%" in source for source in sources)
    if is_fixed and len(set(map(bare_text, sources))) == len(sources):
        return
    draws = shown()
    question = draws[0].question
    givens = given_arrays(question, [values.givens for values in draws])
    table = _right_table(question, part, givens, len(draws))
    twins = [_has_twins(part, values, right) for values, right in zip(draws, table, strict=True)]
    cause = f"a right and a wrong option of part {part.label} print the same"
    hint = "Reword one, print more figures, or change the ranges."
    yield Rejection(cause, part.place, hint, misprint=True), np.array(twins)


def _has_twins(part: ChoicePart, values: Shown, right: Array) -> bool:
    texts = [bare_text(fill_plain(option.text, values)) for option in part.options]
    return len(set(zip(texts, right == 1, strict=True))) > len(set(texts))


def bare_text(text: str) -> str:
    """The text without what only changes its font or its spacing."""
    return " ".join(text.replace("$", "").split())


def _right_table(question: Question, part: ChoicePart, givens: Values, count: int) -> Array:
    """A row for each draw, with 1 for each right option."""
    columns = _right_options(question, part, givens)
    return np.stack([np.broadcast_to(column, count) for column in columns], axis=1)


def keys_among_statements(part: ChoicePart, draws: KeyDraws) -> Iterator[ChoiceKey]:
    right = _right_table(draws.question, part, draws.givens, len(draws))
    count = len(part.options)
    shuffled = orders(draws.seeds, f"{part.label} {count}", count)
    printed = (shuffled if part.shuffle else np.sort(shuffled)).tolist()
    for head, order, is_right in zip(draws.heads(part), printed, right, strict=True):
        chosen = tuple(place for place, index in enumerate(order) if is_right[index] == 1)
        yield ChoiceKey(*head, options=tuple(order), chosen=chosen)


def keys_among_numbers(part: ChoicePart, draws: KeyDraws) -> Iterator[ChoiceKey]:
    right = each_draw(bands_of(part, draws))
    wrong = [each_draw(bands_of(part, draws, mistake)) for mistake in part.mistakes]
    lots = below(draws.seeds, f"options {part.label}", 2**20).tolist()
    for row, (head, band) in enumerate(zip(draws.heads(part), right, strict=True)):
        assert band is not None
        mistakes = tuple(column[row] for column in wrong)
        numbers = _numbers_to_offer(part, band, mistakes, lots[row])
        order = orders(draws.seeds[row : row + 1], part.label, len(numbers))[0].tolist()
        if not part.shuffle:
            order.sort(key=lambda index: numbers[index].si)
        options = tuple(numbers[index] for index in order)
        yield ChoiceKey(*head, band, mistakes, options=options, chosen=(order.index(0),))


def _numbers_to_offer(
    part: Part, key: Band, wrong: Iterable[Band | None], lot: int
) -> list[Number]:
    """The key first, then what the mistakes give, then fillers that do not single out the key."""
    figures = 3
    while not key.low <= float(rounded(key.value, figures)) <= key.high and figures < 12:
        figures += 1
    values = [float(rounded(key.value, figures))]

    def offer(value: float) -> None:
        value = float(rounded(value, figures))
        apart = all(abs(value - other) > (key.high - key.low) / 2 for other in values)
        if apart and not key.low <= value <= key.high:
            values.append(value)

    for mistake in filter(None, wrong):
        offer(mistake.value)
    ratio, beneath = _LADDER[lot % 4], lot // 4 % _OPTIONS
    rungs = [*range(-1, -beneath - 1, -1), *range(1, 200)]
    for rung in rungs:
        if len(values) < _OPTIONS:
            offer(key.value * ratio**rung if key.value else rung * (key.high - key.low) * ratio)
    return [Number(rounded(value, figures), part.unit) for value in values]


def with_printed_options(old: ChoiceKey, new: ChoiceKey) -> ChoiceKey:
    """The corrected key `new`, for the options that were printed from `old`."""
    options = old.options
    if new.band:
        right = {o for o in options if isinstance(o, Number) and new.band.holds(float(o.digits))}
        chosen = [place for place, option in enumerate(options) if option in right]
    else:
        moved = _matched_options(old.part, new.part)
        options = tuple(moved[index] for index in old.options if isinstance(index, int))
        chosen = sorted(options.index(new.options[place]) for place in new.chosen)
    return replace(new, options=options, chosen=tuple(chosen))


def _matched_options(old: ChoicePart, new: ChoicePart) -> list[int]:
    """Where each old option now is: found by its text, or if reworded, by its order."""
    free = dict(enumerate(option.text.source for option in new.options))
    found: list[int | None] = []
    for option in old.options:
        found.append(next((i for i, text in free.items() if text == option.text.source), None))
        free = {index: text for index, text in free.items() if index != found[-1]}
    reworded = iter(free)
    return [next(reworded) if index is None else index for index in found]

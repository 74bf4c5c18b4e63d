"""The keys of a choice among the author's options, and the draws that have none."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from examgen.core.chance import orders
from examgen.core.errors import Fault
from examgen.kinds.choice.choice_part import ChoiceKey, ChoicePart, Option
from examgen.kinds.choice.pools import printed_options
from examgen.kinds.parcels import KeyDraws
from examgen.maths.algebra.calculus import worked
from examgen.maths.expressions.evaluate import Array, Values, evaluate
from examgen.maths.expressions.expression import Number, names
from examgen.questions.prose import fill_plain
from examgen.questions.question import Printed, Question
from examgen.questions.reading.word_tests import outcomes
from examgen.questions.rejection import Rejection, Rejections
from examgen.questions.working.band import given_arrays
from examgen.questions.working.program import needed, program
from examgen.questions.working.shown import Shown
from examgen.questions.working.work import work


def option_rejections(question: Question, part: ChoicePart, givens: Values) -> Rejections:
    """The draws that have no key. Where words decide, `option_misprints` finds them."""
    if not part.word_tests:
        yield from _without_a_key(part, list(_right_options(question, part, givens, {})))


def _without_a_key(part: ChoicePart, columns: Sequence[Array]) -> Rejections:
    """The draws in which no option is right, or too many are. `columns` are as the options."""
    right = np.asarray(sum(columns))
    hint = "Make the options' conditions cover every draw once."
    cause = f"no option of part {part.label} is right"
    yield Rejection(cause, part.place, hint, broken=True), ~(right > 0)
    if part.multiple:
        return
    if part.is_pool and part.show:
        cause = f"part {part.label} has too few wrong options to show {part.show}"
        advice = "Add wrong options, show fewer, or add multiple: true."
        too_few = len(part.options) - right < part.show - 1
        yield Rejection(cause, part.place, advice, broken=True), too_few
        pairs = zip(columns, part.options, strict=True)
        right = np.asarray(sum(column for column, option in pairs if option.pinned))
    cause = f"several options of part {part.label} are right"
    yield Rejection(cause, part.place, hint, broken=True), right > 1


def _right_options(
    question: Question, part: ChoicePart, givens: Values, words: Values
) -> Iterator[Array]:
    """For each option, 1 in the draws where it is right. `words` are its tests' outcomes."""
    for option in part.options:
        if isinstance(option.correct, bool):
            yield np.array(float(option.correct))
        else:
            condition = worked(option.correct, program(question).definitions)
            wanted = frozenset(names(condition)).difference(words)
            yield evaluate(condition, {**work(needed(question, wanted), givens), **words})


def _right_table(
    question: Question, part: ChoicePart, givens: Values, printed: Sequence[Mapping[str, Printed]]
) -> Array:
    """A row for each draw, with 1 for each right option."""
    columns = _right_options(question, part, givens, outcomes(part.word_tests, printed))
    return np.stack([np.broadcast_to(column, len(printed)) for column in columns], axis=1)


def option_misprints(part: ChoicePart, shown: Callable[[], Sequence[Shown]]) -> Rejections:
    """The draws whose words give no key, or in which a right and a wrong option print the same."""
    sources = [option.text.source for option in part.options]
    is_fixed = not any(map(is_template, sources))
    differ = len(set(map(look_of, part.options, sources))) == len(sources)
    if is_fixed and differ and not part.word_tests:
        return
    draws = shown()
    question, printed = draws[0].question, [values.givens for values in draws]
    table = _right_table(question, part, given_arrays(question, printed), printed)
    if part.word_tests:
        yield from _without_a_key(part, list(table.T))
    twins = [_has_twins(part, values, right) for values, right in zip(draws, table, strict=True)]
    cause = f"a right and a wrong option of part {part.label} print the same"
    hint = "Reword one, print more figures, or change the ranges."
    yield Rejection(cause, part.place, hint, misprint=True), np.array(twins)


def _has_twins(part: ChoicePart, values: Shown, right: Array) -> bool:
    looks = [look_of(option, fill_plain(option.text, values)) for option in part.options]
    return len(set(zip(looks, right == 1, strict=True))) > len(set(looks))


def is_template(source: str) -> bool:
    return "{{" in source or "{%" in source


def bare_text(text: str) -> str:
    """The text without what only changes its font or its spacing."""
    return " ".join(text.replace("$", "").split())


def look_of(option: Option, text: str) -> Hashable:
    """Equal for two options that print the same, where `text` is this one's, filled."""
    return bare_text(text), option.picture_identity


def keys_among_statements(part: ChoicePart, draws: KeyDraws) -> Iterator[ChoiceKey]:
    table = _right_table(draws.question, part, draws.givens, draws.printed)
    count = len(part.options)
    shuffles = orders(draws.seeds, f"{part.label} {count}", count).tolist()
    lotteries = orders(draws.seeds, f"pool {part.label} {count}", count).tolist()
    for head, row, lottery, order in zip(
        draws.heads(part), table.tolist(), lotteries, shuffles, strict=True
    ):
        right = frozenset(index for index, is_right in enumerate(row) if is_right == 1)
        printed = printed_options(part, right, lottery, order)
        chosen = tuple(place for place, index in enumerate(printed) if index in right)
        yield ChoiceKey(*head, options=tuple(printed), chosen=chosen, right_in_pool=right)


def free_ticks(part: ChoicePart, keys: Sequence[ChoiceKey]) -> Iterator[Fault]:
    """Warn if ticking everything, which `partial` is meant not to pay, is ever the key."""
    count = sum(len(key.chosen) == len(key.options) for key in keys)
    if part.partial and count:
        message = (
            f"every option of part {part.label} is right in {count / len(keys):.0%} of draws, "
            "so ticking them all earns full marks."
        )
        yield Fault(message, part.place, "Add an option that is always wrong.")


def with_printed_options(old: ChoiceKey, new: ChoiceKey) -> ChoiceKey:
    """The corrected key `new`, for the options that were printed from `old`."""
    options, right = old.options, set[int | Number](new.right_in_pool)
    if new.band:
        right = {o for o in options if isinstance(o, Number) and new.band.holds(float(o.digits))}
    else:
        moved = moved_options(old.part, new.part)
        options = tuple(moved[index] for index in old.options if isinstance(index, int))
    chosen = tuple(place for place, option in enumerate(options) if option in right)
    return replace(new, options=options, chosen=chosen)


def moved_options(old: ChoicePart, new: ChoicePart) -> list[int]:
    """Where each old option now is."""
    before, after = ([(o.text.source, o.picture_identity) for o in p.options] for p in (old, new))
    return new_places(before, after)


def new_places(old: Sequence[Hashable], new: Sequence[Hashable]) -> list[int]:
    """Where each old entry is in an equally long list: as it was, or if reworded, by its order.

    >>> new_places("abc", "cxa")
    [2, 1, 0]
    """
    free = dict(enumerate(new))
    found: list[int | None] = []
    for entry in old:
        found.append(next((index for index, other in free.items() if other == entry), None))
        free = {index: other for index, other in free.items() if index != found[-1]}
    reworded = iter(free)
    return [next(reworded) if index is None else index for index in found]

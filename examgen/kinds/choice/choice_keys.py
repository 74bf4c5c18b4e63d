"""The keys of a choice among the author's options, and the draws that have none."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from examgen.core.chance import orders
from examgen.core.errors import Fault
from examgen.kinds.choice.choice_part import ChoiceKey, ChoicePart, Option
from examgen.kinds.choice.pools import printed_options
from examgen.kinds.parcels import KeyDraws
from examgen.maths.algebra.calculus import worked
from examgen.maths.expressions.evaluate import Array, Values, evaluate
from examgen.maths.expressions.expression import Expression, Number, names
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
    if not part.words_decide:
        right = list(_right_options(question, part, givens, {}))
        yield from _without_a_key(part, right, list(_offered_options(question, part, givens, [])))


def _without_a_key(
    part: ChoicePart, correct: Sequence[Array], offered: Sequence[Array]
) -> Rejections:
    """The draws in which no option on offer is right, or too many are. Each has a column."""
    yield from _too_few_offered(part, offered)
    columns = [np.where(on == 1, column, 0) for column, on in zip(correct, offered, strict=True)]
    right = np.asarray(sum(columns))
    hint = "Make the options' conditions cover every draw once."
    cause = f"no option of part {part.label} is right"
    if any(option.when for option in part.options):
        cause = f"no option that part {part.label} offers is right"
    yield Rejection(cause, part.place, hint, broken=True), ~(right > 0)
    if part.multiple:
        return
    if part.is_pool and part.show:
        cause = f"part {part.label} has too few wrong options to show {part.show}"
        advice = "Add wrong options, show fewer, or add multiple: true."
        too_few = sum(offered) - right < part.show - 1
        yield Rejection(cause, part.place, advice, broken=True), too_few
        pairs = zip(columns, part.options, strict=True)
        right = np.asarray(sum(column for column, option in pairs if option.pinned))
    cause = f"several options of part {part.label} are right"
    yield Rejection(cause, part.place, hint, broken=True), right > 1


def _too_few_offered(part: ChoicePart, offered: Sequence[Array]) -> Rejections:
    """The draws in which a `when` has no value, or which leave too few options to print."""
    if not any(option.when for option in part.options):
        return
    hint = 'Change the options\' "when", or rule such draws out under "require".'
    for option, column in zip(part.options, offered, strict=True):
        if when := option.when:
            cause = f'"{when.text}" has no value'
            yield Rejection(cause, when.place, hint, broken=True), np.isnan(column)
    least = part.show or 2
    cause = f"part {part.label} offers fewer than {least} options"
    yield Rejection(cause, part.place, hint, broken=True), np.asarray(sum(offered)) < least


def _holds(question: Question, condition: Expression, givens: Values, words: Values) -> Array:
    """1 in the draws where the condition holds. `words` are the outcomes of its tests."""
    condition = worked(condition, program(question).definitions)
    wanted = frozenset(names(condition)).difference(words)
    return evaluate(condition, {**work(needed(question, wanted), givens), **words})


def _right_options(
    question: Question, part: ChoicePart, givens: Values, words: Values
) -> Iterator[Array]:
    """For each option, 1 in the draws where it is right, whether it is offered or not."""
    for option in part.options:
        if isinstance(option.correct, bool):
            yield np.array(float(option.correct))
        else:
            yield _holds(question, option.correct, givens, words)


def _offered_options(
    question: Question, part: ChoicePart, givens: Values, printed: Sequence[Mapping[str, Printed]]
) -> Iterator[Array]:
    """For each option, 1 in the draws that may print it."""
    for option in part.options:
        if when := option.when:
            yield _holds(question, when.expression, givens, outcomes(when.word_tests, printed))
        else:
            yield np.array(1.0)


def _tables(
    question: Question, part: ChoicePart, givens: Values, printed: Sequence[Mapping[str, Printed]]
) -> tuple[Array, Array]:
    """Which options are right, and which are offered: a row of 1 and 0 for each draw."""

    def table(columns: Iterator[Array]) -> Array:
        return np.stack([np.broadcast_to(column, len(printed)) for column in columns], axis=1)

    right = _right_options(question, part, givens, outcomes(part.word_tests, printed))
    return table(right), table(_offered_options(question, part, givens, printed))


def option_misprints(part: ChoicePart, shown: Callable[[], Sequence[Shown]]) -> Rejections:
    """The draws whose words give no key, or in which a right and a wrong option print the same."""
    sources = [option.text.source for option in part.options]
    is_fixed = not any(map(is_template, sources))
    differ = len(set(map(look_of, part.options, sources))) == len(sources)
    if is_fixed and differ and not part.words_decide:
        return
    draws = shown()
    question, printed = draws[0].question, [values.givens for values in draws]
    right, offered = _tables(question, part, given_arrays(question, printed), printed)
    if part.words_decide:
        yield from _without_a_key(part, list(right.T), list(offered.T))
    twins = [_has_twins(part, *draw) for draw in zip(draws, right, offered, strict=True)]
    cause = f"a right and a wrong option of part {part.label} print the same"
    hint = "Reword one, print more figures, or change the ranges."
    yield Rejection(cause, part.place, hint, misprint=True), np.array(twins)


def _has_twins(part: ChoicePart, values: Shown, right: Array, offered: Array) -> bool:
    options = compress(part.options, offered == 1)
    looks = [look_of(option, fill_plain(option.text, values)) for option in options]
    return len(set(zip(looks, right[offered == 1] == 1, strict=True))) > len(set(looks))


def is_template(source: str) -> bool:
    return "{{" in source or "{%" in source


def bare_text(text: str) -> str:
    """The text without what only changes its font or its spacing."""
    return " ".join(text.replace("$", "").split())


def look_of(option: Option, text: str) -> Hashable:
    """Equal for two options that print the same, where `text` is this one's, filled."""
    return bare_text(text), option.picture_identity


def keys_among_statements(part: ChoicePart, draws: KeyDraws) -> Iterator[ChoiceKey]:
    table, offers = _tables(draws.question, part, draws.givens, draws.printed)
    count = len(part.options)
    shuffles = orders(draws.seeds, f"{part.label} {count}", count).tolist()
    lotteries = orders(draws.seeds, f"pool {part.label} {count}", count).tolist()
    for head, row, offered, lottery, order in zip(
        draws.heads(part), table.tolist(), offers.tolist(), lotteries, shuffles, strict=True
    ):
        right = frozenset(index for index, is_right in enumerate(row) if is_right == 1)
        lottery = [index for index in lottery if offered[index] == 1]
        order = [index for index in order if offered[index] == 1]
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
    return new_places(_identities(old), _identities(new))


def _identities(part: ChoicePart) -> list[Hashable]:
    """What each option is known by: its look, and its `when` if another has the same look."""
    looks = [(option.text.source, option.picture_identity) for option in part.options]
    return [
        (*look, option.when.text) if option.when and looks.count(look) > 1 else look
        for look, option in zip(looks, part.options, strict=True)
    ]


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

"""The lines of an export's summary that more than one format needs."""

from collections.abc import Callable, Iterable

from examgen.kinds.lms_items import Answer, Choice, Essay, Numeric
from examgen.lms.decimals import margins
from examgen.lms.neutral import Bank
from examgen.lms.wording import front, front_title

_MOST_NAMED = 12


def note(sentence: str, items: Iterable[str]) -> tuple[str, ...]:
    """The sentence with the items that it concerns, or nothing where there are none.

    >>> note("Rounded", ["1a", "2b", "1a"])
    ('Rounded (1a, 2b).',)
    """
    names = list(dict.fromkeys(items))
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return (f"{sentence} ({', '.join(names[:_MOST_NAMED])}{more}).",) if names else ()


def where(bank: Bank, applies: Callable[[Answer], bool]) -> list[str]:
    return [item for item, answer in bank.answers() if applies(answer)]


def essays(bank: Bank, sentence: str, *, with_uploads: bool = True) -> tuple[str, ...]:
    def applies(answer: Answer) -> bool:
        return isinstance(answer, Essay) and (with_uploads or not answer.upload)

    return note(sentence, where(bank, applies))


def uploads(bank: Bank, sentence: str) -> tuple[str, ...]:
    return note(sentence, where(bank, lambda answer: isinstance(answer, Essay) and answer.upload))


def shared_credit(bank: Bank) -> tuple[str, ...]:
    return note(
        "Ticking only some of the right options earns a share of the points",
        where(bank, lambda a: isinstance(a, Choice) and a.multiple and not a.partial),
    )


def partial_ticks(bank: Bank, sentence: str) -> tuple[str, ...]:
    return note(sentence, where(bank, lambda answer: isinstance(answer, Choice) and answer.partial))


def no_partial_credit(bank: Bank) -> tuple[str, ...]:
    def has_some(answer: Answer) -> bool:
        if isinstance(answer, Choice):
            return any(option.credit for option in answer.options)
        return isinstance(answer, Numeric) and bool(answer.misses)

    return note(
        "There is no partial credit: named mistakes and near answers score 0, with no message",
        where(bank, has_some),
    )


def scaled_units(bank: Bank, reason: str) -> tuple[str, ...]:
    return note(
        f"Small answers are asked for in a scaled unit, as {reason}",
        where(bank, lambda answer: isinstance(answer, Numeric) and bool(answer.conversion)),
    )


def middle_shown(bank: Bank, lms: str) -> tuple[str, ...]:
    return note(
        f"Where the accepted range is uneven, {lms} shows its middle as the answer",
        where(bank, lambda answer: isinstance(answer, Numeric) and len(margins(answer.key)) > 1),
    )


def parts_apart(bank: Bank) -> tuple[str, ...]:
    return note(
        "Each part is a question of its own that repeats the statement, so parts drawn at random "
        "have different numbers",
        (problem.label for problem in bank.problems if len(problem.parts) > 1),
    )


def pools_by_hand(bank: Bank) -> tuple[str, ...]:
    return note(
        "Every question of a pool is exported; choose among them when you build the quiz",
        (slot.label for slot in bank.slots if slot.is_pool),
    )


def front_question(bank: Bank) -> tuple[str, ...]:
    return (f'Add the description "{front_title()}" to the quiz.',) if front(bank) else ()


def quiz_settings(bank: Bank) -> tuple[str, ...]:
    """Name the quiz settings to make by hand, for a format that holds only questions."""
    wanted = [f"the time limit of {bank.minutes} minutes"] if bank.minutes else []
    wanted += ["the shuffled question order"] if bank.shuffle else []
    return (f"Set {' and '.join(wanted)} in the quiz's settings.",) if wanted else ()
